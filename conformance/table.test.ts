// The README's side-by-side table is made from the headers of the thread's cases, which other tests check.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { expected, LANGUAGES, readCases } from "./harness/cases.mjs";
import { expectGolden } from "./harness/golden.ts";

const readme = fileURLToPath(new URL("README.md", import.meta.url));
const thread = readCases().filter(({ name }) => name.startsWith("thread/"));
const COLUMNS = [...LANGUAGES, "plain", "split", "minimal", "native"];
const POLICIES = ["early-only", "lexical-or-early", "graph"];

function cell(testCase, setting) {
  const { prints, reports, rejects } = expected(testCase, setting, "define");
  return reports ?? (rejects ? `error ${rejects}` : `\`${prints.replaceAll("|", ", ")}\``);
}

function row(testCase) {
  const link = `[${testCase.name.split("/")[1]}](cases/${testCase.main})`;
  const policies = POLICIES.filter((policy) => expected(testCase, policy)).map(
    (policy) => `<br>${policy}: ${cell(testCase, policy)}`,
  );
  const cells = COLUMNS.map((setting) => cell(testCase, setting) + (setting === "split" ? policies.join("") : ""));
  return `| ${[link, ...cells].join(" | ")} |\n`;
}

test("each of the thread's cases speaks for every column", () => {
  expect(
    thread.flatMap((testCase) =>
      COLUMNS.filter((setting) => !expected(testCase, setting)).map((setting) => `${testCase.name}: ${setting}`),
    ),
  ).toEqual([]);
});

test("the README's table matches the cases", () => {
  const rule = `${"| --- ".repeat(COLUMNS.length + 1)}|\n`;
  const [before, after] = fs.readFileSync(readme, "utf8").split(rule);
  expectGolden(readme, before + rule + thread.map(row).join("") + after.replace(/^(\|.*\n)*/, ""));
});
