// Runs the program that backs a verdict.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { build } from "esbuild";
import { ALL_PACKAGES } from "../corpus/packages.mjs";
import { analyze, importSource, openProject, ts } from "../support/program.mjs";
import { packageDir } from "../support/workspace.mjs";

const { applyPlan } = await importSource("packages/text/src/index.ts");

/** The package's source under `split`. */
function rewritten(name, useDefineForClassFields) {
  const program = openProject(packageDir(name))({ compilerOptions: { useDefineForClassFields } });
  const analysis = analyze(program, {}, { portable: true });
  return {
    name: "rewritten",
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path: fileName }) => {
        const file = program.getSourceFile(fileName);
        const plan = file && analysis.plan(file);
        return plan && { contents: applyPlan(file.text, plan, fileName).code, loader: "ts" };
      }),
  };
}

const compiledByTsc = (baseName, useDefineForClassFields) => ({
  name: "tsc",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path: fileName }) => {
      if (path.basename(fileName) !== baseName) return undefined;
      const compilerOptions = { target: "es2022", module: "esnext", useDefineForClassFields };
      return { contents: ts.transpileModule(fs.readFileSync(fileName, "utf8"), { compilerOptions }).outputText };
    }),
});

/** An import that is unwanted or not installed becomes an object whose every member does nothing. */
const absentImports = (unwanted) => ({
  name: "absent imports",
  setup({ onResolve, onLoad, resolve }) {
    onResolve({ filter: /./ }, async ({ path: name, kind, resolveDir, importer, pluginData }) => {
      if (pluginData) return undefined;
      const { errors } = await resolve(name, { kind, resolveDir, importer, pluginData: true });
      return errors.length || (importer !== "<stdin>" && unwanted?.test(name)) ? { path: name, namespace: "absent" } : undefined;
    });
    onLoad({ filter: /./, namespace: "absent" }, () => ({
      contents: "module.exports = Object.create(new Proxy({}, { get: () => function () { return () => {}; } }));",
    }));
  },
});

async function load({ source, without, first, byTsc }, useDefineForClassFields, withPlugin = false) {
  const [name, ...file] = source.split("/");
  const { experimentalDecorators, paths } = ALL_PACKAGES.find((entry) => entry.name === name).options ?? {};
  const outfile = path.join(packageDir(name), "bundles", `${file.at(-1)}.${useDefineForClassFields}.${withPlugin}.cjs`);
  const contents = `${first ? `require("./${first}");` : ""} module.exports = require("./${file.join("/")}");`;
  await build({
    absWorkingDir: packageDir(name),
    stdin: { contents, resolveDir: path.join(packageDir(name), "src") },
    outfile,
    bundle: true,
    platform: "node",
    target: "es2022",
    logLevel: "error",
    tsconfigRaw: { compilerOptions: { experimentalDecorators, paths, useDefineForClassFields } },
    plugins: [
      absentImports(without),
      ...(byTsc ? [compiledByTsc(file.at(-1), useDefineForClassFields)] : []),
      ...(withPlugin ? [rewritten(name, useDefineForClassFields)] : []),
    ],
  });
  return createRequire(import.meta.url)(outfile);
}

/** A fault of define semantics must also vanish without them, or the program shows something else. */
export async function prove(verdict) {
  const { define = false, shows } = verdict;
  return Boolean(shows(await load(verdict, define))) && !(define && shows(await load(verdict, false)));
}

/** Whether the program of a verdict on 990011 gives another result with the plugin. */
export async function proveChange(verdict) {
  const { define = false, differs } = verdict;
  return !isDeepStrictEqual(differs(await load(verdict, define)), differs(await load(verdict, define, true)));
}
