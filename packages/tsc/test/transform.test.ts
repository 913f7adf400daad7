// Angular runs the rewrite through `ts.transform`, prints TypeScript, and has esbuild lower it. The cases must survive that.
import fs from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { casesDir, expected, readCases } from "../../../conformance/harness/cases.mjs";
import { SEMANTICS } from "../../../conformance/harness/compile.ts";
import { createProject, tsconfig } from "../../../testing/project.ts";
import { attach } from "../src/index.ts";

const read = (file) => fs.readFileSync(path.join(casesDir, file), "utf8");

test.each(Object.keys(SEMANTICS))("the cases print the same, with %s semantics", (semantics) => {
  const wanted = (testCase) => expected(testCase, "split", semantics);
  const cases = readCases().filter((each) => wanted(each)?.prints && !wanted(each).reports && each.compilerFlags.length === 0);
  const project = createProject({
    ...Object.fromEntries(cases.flatMap(({ files }) => files.map((file) => [`src/${file}`, read(file)]))),
    ...Object.fromEntries(cases.flatMap(({ files }) => files.map((file) => [`out/${file}`, read(file)]))),
    "tsconfig.json": tsconfig({ ...SEMANTICS[semantics], module: "preserve", moduleDetection: "force" }),
  });
  onTestFinished(project.remove);
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(project.path("tsconfig.json"), {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  let rewrite;
  attach(ts, program, {}, { tool: { portable: true, adopt: (transformer) => (rewrite = transformer) } });
  program.getTypeChecker();

  for (const name of fileNames.filter((each) => !each.endsWith(".d.ts"))) {
    const result = ts.transform(program.getSourceFile(name), [rewrite], options);
    const printed = ts.createPrinter(options, result).printFile(result.transformed[0]);
    const tsconfigRaw = { compilerOptions: SEMANTICS[semantics] };
    const { code } = transformSync(printed, { loader: "ts", target: "es2022", tsconfigRaw });
    project.write({ [`out/${path.relative(project.path("src"), name).replace(/ts$/, "js")}`]: code });
  }

  const mains = cases.map(({ main }) => `out/${main.replace(/ts$/, "js")}`);
  const printed = JSON.parse(project.node(path.join(casesDir, "../harness/runner.mjs"), ...mains).stdout);
  expect(cases.length).toBeGreaterThan(50);
  expect(cases.map(({ name }, index) => `${name}: ${printed[index]}`)).toEqual(
    cases.map((each) => `${each.name}: ${wanted(each).prints}`),
  );
});
