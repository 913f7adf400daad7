// The same files as a program of TypeScript 7 and as one of the JavaScript compiler.
import path from "node:path";
import { afterAll } from "vitest";
import { repositoryRoot } from "../../../testing/project.ts";
import { createProgramFactory, loadCompiler, readConfig, startTs7 } from "../../project/src/index.ts";

export const javascript = loadCompiler(path.join(repositoryRoot, "toolchains/ts6.0"));
export const ts7 = startTs7(path.join(repositoryRoot, "toolchains/ts7"));
afterAll(() => ts7.server.close());

const factories = new Map([javascript, ts7].map((api) => [api, createProgramFactory(api)]));

export function bothPrograms(configPath) {
  return [javascript, ts7].map((api) => ({ ts: api.ts, program: factories.get(api).create(readConfig(api, configPath)) }));
}
