// Every conformance case, under each setting and both semantics, gives the same results on either compiler's trees.
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { casesDir, readCases, SETTINGS } from "../../../conformance/harness/cases.mjs";
import { SEMANTICS, sourcesOf } from "../../../conformance/harness/compile.ts";
import { createProject } from "../../../testing/project.ts";
import { bothPrograms } from "./harness.ts";
import { resultsOf } from "./results.ts";

const project = createProject();
afterAll(project.remove);
const cases = readCases();
const flagSets = [...new Set(cases.map(({ compilerFlags }) => compilerFlags.join()))];

describe.for(Object.keys(SEMANTICS))("%s semantics", (semantics) => {
  test.for(flagSets)("the cases with the compiler flags '%s'", (flags) => {
    const chosen = cases.filter(({ compilerFlags }) => compilerFlags.join() === flags);
    const compilerOptions = {
      ...{ module: "esnext", moduleDetection: "force", strict: true, lib: ["es2022", "webworker"], types: [] },
      ...SEMANTICS[semantics],
      ...Object.fromEntries(chosen[0].compilerFlags.map((flag) => [flag, true])),
    };
    const files = chosen.flatMap(sourcesOf).map((file) => path.join(casesDir, file));
    project.write({ "tsconfig.json": JSON.stringify({ compilerOptions, files }) });
    const [classic, native] = bothPrograms(project.path("tsconfig.json"));
    for (const [setting, entry] of Object.entries(SETTINGS).filter(([, entry]) => entry)) {
      const [wanted, got] = [classic, native].map((side) => resultsOf(side, entry, files));
      for (const file of files) expect(got[file], `${setting}: ${file}`).toEqual(wanted[file]);
      if (setting === "split" && flags === "") expect(Object.values(got).filter(({ plan }) => plan).length).toBeGreaterThan(20);
    }
  });
});
