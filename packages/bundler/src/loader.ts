// fieldwise/loader, for Turbopack and for whatever else runs webpack's loaders
import type { LoaderContext } from "webpack";
import { formatDiagnostic, INSTALLED, inputOf, mayHaveClass, rewrite, Session, type Output } from "@fieldwise/api";
import { ProjectError } from "@fieldwise/project";
import { dependenciesOf } from "./hosts/loader-dependencies.ts";
import { probeThroughLoader } from "./hosts/loader-probe.ts";
import { checkOptions, type PluginOptions } from "./options.ts";

type Context = LoaderContext<PluginOptions>;

const sessions = new Map<string, Session>();
/** The build for which each session last caught up with the disk. */
const builds = new WeakMap<Session, WeakRef<object>>();

export default function loader(this: Context, code: string, map?: string): void {
  if (INSTALLED.test(this.resourcePath) || !mayHaveClass(code)) return this.callback(null, code, map);
  const done = this.async();
  transform(this, code).then(
    (output) =>
      output ? done(null, output.code, output.map ? JSON.parse(output.map.toString()) : undefined) : done(null, code, map),
    (error: Error) => done(error instanceof ProjectError ? plain(`fieldwise: ${error.message}`) : error),
  );
}

async function transform(context: Context, code: string): Promise<Output | undefined> {
  const session = sessionFor(context);
  try {
    const unit = await session.open(context.resourcePath, probeThroughLoader(context));
    session.requireNoneStale();
    const input = unit && inputOf(unit, code, context.resourceQuery !== "");
    if (!input) return undefined;
    // Turbopack's other processes may never hear of this file, and would plan its bases without it.
    if (!context._compilation && unit.plan && unit.snapshot.isStray(unit.file)) {
      throw new ProjectError(`${unit.name} has a class to rewrite, but is in no tsconfig. Add it to "include".`);
    }
    for (const message of unit.messages) {
      context[message.severity === "error" ? "emitError" : "emitWarning"](plain(formatDiagnostic(message)));
    }
    return rewrite(input, context.resourcePath);
  } finally {
    const { files, folders } = dependenciesOf(session.watchFiles);
    for (const file of files) context.addDependency(file);
    for (const folder of folders) context.addContextDependency(folder);
  }
}

function sessionFor(context: Context): Session {
  const { tsconfig } = checkOptions(context.getOptions());
  const root = context.rootContext || process.cwd();
  const key = JSON.stringify([root, tsconfig]);
  if (!sessions.has(key)) sessions.set(key, new Session(root, tsconfig));
  const session = sessions.get(key)!;

  // Turbopack has no builds to go by.
  const build = context._compilation;
  if (build && builds.get(session)?.deref() === build) return session;
  if (build) builds.set(session, new WeakRef(build));
  session.refresh();
  const entry = context._compiler?.options?.entry;
  if (typeof entry === "object") session.expect(Object.values(entry).flatMap((description) => description.import ?? []));
  // The bundler asks again for whatever an edit has made stale, since we named its dependencies.
  session.forgetServed();
  return session;
}

function plain(message: string): Error {
  return Object.assign(new Error(message), { stack: message, hideStack: true });
}
