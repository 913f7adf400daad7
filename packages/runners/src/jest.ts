// fieldwise/jest
import { createRequire } from "node:module";
import path from "node:path";
import { Session } from "@fieldwise/api";
import { ProjectError } from "@fieldwise/project";
import { JestHost, type Request } from "./jest/host.ts";
import type { Transformer, TransformOptions } from "./jest/types.ts";
import { withoutFrames } from "./report.ts";

interface Settings {
  readonly transformer?: unknown;
  readonly options?: unknown;
  readonly tsconfig?: unknown;
}

const USAGE = `Write ["fieldwise/jest", { "transformer": "ts-jest", "options": { … } }], or "@swc/jest" or "babel-jest".`;

/** One for each of Jest's projects. They outlive the transformers, which Jest makes anew for each test file. */
const hosts = new Map<string, JestHost>();

export async function createTransformer(settings: Settings | undefined): Promise<Transformer> {
  const { transformer, options = {}, tsconfig, ...rest } = settings ?? {};
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw fault(`fieldwise/jest has no option ${JSON.stringify(unknown)}. ${USAGE}`);
  if (typeof transformer !== "string") throw fault(`fieldwise/jest needs the transformer that compiles your files. ${USAGE}`);
  if (tsconfig !== undefined && typeof tsconfig !== "string") throw fault(`The "tsconfig" of fieldwise/jest must be a path.`);

  const inner = await load(transformer, options);
  const step =
    <Result>(run: (host: JestHost, request: Request) => Result) =>
    (code: string, fileName: string, given: TransformOptions): Result => {
      const { rootDir, id } = given.config;
      const key = JSON.stringify([rootDir, id, settings]);
      if (!hosts.has(key)) hosts.set(key, new JestHost(new Session(rootDir, tsconfig?.replace("<rootDir>", "."))));
      try {
        return run(hosts.get(key)!, { inner, code, fileName, options: { ...given, transformerConfig: options } });
      } catch (error) {
        throw withoutFrames(error);
      }
    };
  return {
    canInstrument: inner.canInstrument,
    getCacheKey: step((host, request) => host.getCacheKey(request)),
    process: step((host, request) => host.process(request)),
  };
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
