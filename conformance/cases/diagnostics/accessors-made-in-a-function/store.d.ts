export declare class Entry { static describe(keys: string[]): void }
