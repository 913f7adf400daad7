// The program's modules and their imports. Whether the compiler keeps an import is worked out only where it matters:
// a program whose text has no cycle pays for one look at each import.
import type * as TS from "typescript";
import { cached, type Context } from "../context.ts";
import { componentsOf } from "./components.ts";
import { isKept, loadingCallsIn, runsNothing, specifierOf, type ImportStatement } from "./imports.ts";
import { directoryOf, joinPaths, withoutExtension } from "./file-names.ts";
import type { Format, ProgramView } from "./program.ts";

export interface Module {
  readonly file: TS.SourceFile;
  readonly format: Format;
  /** In text order, with those that the compiler drops. */
  readonly written: Import[];
  /** No import leads to a higher rank, and one within a rank is part of a cycle in the text. */
  rank: number;
}

export interface Import {
  readonly from: Module;
  readonly to: Module;
  /** A call loads its module at some later time. */
  readonly node: ImportStatement | TS.CallExpression;
  readonly specifier: TS.Expression;
}

/** Modules that load one another, by the imports that are in the output. */
export type Cycle = ReadonlySet<Module>;

export class ModuleGraph {
  readonly modules = new Map<TS.SourceFile, Module>();
  private readonly context: Context;
  private readonly program: ProgramView;
  private readonly byRank: readonly (readonly Module[])[];
  private readonly cyclesByRank = new Map<number, ReadonlyMap<Module, Cycle>>();
  private readonly kept = new Map<Module, readonly Import[]>();
  private readonly verdicts = new Map<Import, boolean>();
  private readonly loaders = new Map<Module, readonly Import[]>();
  private readonly calls = new Map<Module, readonly Import[]>();
  private incoming: Map<Module, Import[]> | undefined;
  private byStem: ReadonlyMap<string, Module> | undefined;

  constructor(context: Context, program: ProgramView) {
    const { ts } = context;
    this.context = context;
    this.program = program;
    for (const file of program.moduleFiles()) {
      const format = program.formatOf(file);
      if (format) this.modules.set(file, { file, format, written: [], rank: 0 });
    }
    for (const from of this.modules.values()) {
      for (const statement of from.file.statements) {
        const specifier = specifierOf(ts, statement);
        const to = specifier && this.resolve(specifier);
        if (specifier && to) from.written.push({ from, to, specifier, node: statement as ImportStatement });
      }
    }
    this.byRank = componentsOf(this.modules.values(), ({ written }) =>
      written.filter(({ node }) => !runsNothing(ts, node as ImportStatement)).map(({ to }) => to),
    );
    this.byRank.forEach((members, rank) => members.forEach((member) => (member.rank = rank)));
  }

  /** The imports that are in the output, in text order. */
  importsOf(module: Module): readonly Import[] {
    return cached(this.kept, module, () => module.written.filter((edge) => this.isInOutput(edge)));
  }

  /** What `import()` and `require()` load. */
  callsOf(from: Module): readonly Import[] {
    return cached(this.calls, from, () =>
      loadingCallsIn(this.context.ts, from.file).flatMap((node) => {
        const specifier = node.arguments[0] as TS.StringLiteralLike;
        const to = this.resolve(specifier) ?? this.resolveRelative(from, specifier.text);
        return to ? [{ from, to, node, specifier }] : [];
      }),
    );
  }

  /** The statements and calls that name the module, kept or not. */
  writtenImportsOf(module: Module): readonly Import[] {
    if (!this.incoming) {
      const incoming = new Map<Module, Import[]>();
      for (const from of this.modules.values())
        for (const edge of [...from.written, ...this.callsOf(from)]) cached(incoming, edge.to, () => []).push(edge);
      this.incoming = incoming;
    }
    return this.incoming.get(module) ?? [];
  }

  /** The statements and calls of the output that load the module. */
  loadersOf(module: Module): readonly Import[] {
    return cached(this.loaders, module, () => this.writtenImportsOf(module).filter((edge) => this.isInOutput(edge)));
  }

  /** These modules, and all from which imports lead to one. */
  leadingTo(ends: Iterable<Module>, by: "statements" | "calls too"): Set<Module> {
    const found = new Set(ends);
    for (const module of found)
      for (const edge of this.loadersOf(module)) if (by === "calls too" || !this.isCall(edge)) found.add(edge.from);
    return found;
  }

  isCall({ node }: Import): boolean {
    return this.context.ts.isCallExpression(node);
  }

  cycleOf(module: Module): Cycle | undefined {
    const members = this.byRank[module.rank]!;
    if (members.length === 1) return undefined;
    return cached(this.cyclesByRank, module.rank, (rank) => {
      const targetsOf = (member: Module): Module[] =>
        member.written.flatMap((edge) => (edge.to.rank === rank && this.isInOutput(edge) ? edge.to : []));
      const cycles = componentsOf(members, targetsOf).flatMap((group) => (group.length > 1 ? new Set(group) : []));
      return new Map(cycles.flatMap((cycle) => [...cycle].map((member) => [member, cycle] as const)));
    }).get(module);
  }

  /** The module whose file has this path, less its extension. */
  moduleAt(stem: string): Module | undefined {
    this.byStem ??= new Map([...this.modules].map(([{ fileName }, module]) => [withoutExtension(fileName), module]));
    return this.byStem.get(stem) ?? this.byStem.get(`${stem}/index`);
  }

  private isInOutput(edge: Import): boolean {
    return (
      this.isCall(edge) || cached(this.verdicts, edge, () => isKept(this.context, this.program, edge.node as ImportStatement))
    );
  }

  private resolve(specifier: TS.Expression): Module | undefined {
    const file = this.program.fileOf(specifier);
    return file && this.modules.get(file);
  }

  /** The compiler does not resolve a `require()` in TypeScript. */
  private resolveRelative({ file }: Module, specifier: string): Module | undefined {
    return specifier.startsWith(".")
      ? this.moduleAt(withoutExtension(joinPaths(directoryOf(file.fileName), specifier)))
      : undefined;
  }
}
