// The hooks that Rollup and Vite share.
import type { Plugin, PluginContext, TransformPluginContext } from "rollup";
import {
  describeMessage,
  inputOf,
  INSTALLED,
  isTypeScript,
  realName,
  orProjectError,
  rewrite,
  withoutQuery,
  type Message,
  type Output,
  type Probe,
  type Session,
  type Unit,
} from "@fieldwise/api";
import { ProjectError, readSource } from "@fieldwise/project";

/** Plugins that lower TypeScript in a `transform` hook with no state, which makes them safe to probe. */
const COMPILERS = ["esbuild", "swc", "vite:esbuild", "vite:oxc"];

export function probeThrough(plugins: readonly Pick<Plugin, "name" | "transform">[], context: PluginContext): Probe {
  return async (code, fileName) => {
    const { transform } = plugins.find(({ name }) => COMPILERS.includes(name)) ?? {};
    const result = await (typeof transform === "object" ? transform.handler : transform)?.call(
      context as TransformPluginContext,
      code,
      fileName,
    );
    return typeof result === "string" ? result : result?.code;
  };
}

/** Rolldown refuses a file that is not UTF-8 before any `transform` sees it. */
export function loadUtf16(id: string): string | undefined {
  const source = isTypeScript(id) && !INSTALLED.test(id) && realName(id) ? readSource(id) : undefined;
  return source?.encoding.startsWith("utf16") ? source.text : undefined;
}

export function startBuild(session: Session, input: string | readonly string[] | Record<string, string> | undefined): void {
  session.refresh();
  session.expect(typeof input === "string" ? [input] : Object.values(input ?? {}));
  // A broken set-up is reported by the first file that needs it.
  orProjectError(() => session.takeStale());
}

export async function transform(
  context: TransformPluginContext,
  session: Session,
  probe: Probe,
  code: string,
  id: string,
): Promise<Output | undefined> {
  const fileName = withoutQuery(id);
  const unit = await session.open(fileName, probe);
  const input = unit && inputOf(unit, code, fileName !== id);
  if (!input) return undefined;
  report(context, unit, code === unit.file.text);
  return rewrite(input, fileName);
}

export function endBuild(context: PluginContext, session: Session, failure: Error | undefined): void {
  // A file that is not in the bundle, such as one imported for its types, can still change a plan.
  for (const fileName of session.watchFiles) context.addWatchFile(fileName);
  const [stale] = failure ? [] : session.takeStale();
  if (stale !== undefined) throw session.tooLate(stale);
}

/** A fault of the set-up needs no stack. */
export async function plainly<T>(context: PluginContext, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    return context.error({ message: error.message, stack: "" });
  }
}

/** With `canFrame` the bundler holds the same text, and draws its own code frame. */
export function report(context: Pick<TransformPluginContext, "warn" | "error">, { messages }: Unit, canFrame: boolean): void {
  const send = (how: "warn" | "error", first: Message, others: readonly Message[]): void => {
    const { file, line, column } = first.place;
    const more = others.map((other) => `\n${file}(${other.place.line},${other.place.column + 1}): ${describeMessage(other)}`);
    // Rollup turns `code` into `pluginCode`. Vite's dev server would take a log that has that for one it has framed already.
    const log = { message: describeMessage(first) + more.join(""), code: first.code, id: file, stack: "" };
    if (canFrame) context[how](log, { line, column });
    else context[how]({ ...log, loc: { file, line, column } });
  };
  for (const message of messages) if (message.severity === "warning") send("warn", message, []);
  // The first error ends the build, so it carries the rest.
  const [first, ...others] = messages.filter(({ severity }) => severity === "error");
  if (first) send("error", first, others);
}
