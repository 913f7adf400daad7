// fieldwise/jest
import { createRequire } from "node:module";
import path from "node:path";
import { ProjectError } from "@fieldwise/project";
import { JestHost } from "./jest/host.ts";
import type { Transformer, TransformOptions } from "./jest/types.ts";
import { withoutFrames } from "./report.ts";

interface Settings {
  readonly transformer?: unknown;
  readonly options?: unknown;
  readonly tsconfig?: unknown;
}

const USAGE = `Write ["fieldwise/jest", { "transformer": "ts-jest", "options": { … } }], or "@swc/jest" or "babel-jest".`;

export async function createTransformer(settings: Settings | undefined): Promise<Transformer> {
  const { transformer, options = {}, tsconfig, ...rest } = settings ?? {};
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw fault(`fieldwise/jest has no option ${JSON.stringify(unknown)}. ${USAGE}`);
  if (typeof transformer !== "string") throw fault(`fieldwise/jest needs the transformer that compiles your files. ${USAGE}`);
  if (tsconfig !== undefined && typeof tsconfig !== "string") throw fault(`The "tsconfig" of fieldwise/jest must be a path.`);

  const inner = await load(transformer, options);
  const host = new JestHost(inner, tsconfig);
  const step =
    <Result>(run: (code: string, fileName: string, options: TransformOptions) => Result) =>
    (code: string, fileName: string, given: TransformOptions): Result => {
      try {
        return run.call(host, code, fileName, { ...given, transformerConfig: options });
      } catch (error) {
        throw withoutFrames(error);
      }
    };
  return { canInstrument: inner.canInstrument, getCacheKey: step(host.getCacheKey), process: step(host.process) };
}

export default { createTransformer };

const fault = (message: string): unknown => withoutFrames(new ProjectError(message));

async function load(name: string, options: unknown): Promise<Transformer> {
  const loaded = createRequire(import.meta.url)(locate(name));
  const exported = loaded.default ?? loaded;
  const transformer = exported.createTransformer ? await exported.createTransformer(options) : exported;
  if (typeof transformer?.process !== "function") throw fault(`${name} is not a Jest transformer with a "process" function.`);
  return transformer;
}

/** Jest tells a transformer its root only later. It brings babel-jest along itself. */
function locate(name: string): string {
  for (const from of [path.resolve("package.json"), import.meta.url, process.argv[1] ?? import.meta.url]) {
    try {
      return createRequire(from).resolve(name);
    } catch {
      continue;
    }
  }
  throw fault(`fieldwise/jest cannot find the transformer ${JSON.stringify(name)}. Install it.`);
}
