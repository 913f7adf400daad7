// What must have run before a top-level name has its value. An ES module's import is the exporter's own variable. In
// CommonJS each `require` and each re-export on the way is a statement that must have run too.
import type * as TS from "typescript";
import { cached, type Context } from "../context.ts";
import { hasModifier } from "../model/syntax.ts";
import type { Import, Module, ModuleGraph } from "./graph.ts";
import type { ProgramView } from "./program.ts";
import { topLevelOf } from "./top-level.ts";

/** A module must have run up to a position. */
export interface Need {
  readonly module: Module;
  readonly position: number;
  /** Until then a use throws, where otherwise it finds `undefined`. */
  readonly throws: boolean;
  /** What this import finds is copied, so it must hold by then. */
  readonly by?: Import;
}

export interface Binding {
  readonly declaration: TS.Declaration;
  /** The module of the declaration. */
  readonly home: Module;
  /** In the order in which a use comes upon them. */
  readonly needs: readonly Need[];
  /** The imports and re-exports on the way. */
  readonly route: readonly Import[];
  /** How many of the member names it took, going through namespace imports. */
  readonly depth: number;
}

interface Search {
  readonly members: readonly string[];
  readonly needs: readonly Need[];
  readonly route: readonly Import[];
  readonly depth: number;
  readonly by?: Import;
}

export class Bindings {
  private readonly context: Context;
  private readonly program: ProgramView;
  private readonly graph: ModuleGraph;
  private readonly edges = new Map<Module, ReadonlyMap<TS.Node, Import>>();
  private readonly starred = new Map<Module, ReadonlyMap<string, Import>>();

  constructor(context: Context, program: ProgramView, graph: ModuleGraph) {
    this.context = context;
    this.program = program;
    this.graph = graph;
  }

  /** Undefined for a name that is not one of a module's top level. `members` are the `b` and `c` of `a.b.c`. */
  of(name: TS.Identifier, members: readonly string[]): Binding | undefined {
    const module = this.graph.modules.get(name.getSourceFile());
    const declared = module && topLevelOf(this.context.ts, module.file).declared.get(name.text);
    if (!module || !declared || !this.program.declarationsOf(name).includes(declared.node)) return undefined;
    return this.local(module, name.text, { members, needs: [], route: [], depth: 0 });
  }

  private local(module: Module, name: string, search: Search): Binding | undefined {
    const { ts } = this.context;
    const declared = topLevelOf(ts, module.file).declared.get(name);
    if (!declared) return undefined;
    const { node, statement } = declared;
    if (ts.isImportEqualsDeclaration(statement) && !ts.isExternalModuleReference(statement.moduleReference)) return undefined;
    if (!ts.isImportDeclaration(statement) && !ts.isImportEqualsDeclaration(statement))
      return this.declaredBy(module, node, search);
    const edge = this.edgeOf(module, statement);
    const onward = this.after(module, statement, search, search.route.length === 0);
    if (!edge) {
      const isInlined = this.program.meaningOf((node as TS.NamedDeclaration).name!) === "inlined";
      return isInlined ? undefined : { ...onward, declaration: node, home: module };
    }
    if (ts.isImportSpecifier(node)) return this.exported(edge, (node.propertyName ?? node.name).text, onward);
    if (!ts.isImportClause(node)) return this.exported(edge, "*", onward);
    // CommonJS re-exports a default import by copying it.
    const isCopied = module.format === "commonjs" && search.route.length > 0;
    return this.exported(edge, "default", isCopied ? { ...onward, by: edge } : onward);
  }

