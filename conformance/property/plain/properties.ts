// The properties that need no reference: each compares the plugin's output with plain tsc's, by what tsc's own run does.
import type { Build, Compiled, Emitter } from "../harness/compile.ts";
import { execute, start } from "../harness/execute.ts";
import { createHost, randomBits } from "../harness/host.ts";
import type { Problem } from "../harness/properties.ts";
import { hasNativeFields, kindOf, LIBRARY_FIELD, nodesOf, type Program } from "../model.ts";
import { assignsParametersTwice } from "../reference/lowering.ts";
import { createWatcher, tests, writes, type EarlyUse } from "./watcher.ts";

/** Runs that take random paths: a few for every program, and many before a program is said to fail. */
const FEW = 6;
const MANY = 1500;

/** A difference from JavaScript's order that would remove a fault. */
function isMend({ key, use, declaration, wasUnset, byBase, isAbove }: EarlyUse) {
  // JavaScript throws at a `#private` member or an auto-accessor that is not there yet.
  if ((key.startsWith("#") || declaration === "accessor") && use !== "brand") return true;
  if (declaration === "bare") return writes({ use });
  if (declaration === "placeholder" && writes({ use }) && use !== "copy") return true;
  // The base's own `if (this.debug)` is there to be told what the subclass says.
  if (wasUnset && use === "truth" && isAbove && declaration === "value") return true;
  return wasUnset && (use === "read" || use === "read and write" || (!byBase && use !== "write" && use !== "copy"));
}

/** The differences that the rules allow under `split` with no diagnostic. */
const EXCEPTIONS = {
  "a default stands in for the base's": ({ use, wasUnset }: EarlyUse) => !wasUnset && use !== "write" && use !== "copy",
  "a test in the base's own code finds the field": (early: EarlyUse) => tests(early) && early.isAbove,
  "only unseen code comes to the field": ({ unseen }: EarlyUse) => unseen,
};

/** Written in an initializer, a read counts even after a write. The compiler rejects it too. */
const readsOwnWrite = ({ earlyUses }: { earlyUses: EarlyUse[] }) =>
  earlyUses.some(
    (read) =>
      read.use === "read" && !read.byBase && earlyUses.some((write) => write.key === read.key && writes(write) && !write.byBase),
  );

const hasTag = (program: Program) => [...nodesOf(program.classes)].some(({ tag }) => tag === "beforeSuper");

