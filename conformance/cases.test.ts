// Every case under each setting that it names, with define and set semantics, through both emitters.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createBatches } from "./harness/batches.ts";
import { casesDir, expected, readCases, SETTINGS } from "./harness/cases.mjs";
import { format, SEMANTICS, sourcesOf, summarize, TRANSPILERS } from "./harness/compile.ts";
import { expectGolden, updating } from "./harness/golden.ts";

const cases = readCases();
const batches = Object.entries(SEMANTICS).map(([semantics, options]) => [semantics, createBatches(cases, options, semantics)]);
const goldenOf = ({ name }) => path.join(casesDir, `${name}.golden`);

test.for(cases.map((testCase) => [testCase.name, testCase]))("%s", async ([, testCase]) => {
  const sections = [];
  for (const setting of Object.keys(SETTINGS)) {
    let recorded = false;
    for (const [semantics, batchOf] of batches) {
      const wanted = expected(testCase, setting, semantics);
      if (!wanted) continue;
      const batch = batchOf(testCase, setting);
      const label = `${setting}, ${semantics}`;
      const printed = wanted.prints && (await batch.printed(testCase, "tree", batch.tree));
      if (setting !== "plain") checkDiagnostics(testCase, batch, wanted, label);
      expect(printed, label).toBe(wanted.prints);
      if (setting === "plain") continue;
      if (wanted.prints) await checkTextEmitter(testCase, batch, wanted, label);
      if (wanted.unchanged || setting === "native") checkUnchanged(testCase, batch, label);
      if (!recorded) sections.push(...record(testCase, batch, printed, label));
      recorded = true;
    }
  }
  // Only a run that met the header gets this far, so updating cannot bless a wrong one.
  expectGolden(goldenOf(testCase), sections.join("\n"));
});

test("every golden file has a case", () => {
  const goldens = fs.readdirSync(casesDir, { recursive: true }).filter((file) => file.endsWith(".golden"));
  const wanted = new Set(cases.map(goldenOf));
  const orphans = goldens.map((file) => path.join(casesDir, file)).filter((file) => !wanted.has(file));
  if (updating) orphans.forEach((file) => fs.rmSync(file));
  else expect(orphans).toEqual([]);
});

function checkDiagnostics(testCase, batch, wanted, label) {
  const diagnostics = sourcesOf(testCase).flatMap(batch.diagnostics);
  expect(summarize(diagnostics), `${label}\n${format(diagnostics)}`).toBe(wanted.reports ?? "");
  const portable = sourcesOf(testCase)
    .flatMap(batch.portableFindings)
    .map(({ severity, code }) => `${severity} ${code}`);
  expect(portable.join(", "), `${label}, portable`).toBe(summarize(diagnostics.filter(({ code }) => code > 990000)));
}

async function checkTextEmitter(testCase, batch, wanted, label) {
  for (const [name, transpile] of Object.entries(TRANSPILERS)) {
    // esbuild emits no decorator metadata.
    if (name === "esbuild" && batch.options.emitDecoratorMetadata) continue;
    const printed = await batch.printed(testCase, name, (file) =>
      transpile(batch.text(file) ?? batch.source(file), batch.options),
    );
    expect(printed, `${label}, text emitter and ${name}`).toBe(wanted.prints);
  }
}

function checkUnchanged(testCase, batch, label) {
  for (const file of sourcesOf(testCase)) {
    expect(batch.tree(file), label).toBe(batch.stock(file));
    expect(batch.text(file), `${label}, text emitter`).toBeUndefined();
  }
}

/** The runtime's functions are the same in every file, so a golden file only names them. */
const withoutRuntime = (code) => code.replace(/^(function _fieldwise\$\w+\(.*\) \{)\n[^]*?^\}$/gm, "$1 … }");

function record(testCase, batch, printed, label) {
  const section = (title, body) => `==== ${label}: ${title}\n${withoutRuntime(body.replace(testCase.header, "")).trim()}\n`;
  const diagnostics = sourcesOf(testCase).flatMap(batch.diagnostics);
  const sections = diagnostics.length > 0 ? [section("diagnostics", format(diagnostics))] : [];
  if (diagnostics.length > 0 && !printed) return sections;
  if (printed) sections.push(section("prints", printed.replaceAll("|", "\n")));
  for (const file of sourcesOf(testCase)) {
    const [name, tree, text] = [path.basename(file), batch.tree(file), batch.text(file)];
    sections.push(section(`${name} from tsc`, tree === batch.stock(file) ? "(the compiler's own output)" : tree));
    if (text) sections.push(section(`${name} from the text emitter`, text));
  }
  return sections;
}
