// What must hold of every program.
import type { Program } from "../model.ts";
import { againstPlain } from "../plain/properties.ts";
import { faultsOf } from "../reference/faults.ts";
import { interpret, type Expectation } from "../reference/interpret.ts";
import { looseKeys } from "../reference/keys.ts";
import { EMITTERS, nameIn, type Build, type Compiled, type Emitter } from "./compile.ts";
import { execute } from "./execute.ts";
import type { Host } from "./host.ts";
import { checkMinified } from "./minified.ts";

export interface Failure {
  property:
    | "no crash"
    | "behaviour"
    | "key order"
    | "no unset read"
    | "no false diagnostic"
    | "no missed fault"
    | "native output"
    | "reference"
    | "same objects"
    | "same values"
    | "same bytes"
    | "minified"
    | "tree-shaking";
  emitter: Emitter;
  detail: string;
  /** The output that it was found in. */
  code?: string;
}

export interface Verdict {
  failure?: Failure;
  /** Labels for the run's statistics. */
  marks: string[];
}

export async function judge(program: Program, compiled: Compiled, emitters: readonly Emitter[] = EMITTERS): Promise<Verdict> {
  const marks = new Set<string>();
  const checkAgainstPlain = againstPlain(program, compiled, marks);
  for (const emitter of emitters) {
    let build: Build;
    try {
      build = compiled.build(emitter);
    } catch (error) {
      return { failure: { property: "no crash", emitter, detail: (error as Error).stack! }, marks: [] };
    }
    // The rules leave it to the analysis to see what `minimal` must mend. "same bytes" and "no unset read" bound it.
    const judged = build.moved ? structuredClone({ ...program, moved: build.moved }) : program;
    const expected = interpret(judged);
    let problem =
      checkDiagnostics(program, build, expected, marks) ?? (await checkOutput(judged, compiled, build, expected, marks));
    if (program.settings.order !== "native" && mayRun(build)) {
      problem ??= await checkAgainstPlain(build, emitter);
      // Minifying is slow, so each program does it for one of the emitters.
      if (emitter === EMITTERS[program.coins % 2]) problem ??= await checkMinified(program, compiled, build, marks);
    }
    if (problem) return { failure: { ...problem, emitter, code: [...build.output.values()].join("\n") }, marks: [] };
    if (emitter === "tree") {
      const { findings } = build;
      marks.add(findings.some(isError) ? "rejected" : findings.length > 0 ? "accepted with a warning" : "accepted");
      for (const { code } of findings) marks.add(`reported ${code}`);
    }
  }
  return { marks: [...marks] };
}

export type Problem = Pick<Failure, "property" | "detail"> | undefined;

const isError = ({ severity }) => severity === "error";
const mayRun = ({ findings }: Build) => !findings.some((finding) => isError(finding) || finding.code === 990010);
const describe = ({ severity, code, message }) => `${severity} ${code}: ${message}`;

function checkDiagnostics(program: Program, { findings }: Build, { unsetReads }: Expectation, marks: Set<string>): Problem {
  const faults = faultsOf(program);
  for (const finding of findings) {
    // It says that the class was left as it is, which is never untrue.
    if (finding.code === 990010) continue;
    const field = finding.code === 990011 ? finding.subject.flags?.[0] : finding.subject.target;
    const target = field?.name && nameIn(field.name.getText());
    const matching = faults.filter(({ codes, name }) => codes.includes(finding.code) && (!name || !target || name === target));
    if (matching.length === 0) return { property: "no false diagnostic", detail: `No such fault: ${describe(finding)}` };
    if (isError(finding) && !matching.some(({ mayBeError }) => mayBeError))
      return { property: "no false diagnostic", detail: `A warning at most: ${describe(finding)}` };
  }
  if (findings.some(({ code }) => code !== 990011)) return undefined;
  const due = faults.filter(({ certain }) => certain);
  for (const { limit } of [...unsetReads, ...due]) if (limit) marks.add(`unreported, by ${limit}`);
  const unset = unsetReads.find(({ limit }) => !limit);
  if (unset) return { property: "no unset read", detail: `No diagnostic, but it uses ${unset.what} too soon.` };
  const missed = due.find(({ limit }) => !limit);
  return (
    missed && {
      property: "no missed fault",
      detail: `No diagnostic, but ${missed.codes.join(" or ")} is due${missed.name ? ` for ${missed.name}` : ""}.`,
    }
  );
}

async function checkOutput(
  program: Program,
  compiled: Compiled,
  build: Build,
  expected: Expectation,
  marks: Set<string>,
): Promise<Problem> {
  const { output, rewritten } = build;
  if (program.settings.order === "native") {
    if (rewritten || [...compiled.plain()].join() !== [...output].join())
      return { property: "native output", detail: "The output is not the compiler's own." };
    // This checks the interpreter itself, against tsc.
    const problem = compareRuns(program, expected, await execute(program, output, compiled.suffix));
    marks.add("native").add(extentOf("native", expected));
    return problem && { property: "reference", detail: problem.detail };
  }
  if (!mayRun(build)) return undefined;
  const actual = await execute(program, output, compiled.suffix);
  // Allowing either value cuts the trace short, so it is only for the programs that need it.
  const nearest = compareRuns(program, expected, actual) ? interpret(program, true) : expected;
  marks.add(extentOf(program.settings.order, nearest));
  if (rewritten) marks.add(`${program.settings.order}, rewritten`);
  return compareRuns(program, nearest, actual);
}

/** How much of the trace is compared, and why no more. */
const extentOf = (label: string, { unspecified }: Expectation) =>
  unspecified ? `${label}, compared up to ${unspecified}` : `${label}, compared in full`;

function compareRuns(program: Program, { host: expected, unspecified }: Expectation, actual: Host): Problem {
  const length = unspecified ? expected.trace.length : Math.max(expected.trace.length, actual.trace.length);
  for (let line = 0; line < length; line++) {
    if (expected.trace[line] === actual.trace[line]) continue;
    const before = expected.trace.slice(Math.max(0, line - 6), line).join(" | ");
    return {
      property: "behaviour",
      detail: `After: ${before}\nExpected: ${expected.trace[line]}\nActual:   ${actual.trace[line]}`,
    };
  }
  const loose = looseKeys(program);
  for (const [index, keys] of expected.keyOrders.entries()) {
    const [wanted, found] = [keys, actual.keyOrders[index]].map((order) => order.filter((key) => !loose.has(key)).join());
    if (wanted !== found) return { property: "key order", detail: `Expected: ${wanted}\nActual:   ${found}` };
  }
  return undefined;
}
