// The imported modules that have a top-level `await`. A set of them is a bigint with one bit for each.
import type { Compiler } from "../api.ts";
import type { Module, ModuleGraph } from "./graph.ts";
import { firstAwaitIn } from "./top-level.ts";

export class Awaits {
  private readonly waiting = new Map<Module, { readonly bit: bigint; readonly position: number }>();
  private readonly reached = new Map<Module, bigint>();

  constructor(ts: Compiler, graph: ModuleGraph) {
    for (const module of graph.modules.values()) {
      const position = module.format === "esm" ? firstAwaitIn(ts, module.file) : undefined;
      if (position === undefined || graph.loadersOf(module).length === 0) continue;
      const bit = 1n << BigInt(this.waiting.size);
      this.waiting.set(module, { bit, position });
      for (const loader of graph.leadingTo([module], "statements")) this.reached.set(loader, this.reachedFrom(loader) | bit);
    }
  }

  get isEmpty(): boolean {
    return this.waiting.size === 0;
  }

  bitOf(module: Module): bigint {
    return this.waiting.get(module)?.bit ?? 0n;
  }

  /** Those that the module's imports lead to, and itself. */
  reachedFrom(module: Module): bigint {
    return this.reached.get(module) ?? 0n;
  }

  /** Whether the code at this position comes after the module's own first `await`. */
  isPast(module: Module, position: number): boolean {
    return position >= (this.waiting.get(module)?.position ?? Infinity);
  }

  modulesOf(bits: bigint): Module[] {
    return bits === 0n ? [] : [...this.waiting].filter(([, { bit }]) => bit & bits).map(([module]) => module);
  }
}
