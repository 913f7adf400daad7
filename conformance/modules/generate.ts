// Random module graphs. Module i is `m<i>.ts` and exports one thing of each kind, and each read is on a line of its own.
import fc from "fast-check";

const KINDS = ["Class", "constant", "variable", "Enum", "Inlined", "Shape", "fn", "default"];
const DECLARES_CLASS = ["Class", "default"];

const index = fc.nat(59);
const read = fc.record({
  from: index,
  kind: fc.constantFrom(...KINDS, "Class", "fn"),
  style: fc.constantFrom("named", "named", "named", "namespace", "type"),
  through: fc.option(index, { freq: 2, nil: undefined }),
  form: fc.constantFrom(
    ...["extends", "static", "block", "new", "decorator", "metadata", "mixin", "callback", "singleton", "top"],
    ...["method", "function", "function", "closure", "type", "type", "unused", "shadowed", "ruled out"],
  ),
});
const reexport = fc.record({ from: index, style: fc.constantFrom("star", "star", "named", "imported", "bare", "types") });
const module = fc.record({
  // Short lists leave most graphs with both good and bad ways in.
  links: fc.array(fc.oneof({ arbitrary: read, weight: 2 }, reexport), { minLength: 1, maxLength: 4 }),
  waits: fc.constantFrom("no", "no", "no", "no", "no", "before", "after"),
  importsLast: fc.constantFrom(false, false, false, true),
});
const entry = fc.record({ targets: fc.array(index, { minLength: 1, maxLength: 2 }), isDynamic: fc.nat(3).map((n) => n === 0) });

export const graphs = fc.record({
  modules: fc.array(module, { minLength: 2, maxLength: 5 }),
  entries: fc.array(entry, { minLength: 1, maxLength: 2 }),
});

/** The files of a graph by name. The global `check(x)` notes an `undefined`, and a comment names what each line reads. */
export function filesOf({ modules, entries }, { isEsm, hasMetadata, isVerbatim }) {
  const at = (n) => n % modules.length;
  const reexports = modules.map(({ links }, i) => {
    const all = links.filter((link) => !link.form && at(link.from) !== i);
    return all.filter((link, place) => all.findIndex(({ from }) => at(from) === at(link.from)) === place);
  });
  const files = modules.map((spec, i) => {
    const [imports, reads, inFunction] = [[], [], []];
    spec.links.forEach((link, place) => {
      if (!link.form) return reexports[i].includes(link) && imports.push(reexportOf(link.style, at(link.from), `${i}_${place}`));
      // A barrel that passes the thing on, if there is one.
      const barrels = modules.map((_, n) => n).filter((n) => n !== i && reexports[n].some(passesOn));
      const barrel = link.through === undefined || link.kind === "default" ? undefined : barrels[link.through % barrels.length];
      const sources = reexports[barrel]?.filter(passesOn);
      const home = at(sources ? sources[link.from % sources.length].from : link.from);
      // Functions call one another in one direction only.
      if (home === i || (link.form === "function" && link.kind === "fn" && home < i)) return;
      const id = `${i}_${place}`;
      const { line, name } = importOf(link, barrel ?? home, home, id, isVerbatim);
      imports.push(line);
      const code = `${readOf(link, name, id, hasMetadata)} // ${link.kind}${home}`;
      (link.form === "function" ? inFunction : reads).push(code);
    });
    const wait = (place) => (isEsm && spec.waits === place ? ["await new Promise((done) => setTimeout(done));"] : []);
    const declarations = [
      `export class Class${i} {}`,
      `export const constant${i} = {};`,
      `export var variable${i} = {};`,
      `export enum Enum${i} { one }`,
      `export const enum Inlined${i} { one }`,
      `export interface Shape${i} {}`,
      `export default class {}`,
    ];
    const fn = [`export function fn${i}() {`, ...inFunction, "return {}; }"];
    const body = spec.importsLast ? [...declarations, ...imports] : [...imports, ...wait("before"), ...declarations];
    return [`m${i}.ts`, [...body, ...reads, ...wait("after"), ...fn].join("\n")];
  });
  const starts = entries.map(({ targets, isDynamic }, i) => {
    const lines = targets.map((n) => (isDynamic ? `await import("./m${at(n)}.js");` : `import "./m${at(n)}.js";`));
    return [`entry${i}.ts`, isDynamic ? `export const done = (async () => { ${lines.join(" ")} })();` : lines.join("\n")];
  });
  return Object.fromEntries([...files, ...starts]);
}

