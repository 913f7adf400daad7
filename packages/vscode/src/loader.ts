// The plugin that VS Code gives tsserver. It hands each project that has the entry to that project's own fieldwise.
import { createRequire } from "node:module";
import type * as TS from "typescript";
import { findPluginEntry, type Compiler } from "@fieldwise/core";
import { announceFixableCodes } from "@fieldwise/editor/internals";
import { HINTS_COMMAND, type Hint, type HintsArguments } from "./hints-request.ts";
import { findInstalled } from "./installed.ts";

/** Every code that any version may have a fix for. */
const CODES = Array.from({ length: 99 }, (_, index) => 990001 + index);

const hintsOf = new WeakMap<TS.server.Project, (fileName: string, span: TS.TextSpan) => Hint[]>();
let isPrepared = false;

function loader({ typescript: ts }: { typescript: Compiler }): TS.server.PluginModule {
  return {
    create(info) {
      const { project, languageService: plain } = info;
      prepare(ts, info);
      // Each change to a tsconfig loads the plugins again.
      if (hintsOf.has(project) || !(project instanceof ts.server.ConfiguredProject)) return plain;
      if (!findPluginEntry(project.getCompilerOptions())) return plain;

      const configPath = project.getConfigFilePath();
      if (!findInstalled(configPath)) {
        project.projectService.logger.msg(`fieldwise: not installed for ${configPath}`, ts.server.Msg.Err);
        return plain;
      }
      const plugin: TS.server.PluginModuleFactory = createRequire(configPath)("fieldwise");
      const amended = plugin({ typescript: ts }).create(info);
      hintsOf.set(project, (fileName, span) => {
        const others = plain.provideInlayHints(fileName, span, {});
        return amended
          .provideInlayHints(fileName, span, {})
          .filter((hint) => !others.some(({ text, position }) => text === hint.text && position === hint.position));
      });
      return { ...amended, provideInlayHints: plain.provideInlayHints };
    },
  };
}

function prepare(ts: Compiler, { session, project: { projectService } }: TS.server.PluginCreateInfo): void {
  if (isPrepared) return;
  isPrepared = true;
  session?.addProtocolHandler(HINTS_COMMAND, (request) => {
    const { file, start, length }: HintsArguments<string> = request.arguments;
    const fileName = ts.server.toNormalizedPath(file);
    const project = projectService.getDefaultProjectForFile(fileName, false);
    return { response: (project && hintsOf.get(project)?.(fileName, { start, length })) ?? [], responseRequired: true };
  });
  // VS Code reads this list once, perhaps before any project with the entry is open.
  announceFixableCodes(ts, CODES);
}

export = loader;
