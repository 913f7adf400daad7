// fieldwise/register
import module from "node:module";
import { hookCommonJs } from "./node/commonjs.ts";
import { syncLoadHook } from "./node/load-hooks.ts";
import { NodeHost } from "./node/host.ts";

/** From these versions on, hooks on the main thread mix with other tools' hooks, and tsx puts its own there. */
const FIRST_WITH_SYNC_HOOKS: Readonly<Record<number, number>> = { 22: 22_003, 23: Infinity, 24: 11_001, 25: 1_000 };

const [major = 0, minor = 0, patch = 0] = process.versions.node.split(".").map(Number);
const host = new NodeHost(process.argv.slice(1));

process.setSourceMapsEnabled(true);
hookCommonJs(host);
if (major >= 22 && minor * 1000 + patch >= (FIRST_WITH_SYNC_HOOKS[major] ?? 0)) {
  (module as unknown as { registerHooks(hooks: object): void }).registerHooks({ load: syncLoadHook(host) });
} else {
  module.register("./register-thread.mjs", import.meta.url, { data: process.argv.slice(1) });
}