export function againstPlain(program: Program, compiled: Compiled, marks: Set<string>) {
  const { order } = program.settings;

  function watch(seed?: number, subject = program) {
    const flip = seed === undefined ? undefined : randomBits(seed);
    const watcher = createWatcher(flip);
    const host = createHost(subject, { watcher, isPure: !flip, flip });
    start(subject, compiled.instrumented(), compiled.suffix, host);
    const threw = host.trace.some((line) => /^threw \w+Error/.test(line));
    return { ...watcher.facts, threw, threwOnPurpose: host.trace.some((line) => /^(threw L|caught)/.test(line)) };
  }

  function somePath(runs: number, has: (facts: ReturnType<typeof watch>) => boolean, subject = program) {
    for (let seed = 1; seed <= runs; seed++) if (has(watch(seed, subject))) return true;
    return false;
  }

  const hasMend = ({ threw, earlyUses }) => threw || earlyUses.some(isMend);
  /** A test of an unset field is a mend if it leads to a throw. */
  const mayLeadToThrow = (subject = program) =>
    somePath(MANY, ({ earlyUses }) => earlyUses.some((early) => tests(early) && early.wasUnset), subject) &&
    somePath(MANY, ({ threwOnPurpose }) => threwOnPurpose, subject) &&
    marks.add("plain: a test of an unset field may lead to a throw");
  const finished = async (output) => (await execute(program, output, compiled.suffix, { isPure: true })).finished;
  const difference = (expected: string[] = [], actual: string[] = []) => {
    const line = Array.from({ length: Math.max(expected.length, actual.length) }).findIndex(
      (_, at) => expected[at] !== actual[at],
    );
    return line < 0 ? undefined : `Plain tsc: ${expected[line]}\nActual:    ${actual[line]}`;
  };

  /** Under `minimal`, a program with nothing to mend has the same bytes. */
  function sameBytes({ output }: Build, emitter: Emitter): Problem {
    // That a library might call in does not count.
    const quiet = { ...program, base: { ...program.base, calls: [], peeks: false } };
    if (hasTag(program) || somePath(FEW, hasMend, quiet)) return undefined;
    if ([...compiled.plain()].join() === [...output].join()) return void marks.add("plain: nothing to mend, same bytes");
    if (somePath(MANY, hasMend, quiet) || mayLeadToThrow(quiet)) return undefined;
    // No run constructs such a class, but a subclass in another project would.
    if (program.classes.some(({ abstract, id }) => abstract && !program.classes.some(({ parent }) => parent === id)))
      return void marks.add("plain: other bytes, and an abstract class has no subclass");
    if (program.settings.policy !== "lexical" && somePath(MANY, readsOwnWrite, quiet))
      return void marks.add("plain: other bytes, since the policy moves a field that an initializer writes and then reads");
    if (
      program.classes.some(
        (cls) => cls.form === "mixin" && cls.members.some(({ name, value }) => kindOf(name) === "field" && !value),
      )
    )
      return void marks.add("plain: other bytes, and a mixin's field without a value may meet any base");
    const readsWhatBaseSet = ({ earlyUses }) => earlyUses.some((early) => early.key === LIBRARY_FIELD && !early.unseen);
    if (program.base.kind === "any" && somePath(MANY, readsWhatBaseSet, quiet))
      return void marks.add("plain: other bytes, since nothing shows that a base typed any sets the field");
    // A bundler may assign parameter properties after the fields where tsc, which lowers them here, does so before.
    const isLoweredByTsc = !hasNativeFields(program.settings);
    if (emitter === "text" && isLoweredByTsc && program.classes.some(({ ctor }) => ctor?.properties.length))
      return void marks.add("plain: other bytes, since a bundler may assign parameter properties later than tsc");
    return { property: "same bytes", detail: "No path of tsc's output has anything to mend, and yet the output differs." };
  }

  async function compareValues({ output, findings, rewritten }: Build): Promise<Problem> {
    const [expected, actual] = [await finished(compiled.plain()), await finished(output)];
    const differences = expected.map((lines, index) => difference(lines, actual[index]));
    const real = watch();
    const note = (label: string) => void marks.add(`plain: ${label}${rewritten ? ", rewritten" : ""}`);

    // Where the run reads nothing unset, undoes no write and has no outside effect, the finished objects are the same.
    const isClean = (attempt: number) => !real.earlyUses.some((early) => early.attempt === attempt || early.attempt < 0);
    // A construction that is mended gets further than its crash, to effects that this run cannot show.
    const followsCrash = (attempt: number) => real.threw && program.main.slice(0, attempt).some((_, at) => !expected[at]?.length);
    const clean = real.hasOutsideEffect
      ? []
      : [...program.main.keys()].filter((attempt) => isClean(attempt) && expected[attempt]?.length && !followsCrash(attempt));
    const changed = clean.find((attempt) => differences[attempt]);
    if (changed === undefined && clean.length > 0) note("a clean run, same objects");
    if (changed !== undefined) {
      const movesField = ({ earlyUses, threw }) => threw || earlyUses.some((early) => !early.byBase && isMend(early));
      if (program.classes.some((cls) => cls.ctor?.properties.length && assignsParametersTwice(program, cls)))
        return void marks.add("plain: a clean run, but tsc assigns a parameter property twice");
      if (program.settings.policy === "lexical" || !somePath(MANY, movesField))
        return { property: "same objects", detail: `Construction ${changed + 1}:\n${differences[changed]}` };
      marks.add("plain: a clean run, but the policy moves a field for another path");
    }

    // Under `split`, a program with nothing to mend and no diagnostic ends with the same values.
    if (order !== "split" || findings.length > 0 || hasTag(program) || hasMend(real) || somePath(FEW, hasMend)) return undefined;
    const detail = differences.find(Boolean);
    if (!detail) return note("nothing to mend, same values");
    // A construction that throws never comes to the declaration, so only another path shows what was used before it.
    const occurs = (applies) =>
      real.earlyUses.some(applies) || (real.threwOnPurpose && somePath(MANY, ({ earlyUses }) => earlyUses.some(applies)));
    const exception = Object.entries(EXCEPTIONS).find(([, applies]) => occurs(applies));
    if (exception) return void marks.add(`plain: other values, since ${exception[0]}`);
    const readsBare = real.earlyUses.some((early) => early.declaration === "bare" && early.use === "read" && !early.byBase);
    if (program.settings.policy !== "lexical" && readsBare)
      return void marks.add("plain: other values, since the policy moves the initializer that gives a field its value");
    return somePath(MANY, hasMend) || mayLeadToThrow() ? undefined : { property: "same values", detail };
  }

  return async (build: Build, emitter: Emitter): Promise<Problem> =>
    (order === "minimal" && sameBytes(build, emitter)) || compareValues(build);
}
