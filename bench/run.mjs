// `npm run bench -- [section...]`: prints the tables of docs/measurements.md. Details and progress go to stderr.
import fs from "node:fs";
import os from "node:os";
import { parseArgs } from "node:util";
import { SETS } from "./corpus/packages.mjs";
import { installTools, packageDir } from "./support/workspace.mjs";

const SECTIONS = [
  "diagnostics",
  "recall",
  "changes",
  "workloads",
  "build",
  "applications",
  "watch",
  "keystroke",
  "runtime",
  "scale",
  "modules",
  "typescript-7",
  "watch-7",
  "million",
];
const NEEDS_NO_CORPUS = ["runtime", "modules"];
const NEEDS_NO_BUILD = ["diagnostics", "recall", "changes", "runtime"];
const USAGE = `Usage: npm run bench -- [section...] [--only TEXT]... [--rounds N] [--aside]
  section     ${SECTIONS.join(", ")}; all by default
  --only      only the packages, forms or shapes whose name contains TEXT
  --rounds    repetitions of each timing, in place of the section's own number
  --aside     the packages that are kept aside from tuning, in place of the others`;

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const options = {
    only: { type: "string", multiple: true },
    rounds: { type: "string" },
    aside: { type: "boolean" },
    help: { type: "boolean" },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(`${error.message}\n${USAGE}`);
  }
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(USAGE);
  process.exit(0);
}
const sections = positionals.length ? positionals : SECTIONS;
const unknown = sections.find((name) => !SECTIONS.includes(name));
if (unknown) refuse(`Unknown section "${unknown}".\n${USAGE}`);
if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds))
  refuse(`--rounds needs a positive whole number, not "${values.rounds}".`);

const selected = (name) => values.only?.some((text) => name.includes(text)) ?? true;
const sets = Object.entries(SETS)
  .filter(([title]) => (title === "aside") === Boolean(values.aside))
  .map(([title, packages]) => ({ title, packages: packages.filter(({ name }) => selected(name)) }))
  .filter(({ packages }) => packages.length);
const missing = sets.flatMap(({ packages }) => packages).find(({ name }) => !fs.existsSync(`${packageDir(name)}/fetched.json`));
if (missing && sections.some((name) => !NEEDS_NO_CORPUS.includes(name)))
  refuse(`${missing.spec} has not been fetched. Run "npm run corpus" first.`);

if (sections.some((name) => !NEEDS_NO_BUILD.includes(name))) installTools();
const { ts } = await import("./support/program.mjs");
const memory = Math.round(os.totalmem() / 2 ** 30);
console.log(
  `${os.cpus()[0].model}, ${os.availableParallelism()} cores, ${memory} GiB, ${os.type()}, Node ${process.versions.node}, TypeScript ${ts.version}`,
);
for (const name of sections) {
  const { default: section } = await import(`./sections/${name}.mjs`);
  console.log(`\n## ${name}\n\n${await section({ sets, selected, rounds: values.rounds && Number(values.rounds) })}`);
}
