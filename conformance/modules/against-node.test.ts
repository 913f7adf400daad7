// Generated module graphs, compiled by tsc and loaded by Node from each entry. FIELDWISE_GRAPHS and FIELDWISE_SEED make
// it a longer run.
import path from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { analyze, parseOptions } from "../../packages/core/src/index.ts";
import { createProject } from "../../testing/project.ts";
import { filesOf, graphs } from "./generate.ts";

const COUNT = Number(process.env.FIELDWISE_GRAPHS ?? 80);
const SEED = Number(process.env.FIELDWISE_SEED ?? 1);

const METADATA = { experimentalDecorators: true, emitDecoratorMetadata: true };
const SETUPS = [
  { name: "ES modules", isEsm: true, options: {} },
  { name: "ES modules with metadata", isEsm: true, options: { ...METADATA, target: "es2020" } },
  { name: "verbatimModuleSyntax", isEsm: true, options: { verbatimModuleSyntax: true } },
  { name: "CommonJS with metadata", isEsm: false, options: METADATA },
  { name: "CommonJS with isolatedModules", isEsm: false, options: { isolatedModules: true, target: "es2020" } },
];

function compile(project, sources, options) {
  const json = {
    target: "es2022",
    module: "nodenext",
    lib: ["es2022"],
    types: [],
    inlineSourceMap: true,
    noCheck: true,
    ...options,
  };
  project.write({
    ...sources,
    "globals.d.ts": "declare function check<T>(value: T): T; declare function noted(...all: unknown[]): void;",
  });
  const names = [...Object.keys(sources), "globals.d.ts"].map(project.path);
  const program = ts.createProgram(names, ts.convertCompilerOptionsFromJson(json, project.dir).options);
  const analysis = analyze(ts, program, parseOptions({}).options);
  const findings = names.flatMap((name) => analysis.findings(program.getSourceFile(name)));
  const output = new Map();
  program.emit(undefined, (name, text) => output.set(path.relative(project.dir, name), text));
  return { findings, output };
}

/** Each load gets its own copy of the output, `FOLDER-ENTRY`, since Node runs a module once. */
function load(project, samples, output, isEsm) {
  const files = samples.flatMap(({ folder, names, entries }) =>
    entries.map((entry) => {
      for (const name of names) project.write({ [`${folder}-${entry}/${name}.js`]: output.get(`${folder}/${name}.js`) });
      return project.path(`${folder}-${entry}/${entry}.js`);
    }),
  );
  project.write({ "loads.json": JSON.stringify(files) });
  const script = path.join(import.meta.dirname, "load.mjs");
  const flags = ["--enable-source-maps", "--stack-trace-limit=30"];
  expect(project.node(...flags, script, "loads.json", isEsm ? "esm" : "commonjs")).toMatchObject({ status: 0, stderr: "" });
  return JSON.parse(project.read("stacks.json")).map((stack) => {
    // Beyond Node's loader lie the importers, and the frame that defines a class has no exact line.
    const own = stack.split(/\n +at .*node:internal|(?<=<static_initializer>.*)\n/)[0];
    const frames = [...own.matchAll(/\/(g\d+)-(\w+)\/(m\d+\.ts):(\d+)/g)];
    expect(frames, stack).not.toEqual([]);
    const [, folder, entry] = frames[0];
    const [read, place] = [frames[0], frames.at(-1)].map(([, , , name, line]) => `${name}:${line}`);
    return { folder, entry, read, place };
  });
}

const placeOf = ({ file, start }) => `${path.basename(file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`;

/** What Node and the analysis disagree on. A binding that is read too soon in several places has one warning. */
function disagreements({ files, isSureEntry }, failures, findings) {
  const bindingAt = (place) => files[place.split(":")[0]].split("\n")[place.split(":")[1] - 1].split("// ")[1];
  const warned = findings.map(({ related }) => bindingAt(placeOf(related.find(({ message }) => message.endsWith("used here.")))));
  // Which of two waits ends first is up to the run, so there a miss is allowed, though no false warning is.
  const isRace = Object.values(files).filter((text) => text.includes("await new Promise")).length > 1;
  const firsts = failures.filter((failure) => !isRace && failure === failures.find(({ entry }) => entry === failure.entry));
  return [
    ...findings
      .filter((finding) => !failures.some(({ place }) => place === placeOf(finding)))
      .map((finding) => `false: ${placeOf(finding)} ${finding.message}`),
    ...firsts
      .filter(({ entry, read }) => isSureEntry(entry) && !warned.includes(bindingAt(read)))
      .map(({ entry, read, place }) => `missed from ${entry}: ${place} reads at ${read}`),
  ];
}

test.each(SETUPS)("a warning stands exactly where Node fails to load: $name", ({ isEsm, options }) => {
  const project = createProject({ "package.json": JSON.stringify({ type: isEsm ? "module" : "commonjs" }) });
  onTestFinished(project.remove);
  const flags = { isEsm, hasMetadata: options.emitDecoratorMetadata, isVerbatim: options.verbatimModuleSyntax };
  const generated = fc.sample(fc.noBias(graphs), { seed: SEED, numRuns: COUNT }).map((graph) => filesOf(graph, flags));
  const sources = generated.flatMap((files, index) => Object.entries(files).map(([name, text]) => [`g${index}/${name}`, text]));
  const { findings, output } = compile(project, Object.fromEntries(sources), options);

  const samples = generated.map((files, index) => {
    const folder = `g${index}`;
    const names = Object.keys(files).map((name) => path.parse(name).name);
    const isNamedIn = (texts, name) => texts.some((text) => text.includes(`"./${name}.js"`));
    const emitted = names.map((name) => output.get(`${folder}/${name}.js`));
    const entries = names.filter((name) => !isNamedIn(emitted, name));
    // One that is imported for its types alone may or may not be an entry.
    return { folder, files, names, entries, isSureEntry: (name) => !isNamedIn(Object.values(files), name) };
  });
  const failures = load(project, samples, output, isEsm);

  const wrong = samples.flatMap((sample) => {
    const found = disagreements(
      sample,
      failures.filter(({ folder }) => folder === sample.folder),
      findings.filter(({ file }) => file.fileName.includes(`/${sample.folder}/`)),
    );
    return found.length > 0 ? [{ found, files: sample.files }] : [];
  });
  const smallest = wrong.sort((a, b) => JSON.stringify(a).length - JSON.stringify(b).length)[0];
  expect(smallest, `${wrong.length} of ${COUNT} graphs, of which the smallest is shown`).toBeUndefined();
  // The comparison means little unless both outcomes are common.
  const failing = new Set(failures.map(({ folder }) => folder)).size;
  expect(failing).toBeGreaterThan(COUNT / 10);
  expect(failing).toBeLessThan(COUNT / 1.5);
});