  /** What an import finds under a name. */
  private exported(edge: Import, name: string, before: Search): Binding | undefined {
    const module = edge.to;
    if (before.route.includes(edge)) return undefined;
    const search = { ...before, route: [...before.route, edge] };
    const { exported } = topLevelOf(this.context.ts, module.file);
    const whole = exported.get("=");
    if (whole) {
      // `module.exports` is replaced last of all, and an earlier `require` keeps the old object.
      const need = { module, position: module.file.end, throws: false, by: edge };
      return { ...search, needs: [...search.needs, need], declaration: whole.statement as TS.ExportAssignment, home: module };
    }
    if (name === "*") {
      const [first, ...members] = search.members;
      return first === undefined ? undefined : this.exported(edge, first, { ...before, members, depth: search.depth + 1 });
    }
    const what = exported.get(name);
    if (!what) return this.throughStar(module, name, search);
    if ("node" in what) return this.declaredBy(module, what.node, search);
    if ("local" in what) return this.local(module, what.local, search);
    const onward = this.edgeOf(module, what.statement);
    return onward && this.exported(onward, what.imported, this.after(module, what.statement, search, false));
  }

  private throughStar(module: Module, name: string, search: Search): Binding | undefined {
    const edge = this.starredIn(module).get(name);
    if (!edge) return undefined;
    // `export *` copies the keys that are there at the time, and those of another `export *` come only as it runs.
    const previous = search.route.at(-1)!;
    const isCopied = topLevelOf(this.context.ts, previous.from.file).stars.includes(previous.node as TS.Statement);
    const { needs } = this.after(module, edge.node, isCopied ? { ...search, by: previous } : search, false);
    return this.exported(edge, name, { ...search, needs });
  }

  /** For each name that the module's `export *` statements pass on, the first that does. */
  private starredIn(module: Module): ReadonlyMap<string, Import> {
    const { ts } = this.context;
    const starsOf = (holder: Module): Import[] =>
      topLevelOf(ts, holder.file).stars.flatMap((statement) => this.edgeOf(holder, statement) ?? []);
    return cached(this.starred, module, () => {
      const names = new Map<string, Import>();
      const seen = new Set([module]);
      for (const edge of starsOf(module)) {
        const sources = [edge.to];
        for (const source of sources) {
          if (seen.has(source)) continue;
          seen.add(source);
          for (const name of topLevelOf(ts, source.file).exported.keys()) if (name !== "default") cached(names, name, () => edge);
          sources.push(...starsOf(source).map(({ to }) => to));
        }
      }
      return names;
    });
  }

  private after(module: Module, statement: TS.Node, search: Search, throws: boolean): Search {
    if (module.format === "esm") return search;
    return { ...search, needs: [...search.needs, { module, position: statement.end, throws, by: search.by }] };
  }

  private declaredBy(module: Module, node: TS.Declaration, search: Search): Binding | undefined {
    const { ts } = this.context;
    const isInlined =
      ts.isEnumDeclaration(node) && hasModifier(node, ts.SyntaxKind.ConstKeyword) && this.program.inlinesConstEnums;
    if (isInlined) return undefined;
    const found = { ...search, declaration: node, home: module };
    const variable = ts.findAncestor(node, ts.isVariableDeclaration);
    const isLexical = variable
      ? (ts.getCombinedNodeFlags(variable) & ts.NodeFlags.BlockScoped) !== 0
      : ts.isClassDeclaration(node) || ts.isExportAssignment(node);
    // In CommonJS an exported variable, and whatever another module reads, is a property of `exports`.
    const isProperty =
      module.format === "commonjs" &&
      (search.route.length > 0 || (variable !== undefined && hasModifier(variable.parent.parent, ts.SyntaxKind.ExportKeyword)));
    const throws = isLexical && !isProperty;
    if (ts.isFunctionDeclaration(node) || (variable && !variable.initializer && !throws)) return found;
    // What a class's own statics and decorators find depends on how they are lowered, so its name counts as set for them.
    const position = variable?.end ?? (ts.isExportAssignment(node) ? node.end : node.pos);
    return { ...found, needs: [...search.needs, { module, position, throws, by: search.by }] };
  }

  private edgeOf(module: Module, statement: TS.Node): Import | undefined {
    return cached(this.edges, module, () => new Map(module.written.map((edge) => [edge.node, edge]))).get(statement);
  }
}
