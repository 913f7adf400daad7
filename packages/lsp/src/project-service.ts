// tsserver's own project service, in this process. It finds a file's tsconfig, follows references, keeps programs up to date
// and watches the disk, so the language server and the plugin see the same program.
import type * as TS from "typescript";
import type { Compiler } from "@fieldwise/core";
import type { CompilerApi } from "@fieldwise/project";

export interface ServiceListener {
  /** A file that is not open, or a tsconfig, has changed. */
  onDiskChange(): void;
  onFailure(message: string): void;
}

/** tsserver lets 2.5 s pass before it tells of a change on disk, while TypeScript 7 has long since shown its part. */
const LONGEST_DELAY_MS = 250;

export function createProjectService(api: CompilerApi, listener: ServiceListener): TS.server.ProjectService {
  const { ts } = api;
  if (api.bundledLibs) acceptNewerLibs(ts);
  const ignore = (): void => {};
  return new ts.server.ProjectService({
    host: createHost(api, listener),
    logger: {
      msg(message, type) {
        if (type === ts.server.Msg.Err) listener.onFailure(message);
      },
      hasLevel: () => false,
      loggingEnabled: () => false,
      getLogFileName: () => undefined,
      close: ignore,
      perftrc: ignore,
      info: ignore,
      startGroup: ignore,
      endGroup: ignore,
    },
    eventHandler({ eventName }) {
      if (eventName === ts.server.ProjectsUpdatedInBackgroundEvent) listener.onDiskChange();
    },
    cancellationToken: { isCancellationRequested: () => false },
    useSingleInferredProject: true,
    useInferredProjectPerProjectRoot: false,
    suppressDiagnosticEvents: true,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    session: undefined,
  });
}

/** TypeScript 7 has values of `lib` that its stand-in would drop, leaving the program without built-in types. */
function acceptNewerLibs(ts: Compiler): void {
  const { libMap } = ts as Compiler & { libMap: Map<string, string> };
  libMap.get = (name) => Map.prototype.get.call(libMap, name) ?? (name.startsWith("es") ? "lib.esnext.d.ts" : undefined);
}

function createHost({ ts, bundledLibs }: CompilerApi, listener: ServiceListener): TS.server.ServerHost {
  const sys = ts.sys as TS.server.ServerHost;
  return {
    ...sys,
    // Without it, no plugin of the tsconfig is loaded.
    require: undefined,
    // Projects are updated on a timer, where an exception would end the process.
    setTimeout: (callback, delay, ...args) =>
      setTimeout(
        () => {
          try {
            callback(...args);
          } catch (error) {
            listener.onFailure(`fieldwise: updating a project failed: ${(error as Error).stack}`);
          }
        },
        Math.min(delay, LONGEST_DELAY_MS),
      ),
    clearTimeout,
    setImmediate,
    clearImmediate,
    ...(bundledLibs && {
      getExecutingFilePath: () => `${bundledLibs.directory}/typescript.js`,
      fileExists: (fileName) => bundledLibs.files.has(fileName) || sys.fileExists(fileName),
      readFile: (fileName) => bundledLibs.files.get(fileName) ?? sys.readFile(fileName),
      // They cannot change, and the folder that they claim to be in does not exist.
      watchFile: (fileName, ...rest) => (bundledLibs.files.has(fileName) ? { close() {} } : sys.watchFile(fileName, ...rest)),
      watchDirectory: (folder, ...rest) =>
        bundledLibs.directory.startsWith(folder) ? { close() {} } : sys.watchDirectory(folder, ...rest),
    }),
  };
}
