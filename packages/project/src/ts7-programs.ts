// Creates programs in TypeScript 7's process.
import fs from "node:fs";
import type * as TS from "typescript";
import { declarationOutputOf, presentProgram, Unsupported, type Params, type Server } from "@fieldwise/ts7";
import type { CompilerApi } from "./compiler.ts";
import { configPathOf, readConfig } from "./config.ts";
import type { ProgramFactory } from "./programs.ts";
import { readSource } from "./source.ts";

type ProgramParams = NonNullable<Params<"createSnapshot">["createPrograms"]>[number];

/** A file system may round a file's time down by this much. */
const CLOCK_SLACK_MS = 2000;

export function createTs7ProgramFactory(api: CompilerApi, server: Server): ProgramFactory {
  const readAt = new WeakMap<TS.SourceFile, number>();
  const snapshots = new FinalizationRegistry<number>((snapshot) => server.tell("release", { snapshot }));

  function isBuilt(reference: TS.ProjectReference): boolean {
    const { parsed } = readConfig(api, configPathOf(reference));
    const outputs = parsed.fileNames.flatMap((fileName) => declarationOutputOf(parsed, fileName) ?? []);
    return !parsed.options.noEmit && outputs.every((output) => fs.existsSync(output));
  }

  return {
    create({ parsed }, { rootNames = parsed.fileNames, options: overrides, overlay, referencesAsSource, host } = {}) {
      if (host) throw new Unsupported("TypeScript 7 takes no compiler host.");
      const options = { ...parsed.options, ...overrides, plugins: [], disableSourceOfProjectReferenceRedirect: true };
      const projectReferences = referencesAsSource ? undefined : parsed.projectReferences?.filter(isBuilt);
      const startedAt = Date.now();
      const created = server.start("createSnapshot", {
        fileNotifications: { invalidateAll: true },
        fileSystem: overlay?.size ? { kind: "layer", files: Object.fromEntries(overlay) } : undefined,
        createPrograms: [{ rootFiles: rootNames, compilerOptions: options, options: { projectReferences } } as ProgramParams],
      });
      // While the process parses, this one loads and reads.
      void api.ts;
      const texts = new Map(rootNames.map((fileName) => [fileName, overlay?.get(fileName) ?? readText(fileName)]));
      const { snapshot, projects } = created();
      const program = presentProgram(server, {
        id: { snapshot, project: projects[0]!.handle },
        options,
        rootNames,
        references: () => projectReferences?.map((reference) => readConfig(api, configPathOf(reference)).parsed),
        readText: (fileName) => texts.get(fileName) ?? overlay?.get(fileName) ?? readText(fileName),
      });
      snapshots.register(program, snapshot);
      for (const file of program.getSourceFiles()) if (!overlay?.has(file.fileName)) readAt.set(file, startedAt);
      return program;
    },
    hasChanged(file) {
      const time = readAt.get(file);
      const changedAt = fs.statSync(file.fileName, { throwIfNoEntry: false })?.ctimeMs ?? Infinity;
      if (time === undefined || changedAt < time - CLOCK_SLACK_MS) return false;
      return changedAt > time || readText(file.fileName) !== file.text;
    },
  };
}

export function readText(fileName: string): string | undefined {
  try {
    return readSource(fileName).text;
  } catch {
    return undefined;
  }
}
