// The compiler and the analysis, in this process.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import { repository } from "./workspace.mjs";

export const ts = createRequire(path.join(repository, "toolchains/ts6.0/"))("typescript");

/** Node 20 cannot import TypeScript, so a module of the repository is bundled first. Checkouts may share the workspace. */
export async function importSource(file) {
  const outfile = path.join(repository, "node_modules/.cache", `bench-${process.pid}-${file.replaceAll("/", "-")}.cjs`);
  await build({ absWorkingDir: repository, entryPoints: [file], outfile, bundle: true, platform: "node", logLevel: "error" });
  try {
    return createRequire(import.meta.url)(outfile);
  } finally {
    fs.rmSync(outfile);
  }
}

const core = await importSource("packages/core/src/index.ts");

export const { ORDERS } = core;
export const analyze = (program, entry = {}, settings = {}) =>
  core.analyze(ts, program, core.parseOptions(entry).options, settings);

/**
 * Returns a function that makes the program of `dir`, with other options or with the text of some files replaced.
 * Unchanged files are parsed once.
 */
export function openProject(dir) {
  const { config } = ts.readConfigFile(path.join(dir, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, dir);
  const host = ts.createCompilerHost(options);
  const parsed = new Map();
  return ({ compilerOptions, texts } = {}) =>
    ts.createProgram(
      fileNames,
      { ...options, ...compilerOptions },
      {
        ...host,
        getCurrentDirectory: () => dir,
        getSourceFile(name, language) {
          if (texts?.has(name)) return ts.createSourceFile(name, texts.get(name), language);
          if (!parsed.has(name) && fs.existsSync(name)) parsed.set(name, host.getSourceFile(name, language));
          return parsed.get(name);
        },
      },
    );
}

export const ownFiles = (program) =>
  program
    .getRootFileNames()
    .map((name) => program.getSourceFile(name))
    .filter((file) => !file.isDeclarationFile);

export const lineOf = (file, position) => file.getLineAndCharacterOfPosition(position).line + 1;
