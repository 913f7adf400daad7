// Runs a compiled program against a fresh host.
import type { Program } from "../model.ts";
import type { Output } from "./compile.ts";
import { createHost, globalsFor, type Host, type HostSettings } from "./host.ts";

/** Scripts share one scope, where tsc's own temporaries (`_c`, `_a_1`…) would collide. */
function apart(code: string, index: number) {
  const temporaries = /^var (_[\w, ]+);$/m.exec(code)?.[1].split(", ") ?? [];
  return code.replace(/(?<![\w#.$])_[\w$]+/g, (name) => (temporaries.includes(name) ? `${name}_file${index}` : name));
}

/** The pieces that each have a scope of their own. */
export const unitsOf = ({ layout }: Program, output: Output): Output =>
  layout === "scripts" && output.size > 1 ? new Map([["main", [...output.values()].map(apart).join("\n")]]) : output;

const loaded = new WeakMap<Output, [string, (...globals: unknown[]) => (exports: object, require: unknown) => void][]>();

/** Runs the program up to its first `await`. */
export function start(program: Program, output: Output, suffix: string, host: Host) {
  const globals = globalsFor(host, program, suffix);
  const modules = new Map<string, object>();
  const load = (code: string) =>
    new Function(...Object.keys(globals), `"use strict"; return (exports, require) => {\n${code}\n};`);
  // What one program leaves on the stack of frames must not pass for a fault of the next.
  delete globalThis[Symbol.for("fieldwise.frames")];
  try {
    if (!loaded.has(output))
      loaded.set(
        output,
        [...unitsOf(program, output)].map(([name, code]) => [name, load(code)]),
      );
    for (const [name, unit] of loaded.get(output)!) {
      modules.set(`./${name}`, {});
      unit(...Object.values(globals))(modules.get(`./${name}`)!, (specifier: string) => modules.get(specifier));
    }
  } catch (error) {
    host.threw(error);
  }
}

export async function execute(program: Program, output: Output, suffix: string, settings?: HostSettings): Promise<Host> {
  const host = createHost(program, settings);
  start(program, output, suffix, host);
  await new Promise(setImmediate);
  host.finish();
  return host;
}
