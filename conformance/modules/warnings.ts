import path from "node:path";
import ts from "typescript";
import { analyze, parseOptions } from "../../packages/core/src/index.ts";

const libraries = new Map();

/** Compiles a project in this process, and gives each finding as `FILE: MESSAGE REMEDY`. */
export function warningsIn(project) {
  const { options, fileNames } = ts.parseJsonConfigFileContent(JSON.parse(project.read("tsconfig.json")), ts.sys, project.dir);
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    if (!path.basename(name).startsWith("lib.")) return getSourceFile(name, ...rest);
    return libraries.get(name) ?? libraries.set(name, getSourceFile(name, ...rest)).get(name);
  };
  const program = ts.createProgram(fileNames, { ...options, noCheck: true }, host);
  const analysis = analyze(ts, program, parseOptions({}).options);
  const findings = program.getSourceFiles().flatMap((file) => (file.isDeclarationFile ? [] : analysis.findings(file)));
  program.emit();
  return findings.map(({ file, message, remedy }) => `${path.basename(file.fileName)}: ${message} ${remedy}`);
}
