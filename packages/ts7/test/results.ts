import { analyze, parseOptions } from "../../core/src/index.ts";

/** All that an analysis says about each file, as plain data. */
export function resultsOf({ ts, program }, entry, fileNames) {
  const analysis = analyze(ts, program, parseOptions(entry).options, { portable: true });
  const plain = (value) => {
    if (value?.getSourceFile) return `${value.getSourceFile().fileName}:${value.pos}-${value.end}`;
    if (typeof value === "function") return plain(value());
    if (typeof value !== "object" || value === null) return value;
    if (value[Symbol.iterator]) return [...value].map(plain);
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]));
  };
  const questions = ["findings", "superseded", "plan", "classes"];
  const resultOf = (file) => Object.fromEntries(questions.map((question) => [question, plain(analysis[question](file))]));
  return Object.fromEntries(fileNames.map((name) => [name, resultOf(program.getSourceFile(name))]));
}

/** For each identifier in code, where its symbol is declared, before and after following imports. */
export function meaningsIn({ ts, program }, files) {
  const checker = program.getTypeChecker();
  // To the JavaScript compiler alone, `f.x = 1` declares f as a namespace.
  const meanings = (ts.SymbolFlags.Value | ts.SymbolFlags.Alias) & ~ts.SymbolFlags.ValueModule;
  const placesOf = (symbol) =>
    (symbol?.declarations ?? [])
      .filter((node) => !ts.isIdentifier(node))
      .map((node) => {
        const file = node.getSourceFile();
        return program.isSourceFileDefaultLibrary(file) ? "lib" : `${file.fileName}:${node.pos}`;
      });
  const describe = (symbol) =>
    `${symbol?.flags & meanings} ${[...new Set(placesOf(symbol))].sort()} ${Boolean(symbol?.valueDeclaration)}`;
  const lines = [];
  function visit(node) {
    if (node.kind >= ts.SyntaxKind.FirstTypeNode && node.kind <= ts.SyntaxKind.LastTypeNode) return;
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    const { parent } = node;
    if (parent.name === node ? !ts.isImportSpecifier(parent) : parent.propertyName === node) return;
    const symbol = checker.getSymbolAtLocation(node);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : undefined;
    lines.push(`${node.getSourceFile().fileName}:${node.pos} ${node.text} ${describe(symbol)} ${describe(target)}`);
  }
  files.forEach(visit);
  return lines;
}
