// Reads the cases and what their headers expect. README.md has the format.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const casesDir = fileURLToPath(new URL("../cases", import.meta.url));

/** The plugin's options for each setting. `plain` is the compiler alone. */
export const SETTINGS = {
  plain: undefined,
  split: {},
  minimal: { order: "minimal" },
  native: { order: "native" },
  "early-only": { policy: "early-only" },
  "lexical-or-early": { policy: "lexical-or-early" },
  graph: { policy: "graph" },
};
export const LANGUAGES = ["C#", "Java"];

const EXPECTATION = /^\/\/ ([\w#-]+)(?:, (define|set))?: (prints|reports|rejects|unchanged)(?: (.+))?$/;

export function readCases() {
  return fs
    .readdirSync(casesDir)
    .sort()
    .flatMap((topic) =>
      fs
        .readdirSync(path.join(casesDir, topic), { withFileTypes: true })
        .filter((entry) => entry.isDirectory() || entry.name.endsWith(".ts"))
        .map((entry) => readCase(`${topic}/${entry.name}`, entry.isDirectory()))
        .sort((a, b) => (a.name < b.name ? -1 : 1)),
    );
}

function readCase(location, isFolder) {
  const main = isFolder ? `${location}/main.ts` : location;
  const files = isFolder
    ? fs
        .readdirSync(path.join(casesDir, location))
        .sort()
        .map((file) => `${location}/${file}`)
    : [main];
  const [header] = fs.readFileSync(path.join(casesDir, main), "utf8").split("\n\n");
  const [summary, ...lines] = header.split("\n");
  const compilerFlags = [];
  const expectations = [];
  for (const line of lines) {
    const [, setting, semantics, verb, value] = EXPECTATION.exec(line) ?? [];
    if (line.startsWith("// compiler: ")) compilerFlags.push(...line.split(" ").slice(2));
    else if (Object.hasOwn(SETTINGS, setting) || LANGUAGES.includes(setting))
      expectations.push({ setting, semantics, verb, value });
    else throw new Error(`${main}: cannot read the header line ${line}`);
  }
  if (expectations.length === 0) throw new Error(`${main} expects nothing`);
  return { name: location.replace(/\.ts$/, ""), main, files, header, summary: summary.slice(3), compilerFlags, expectations };
}

/** As `{ prints, reports, rejects, unchanged }`, or undefined if the case says nothing of this setting. */
export function expected(testCase, setting, semantics) {
  const lines = testCase.expectations.filter(
    (line) => line.setting === setting && (!line.semantics || line.semantics === semantics),
  );
  return lines.length > 0 ? Object.fromEntries(lines.map(({ verb, value }) => [verb, value ?? true])) : undefined;
}
