// The conformance suite's programs give the same results on either compiler's trees.
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { casesDir, readCases, SETTINGS } from "../../../conformance/harness/cases.mjs";
import { SEMANTICS, sourcesOf } from "../../../conformance/harness/compile.ts";
import { projectWith } from "../../../conformance/libraries/build.ts";
import { filesOf, graphs } from "../../../conformance/modules/generate.ts";
import { createProject, tsconfig } from "../../../testing/project.ts";
import { bothPrograms } from "./harness.ts";
import { resultsOf } from "./results.ts";

const ENTRIES = Object.values(SETTINGS).filter(Boolean);
const METADATA = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** Returns the results under the first entry. */
function expectSameResults(project, entries = [{}], config = "tsconfig.json") {
  onTestFinished(project.remove);
  const sides = bothPrograms(project.path(config));
  const files = sides[0].program.getRootFileNames();
  const [first] = entries.map((entry) => {
    const [wanted, got] = sides.map((side) => resultsOf(side, entry, files));
    for (const file of files) expect(got[file], `${JSON.stringify(entry)}: ${file}`).toEqual(wanted[file]);
    return Object.values(got);
  });
  return first;
}

const cases = readCases();
const flagSets = [...new Set(cases.map(({ compilerFlags }) => compilerFlags.join()))];

describe.for(Object.keys(SEMANTICS))("%s semantics", (semantics) => {
  test.for(flagSets)("every case with the compiler flags '%s', under each setting", (flags) => {
    const chosen = cases.filter(({ compilerFlags }) => compilerFlags.join() === flags);
    const compilerOptions = {
      ...{ module: "esnext", moduleDetection: "force", strict: true, lib: ["es2022", "webworker"], types: [] },
      ...SEMANTICS[semantics],
      ...Object.fromEntries(chosen[0].compilerFlags.map((flag) => [flag, true])),
    };
    const files = chosen.flatMap(sourcesOf).map((file) => path.join(casesDir, file));
    const results = expectSameResults(createProject({ "tsconfig.json": JSON.stringify({ compilerOptions, files }) }), ENTRIES);
    expect(results.flatMap(({ classes }) => classes)).not.toEqual([]);
  });
});

test.for([
  ["standard", {}],
  ["legacy", { ...METADATA, target: "es2020" }],
])("real libraries, with %s decorators", ([decorators, options]) => {
  const config = tsconfig({ ...options, types: ["node"], lib: ["es2022", "dom"] });
  const results = expectSameResults(projectWith({ "any-target": "src", [decorators]: "src" }, { "tsconfig.json": config }));
  expect(results.filter(({ plan }) => plan)).not.toEqual([]);
});

test("scripts that share the global scope", () => {
  const config = tsconfig({ module: "preserve", moduleDetection: "legacy" });
  const results = expectSameResults(projectWith({ scripts: "src" }, { "package.json": "{}", "tsconfig.json": config }));
  expect(results.filter(({ plan }) => plan)).not.toEqual([]);
});

test.for([true, false])("a base in a referenced project, built: %s", (isBuilt) => {
  const config = (rest) => tsconfig({ composite: true, rootDir: "." }, {}, { include: ["*.ts"], ...rest });
  const configs = { "base/tsconfig.json": config(), "app/tsconfig.json": config({ references: [{ path: "../base" }] }) };
  const project = projectWith({ references: "." }, configs);
  project.link("base", project.path("base"));
  if (isBuilt) project.node("node_modules/typescript/bin/tsc", "-b", "base");
  expect(fs.existsSync(project.path("base/out"))).toBe(isBuilt);
  expect(expectSameResults(project, [{}], "app/tsconfig.json").filter(({ plan }) => plan)).not.toEqual([]);
});

test.for([
  [true, METADATA],
  [true, { verbatimModuleSyntax: true }],
  [false, { isolatedModules: true }],
])("generated import cycles, as ES modules: %s, %o", ([isEsm, options]) => {
  const flags = { isEsm, hasMetadata: options.emitDecoratorMetadata, isVerbatim: options.verbatimModuleSyntax };
  const sources = fc
    .sample(fc.noBias(graphs), { seed: 1, numRuns: 40 })
    .flatMap((graph, index) => Object.entries(filesOf(graph, flags)).map(([name, text]) => [`src/g${index}/${name}`, text]));
  const project = createProject({
    ...Object.fromEntries(sources),
    "package.json": JSON.stringify({ type: isEsm ? "module" : "commonjs" }),
    "tsconfig.json": tsconfig(options),
  });
  expect(expectSameResults(project).flatMap(({ findings }) => findings)).not.toEqual([]);
});