const passesOn = ({ style }) => ["star", "named", "imported"].includes(style);
const valuesOf = (n) => ["Class", "constant", "variable", "Enum", "Inlined", "fn"].map((kind) => kind + n);

function reexportOf(style, n, id) {
  const from = `from "./m${n}.js";`;
  const types = `export type { Shape${n} } ${from}`;
  const aliases = (join) => valuesOf(n).map((name) => join(name, `${name}_${id}`));
  return {
    star: `export * ${from}`,
    named: `export { ${valuesOf(n).join(", ")} } ${from} ${types}`,
    imported: `import { ${aliases((name, alias) => `${name} as ${alias}`)} } ${from} export { ${aliases((name, alias) => `${alias} as ${name}`)} }; ${types}`,
    bare: `import "./m${n}.js";`,
    types,
  }[style];
}

function importOf({ kind, style }, source, home, id, isVerbatim) {
  const exported = kind === "default" ? kind : kind + home;
  const from = `from "./m${source}.js";`;
  if (style === "namespace") return { line: `import * as all${id} ${from}`, name: `all${id}.${exported}` };
  const marker = kind === "Shape" && isVerbatim && style !== "type" ? "type " : "";
  const line = `import ${style === "type" ? "type " : ""}{ ${marker}${exported} as name${id} } ${from}`;
  return { line, name: `name${id}` };
}

function readOf({ kind, form, style }, name, id, hasMetadata) {
  const isClass = DECLARES_CLASS.includes(kind);
  if (form === "unused") return "";
  if (form === "shadowed") return `((${name.split(".")[0]}: {}) => check(${name.split(".")[0]}))({});`;
  if (form === "metadata" && (isClass || ["Shape", "Enum"].includes(kind)) && hasMetadata)
    return `@noted class Reader${id} { constructor(given: ${name}) {} }`;
  if (kind === "Shape") return form === "function" ? `let typed${id}: ${name};` : `class Reader${id} implements ${name} {}`;
  if (form === "type" || style === "type") return `let typed${id}: typeof ${name}${kind === "Inlined" ? ".one" : ""};`;
  const value = `check(${name}${{ fn: "()", Inlined: ".one" }[kind] ?? ""})`;
  return (
    {
      extends: isClass && `class Reader${id} extends ${name} {}`,
      mixin: isClass && `function mix${id}() { return class extends ${name} {}; } class Reader${id} extends mix${id}() {}`,
      static: `class Reader${id} { static value = ${value}; }`,
      block: `class Reader${id} { static { ${value}; } }`,
      new: `class Reader${id} { value = this.make(); make() { return ${value}; } } new Reader${id}();`,
      decorator: `function mark${id}(..._: unknown[]) { ${value}; } class Reader${id} { @mark${id} run() {} }`,
      callback: `[1, 2].forEach(() => ${value});`,
      singleton: `let held${id}: unknown; function get${id}() { if (!held${id}) held${id} = ${value}; return held${id}; } get${id}();`,
      method: `class Reader${id} { value = ${value}; static make() { return ${value}; } }`,
      closure: `const later${id} = () => ${value};`,
      "ruled out": `function when${id}(is: boolean) { if (is) ${value}; } when${id}(false);`,
    }[form] || `${value};`
  );
}
