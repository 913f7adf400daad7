// `node bench/survey.mjs`: what the working tree's analysis reports and rewrites in the packages. It needs no build.
import fs from "node:fs";
import { parseArgs } from "node:util";
import { ALL_PACKAGES, SETS } from "./corpus/packages.mjs";
import { verdictOf } from "./precision/verdict-of.mjs";
import { ORDERS } from "./support/program.mjs";
import { sum } from "./support/sampling.mjs";
import { survey } from "./support/survey.mjs";
import { count, percent } from "./support/table.mjs";
import { packageDir } from "./support/workspace.mjs";

const USAGE = `Usage: node bench/survey.mjs [set or package...] [--order O]... [--define] [--brief]
  set       ${Object.keys(SETS).join(", ")}; all but aside by default
  --order   ${ORDERS.join(", ")}; split by default
  --define  define semantics in place of set semantics, for the packages that are measured under both
  --brief   leave out the list of rewritten classes`;

function refuse(message) {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const options = {
    order: { type: "string", multiple: true, default: ["split"] },
    define: { type: "boolean" },
    brief: { type: "boolean" },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();
for (const order of values.order) if (!ORDERS.includes(order)) refuse(`Unknown order "${order}".`);
const packages = (positionals.length ? positionals : Object.keys(SETS).filter((title) => title !== "aside")).flatMap((name) =>
  Object.hasOwn(SETS, name)
    ? SETS[name]
    : (ALL_PACKAGES.find((entry) => entry.name === name) ?? refuse(`Unknown name "${name}".`)),
);
for (const { name, spec } of packages)
  if (!fs.existsSync(`${packageDir(name)}/fetched.json`)) refuse(`${spec} has not been fetched. Run "npm run corpus" first.`);

function summary(label, results) {
  const classes = sum(results.map((result) => result.classes));
  const rewritten = sum(results.map((result) => result.rewritten.length));
  const kinds = results.flatMap(({ findings }) => findings.map(({ severity, code }) => `${severity} ${code}`)).sort();
  const tally = [...new Set(kinds)].map((kind) => `${kinds.filter((other) => other === kind).length} × ${kind}`).join(", ");
  const time = count(sum(results.map((result) => result.milliseconds)));
  return `== ${label}: ${rewritten} of ${classes} classes rewritten (${percent(rewritten, classes)}); ${tally || "no diagnostic"}; ${time} ms`;
}

const all = [];
for (const entry of packages) {
  for (const result of survey(entry, values.order, { only: values.define ? "define" : "set" })) {
    console.log(summary(`${entry.name}, ${result.order}, ${result.semantics}`, [result]));
    for (const finding of result.findings)
      console.log(`${finding.place} ${finding.severity} ${finding.code} [${verdictOf(finding).verdict}] ${finding.message}`);
    if (!values.brief) for (const { place, name, why } of result.rewritten) console.log(`${place} rewritten ${name}: ${why}`);
    all.push(result);
  }
}
for (const order of values.order)
  console.log(
    summary(
      `all, ${order}`,
      all.filter((result) => result.order === order),
    ),
  );
