// Small programs in memory, with the standard library.
import ts from "typescript";
import { createContext } from "../src/context.ts";
import { analyze, parseOptions } from "../src/index.ts";
import { phasesOf } from "../src/phases.ts";

const libraries = new Map();

/** `files` maps paths to text. */
export function programOf(files, compilerOptions = {}) {
  const options = { target: ts.ScriptTarget.ES2022, lib: ["lib.es2022.d.ts"], strict: true, types: [], ...compilerOptions };
  const host = ts.createCompilerHost(options);
  const library = (name, version) => libraries.get(name) ?? libraries.set(name, host.getSourceFile(name, version)).get(name);
  return ts.createProgram(Object.keys(files), options, {
    ...host,
    fileExists: (name) => name in files,
    directoryExists: () => true,
    getSourceFile: (name, version) => (name in files ? ts.createSourceFile(name, files[name], version) : library(name, version)),
  });
}

/** What each phase makes of the class. */
export function phases(text, className, entry = {}) {
  const program = programOf({ "/main.ts": `${text}\nexport {};` });
  return phasesOf(createContext(ts, program, parseOptions(entry).options, {}), program.getSourceFile("/main.ts"), className);
}

/** Gives a function from a file's path to its results. */
export function analyzed(files, entry = {}, compilerOptions) {
  const program = programOf(files, compilerOptions);
  const analysis = analyze(ts, program, parseOptions(entry).options);
  return (name) => {
    const file = program.getSourceFile(name);
    return {
      findings: analysis.findings(file),
      dropped: analysis.superseded(file).map(({ code }) => code),
      plan: analysis.plan(file),
    };
  };
}
