export declare class Eager { setUp(): void }
