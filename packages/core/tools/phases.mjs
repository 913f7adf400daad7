// `node packages/core/tools/phases.mjs FILE CLASS [ORDER]` prints what each phase makes of one class, from the source as it is now.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import ts from "typescript";

const [fileName, className, order] = process.argv.slice(2);
if (!className) fail("Usage: node packages/core/tools/phases.mjs FILE CLASS [split|minimal|native]");

function fail(message) {
  console.error(message);
  process.exit(2);
}

/** Node 20 cannot run TypeScript. */
function loadCore() {
  const contents = ["phases", "context", "options"].map((name) => `export * from "./${name}.ts";`).join("\n");
  const resolveDir = fileURLToPath(new URL("../src", import.meta.url));
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: "node",
    packages: "external",
    write: false,
  });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ["module", "require"])(module, createRequire(import.meta.url));
  return module.exports;
}

function programAround(file) {
  const config = ts.findConfigFile(path.dirname(file), ts.sys.fileExists);
  const parsed =
    config && ts.getParsedCommandLineOfConfigFile(config, {}, { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} });
  const isListed = parsed?.fileNames.some((name) => path.resolve(name) === file);
  return isListed
    ? ts.createProgram(parsed.fileNames, parsed.options)
    : ts.createProgram([file], { target: ts.ScriptTarget.ES2022 });
}

const { createContext, findPluginEntry, parseOptions, phasesOf } = loadCore();
const program = programAround(path.resolve(fileName));
const file = program.getSourceFile(path.resolve(fileName)) ?? fail(`${fileName} cannot be read.`);
const { options, problems } = parseOptions({ ...findPluginEntry(program.getCompilerOptions()), ...(order && { order }) });
if (problems.length > 0) fail(problems[0].message);
for (const [phase, lines] of Object.entries(phasesOf(createContext(ts, program, options, {}), file, className)))
  console.log([phase, ...(lines.length > 0 ? lines : ["(nothing)"])].join("\n  "));
