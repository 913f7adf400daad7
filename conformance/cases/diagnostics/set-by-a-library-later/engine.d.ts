export declare class Stage { name: string; assets: Map<string, string>; start(): void }
export declare function needed(): { (): string; set(value: string): void };
export declare function optional(): () => string;
