#!/usr/bin/env node
import module from "node:module";

// Node 22 and later keep bytecode between runs, but only that of the code which is loaded after this.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();

await import("./dispatch.ts");
