// The survey of every mode, made once for the sections that tabulate it. Each rewritten file is emitted, and has to parse.
import vm from "node:vm";
import { transformSync } from "esbuild";
import { importSource, ORDERS, ownFiles, ts } from "./program.mjs";
import { survey } from "./survey.mjs";
import { progress } from "./table.mjs";

const { createEmitter } = await importSource("packages/tsc/src/emitter.ts");

function assertOutputParses(program, analysis) {
  const before = [createEmitter(ts, (file) => analysis.plan(file))];
  for (const file of ownFiles(program).filter((own) => analysis.plan(own))) {
    let script;
    const { diagnostics } = program.emit(file, (name, text) => name.endsWith(".map") || (script = text), undefined, false, {
      before,
    });
    if (!script || diagnostics.length) throw new Error(`${file.fileName} was not emitted: ${diagnostics[0]?.messageText}`);
    new vm.Script(transformSync(script, { format: "cjs", loader: "jsx", sourcefile: file.fileName }).code, {
      filename: file.fileName,
    });
  }
}

const known = new Map();

function resultsOf(entry) {
  if (!known.has(entry)) {
    progress(entry.name);
    known.set(entry, survey(entry, ORDERS, { inspect: assertOutputParses }));
  }
  return known.get(entry);
}

/** A package that is measured under one kind of field semantics only counts with that in both. */
export function inMode(packages, order, semantics) {
  return packages.map((entry) =>
    resultsOf(entry).find((result) => result.order === order && (entry.fields?.length === 1 || result.semantics === semantics)),
  );
}

/** The rows of a table: each set under each kind of field semantics that it has, and then all together. */
export function groupsOf(sets) {
  const all = { title: "**all**", packages: sets.flatMap(({ packages }) => packages) };
  const lit = { title: "of which Lit", packages: all.packages.filter(({ lit }) => lit) };
  return [
    ...sets,
    ...(sets.length > 1 ? [all] : []),
    ...(lit.packages.length && !sets.some(({ title }) => title === "lit") ? [lit] : []),
  ].flatMap(({ title, packages }) =>
    packages.every(({ fields }) => fields?.length === 1)
      ? [{ title, packages }]
      : ["set", "define"].map((semantics) => ({ title: `${title}, ${semantics}`, packages, semantics })),
  );
}
