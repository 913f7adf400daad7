// A base that cannot be resolved counts as unseen code, so a fresh clone would show too few changes and too many possible ones.
import type * as TS from "typescript";
import { note } from "../terminal/output.ts";
import { abridged, counted } from "../terminal/text.ts";
import type { Explained } from "./select.ts";

export interface UnresolvedModule {
  readonly module: string;
  /** Those whose hierarchy starts there. */
  readonly classCount: number;
}

export function unresolvedBases(classes: readonly Explained[]): UnresolvedModule[] {
  const counts = new Map<string, number>();
  for (const explained of classes) {
    const module = missingModuleOf(explained);
    if (module !== undefined) counts.set(module, (counts.get(module) ?? 0) + 1);
  }
  return [...counts].map(([module, classCount]) => ({ module, classCount })).sort((a, b) => b.classCount - a.classCount);
}

export function noteUnresolved(unresolved: readonly UnresolvedModule[]): void {
  if (unresolved.length === 0) return;
  const classes = counted(
    unresolved.reduce((sum, { classCount }) => sum + classCount, 0),
    "class",
    "classes",
  );
  const names = unresolved.map(({ module }) => `"${module}"`);
  note(
    `The bases of ${classes} could not be resolved, so the result is incomplete. ` +
      `Install the packages, or generate the files, behind ${abridged(names)}.`,
  );
}

function missingModuleOf({ report, project: { ts, program } }: Explained): string | undefined {
  const last = report.bases.at(-1);
  if (!last || last.node) return undefined;
  const checker = program.getTypeChecker();
  const seen = new Set<TS.Symbol>();

  function behindSymbol(symbol: TS.Symbol | undefined): string | undefined {
    const declaration = symbol && !seen.has(symbol) ? symbol.declarations?.[0] : undefined;
    if (!symbol || !declaration) return undefined;
    seen.add(symbol);
    if (!(symbol.flags & ts.SymbolFlags.Alias))
      return ts.isVariableDeclaration(declaration) ? behind(declaration.initializer) : undefined;
    const statement = ts.findAncestor(declaration, (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node));
    const specifier = (statement as TS.ExportDeclaration | undefined)?.moduleSpecifier;
    if (specifier && ts.isStringLiteral(specifier) && !checker.getSymbolAtLocation(specifier)) return specifier.text;
    return behindSymbol(checker.getImmediateAliasedSymbol(symbol));
  }

  function behind(node: TS.Node | undefined): string | undefined {
    if (!node || ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isTypeNode(node)) return undefined;
    return ts.isIdentifier(node) ? behindSymbol(checker.getSymbolAtLocation(node)) : ts.forEachChild(node, behind);
  }

  for (const node of [report.node, ...report.bases.flatMap((base) => base.node ?? [])]) {
    const module = behind(
      node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression,
    );
    if (module !== undefined) return module;
  }
  return undefined;
}
