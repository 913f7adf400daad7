// What fieldwise/register runs on Node's thread for hooks, where the main thread takes none.
import type { InitializeHook, LoadHook } from "node:module";
import { NodeHost } from "./node/host.ts";
import { asyncLoadHook } from "./node/load-hooks.ts";

let hook: LoadHook;

export const initialize: InitializeHook<string[]> = (argv) => void (hook = asyncLoadHook(new NodeHost(argv)));
export const load: LoadHook = (url, context, next) => hook(url, context, next);
