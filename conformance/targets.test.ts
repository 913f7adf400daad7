// The cases that run under `split`, `minimal` and `graph` print the same for other targets and module formats.
import { transform } from "esbuild";
import { describe, expect, test } from "vitest";
import { createBatches } from "./harness/batches.ts";
import { expected, readCases } from "./harness/cases.mjs";
import { format, sourcesOf, summarize } from "./harness/compile.ts";

const cases = readCases();

// The second item picks header lines. Those marked `define` hold only where fields are left to the runtime.
const VARIANTS = [
  [{ target: "es2015", module: "commonjs", useDefineForClassFields: false }, "set"],
  [{ target: "es2015", module: "esnext", useDefineForClassFields: true }, undefined],
  [{ target: "es2021", module: "commonjs", useDefineForClassFields: true }, undefined],
  [{ target: "es2022", module: "esnext", useDefineForClassFields: false }, "set"],
  [{ target: "esnext", module: "commonjs", useDefineForClassFields: true }, "define"],
];

describe.for(VARIANTS)("%j", ([variant, semantics]) => {
  const batchOf = createBatches(cases, variant, semantics);
  // Node runs neither decorators nor auto-accessors.
  const runnable = async (code) =>
    variant.target === "esnext" ? (await transform(code, { target: "es2022", keepNames: true })).code : code;

  test.for(["split", "minimal", "graph"])("%s", async (setting) => {
    for (const testCase of cases) {
      const wanted = expected(testCase, setting, semantics);
      if (!wanted) continue;
      const batch = batchOf(testCase, setting);
      const sources = sourcesOf(testCase);
      const diagnostics = sources.flatMap(batch.diagnostics);
      expect.soft(summarize(diagnostics), `${testCase.name}\n${format(diagnostics)}`).toBe(wanted.reports ?? "");
      if (wanted.unchanged) expect.soft(sources.map(batch.tree), testCase.name).toEqual(sources.map(batch.stock));
      if (!wanted.prints) continue;
      expect.soft(await batch.printed(testCase, "tree", (file) => runnable(batch.tree(file))), testCase.name).toBe(wanted.prints);
    }
  });
});
