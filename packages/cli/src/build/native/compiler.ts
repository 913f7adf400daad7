// TypeScript 7 runs in a process of its own, which its package's API starts.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type * as Native from "typescript-7/async";
import type * as NativeFiles from "typescript-7/fs";
import type { InstalledTypeScript } from "@fieldwise/project";
import type { Server } from "@fieldwise/ts7";
import { CommandError } from "../../outcome.ts";
import { detailsOf, severityOf, type Problem, type Remark } from "../../problems/problem.ts";

export interface NativeCompiler {
  readonly installed: InstalledTypeScript;
  readonly createFileSystemLayer: typeof NativeFiles.createFileSystemLayer;
  /** `server` is set if the work shares that process. Otherwise it has one of its own. */
  use<T>(work: (api: Native.API, server?: Server) => Promise<T>): Promise<T>;
}

export async function loadNativeCompiler(installed: InstalledTypeScript, server?: Server): Promise<NativeCompiler> {
  const require = createRequire(path.join(installed.directory, "package.json"));
  const { name, exports } = require("./package.json");
  if (!exports?.["./async"] || !exports["./fs"]) {
    throw new CommandError(`TypeScript ${installed.version} lacks the API that the build needs. Use 7.1 or later.`);
  }
  const load = async (entry: string): Promise<unknown> => {
    const fileName = require.resolve(`${name}/${entry}`);
    // Having a server shows that this Node can `require` a module, which is the quicker way.
    return server ? require(fileName) : import(pathToFileURL(fileName).href);
  };
  const { API } = (await load("async")) as typeof Native;
  const { createFileSystemLayer } = (await load("fs")) as typeof NativeFiles;
  const shared = server && new API({ transport: server.transport });
  return {
    installed,
    createFileSystemLayer,
    async use(work) {
      if (shared && server.isRunning) return work(shared, server);
      const api = new API({ cwd: process.cwd() });
      try {
        return await work(api);
      } finally {
        await api.close();
      }
    },
  };
}

export function fromNativeDiagnostic(diagnostic: Native.Diagnostic): Problem {
  const messageOf = ({ text, messageChain = [] }: Native.Diagnostic): Parameters<typeof detailsOf>[0] => ({
    text,
    causes: messageChain.map(messageOf),
  });
  return {
    ...remarkOf(diagnostic),
    code: diagnostic.code,
    severity: severityOf(diagnostic.category),
    details: detailsOf(messageOf(diagnostic)),
    related: diagnostic.relatedInformation?.map(remarkOf) ?? [],
  };
}

function remarkOf({ text: message, fileName, startPosition: from, endPosition: to, sourceLines }: Native.Diagnostic): Remark {
  if (!fileName || !from || !to) return { message };
  const lineText = sourceLines?.[0]?.text.trimEnd() ?? "";
  return {
    message,
    place: {
      fileName,
      lineText,
      line: from.line + 1,
      column: from.character + 1,
      endLine: to.line + 1,
      endColumn: to.character + 1,
    },
  };
}
