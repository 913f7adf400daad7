// What an instrumented program calls: it notes each use of a field that comes before one of the field's declarations.

/** `test` only asks whether the field is there, and `truth` whether it is true; `update` only stores its result back; `default` is `??=`. */
export type Use = "read" | "test" | "truth" | "brand" | "write" | "default" | "update" | "read and write" | "copy";
export type Declaration = "value" | "falsy" | "placeholder" | "bare" | "accessor";

/** Stands for each public key. */
const ANY_KEY = "*";

export interface EarlyUse {
  key: string;
  /** An `initializer` is an earlier declaration's own write. */
  use: Use | "initializer";
  declaration: Declaration;
  /** Nothing had written the field yet. */
  wasUnset: boolean;
  /** It came before the initializers of the declaring class began. */
  byBase: boolean;
  /** It is written above the declaring class, as a base's code is. */
  isAbove: boolean;
  /** It came from code that no checker can know will run. */
  unseen: boolean;
  /** The place of the construction among those of the run; -1 while the classes are defined. */
  attempt: number;
}

interface History {
  /** How many of its classes have begun their initializers. */
  level: number;
  /** The keys that hold a value. */
  written: Set<string>;
  /** Of those, the keys whose value an update has made of `undefined`. Reading that is reading an unset field. */
  updatedUnset: Set<string>;
  uses: (Pick<EarlyUse, "key" | "use" | "wasUnset" | "unseen"> & { level: number; place: number })[];
}

const WRITES = ["write", "default", "update", "read and write", "copy", "initializer"];
export const writes = ({ use }: Pick<EarlyUse, "use">) => WRITES.includes(use);

export const tests = ({ use }: Pick<EarlyUse, "use">) => use === "test" || use === "truth";

export type Watcher = ReturnType<typeof createWatcher>;

/** With `flip`, every condition takes its answer from that, so that runs take paths which the values would rule out. */
export function createWatcher(flip?: () => boolean) {
  const histories = new WeakMap<object, History>();
  const facts = { earlyUses: [] as EarlyUse[], hasOutsideEffect: false, attempt: -1 };
  let unseen = false;

  const historyOf = (subject: object) =>
    histories.get(subject) ??
    histories.set(subject, { level: 0, written: new Set(), updatedUnset: new Set(), uses: [] }).get(subject)!;

  function use<T extends object>(subject: T, key: string, kind: EarlyUse["use"], place = Infinity) {
    if (Object(subject) !== subject) return subject;
    if (typeof subject === "function" && kind !== "initializer" && writes({ use: kind })) facts.hasOutsideEffect = true;
    const { level, uses, written, updatedUnset } = historyOf(subject);
    uses.push({
      key,
      use: kind,
      level,
      place,
      unseen,
      wasUnset: !written.has(key) || (kind === "read" && updatedUnset.has(key)),
    });
    if (kind === "update" && !written.has(key)) updatedUnset.add(key);
    else if (kind === "write" || kind === "initializer") updatedUnset.delete(key);
    if (writes({ use: kind })) written.add(key);
    return subject;
  }

  return {
    facts,
    use,
    begin: (subject: object) => void historyOf(subject).level++,
    erase: (subject: object, key: string) => void historyOf(subject).written.delete(key),
    declare(subject: object, key: string, declaration: Declaration, classPlace: number) {
      const history = historyOf(subject);
      for (const { level, place, ...earlier } of history.uses) {
        const isSameKey = earlier.key === key || (earlier.key === ANY_KEY && declaration === "bare" && !key.startsWith("#"));
        // A subclass's value in place of its base's is no loss.
        if (!isSameKey || (earlier.use === "initializer" && declaration !== "bare")) continue;
        facts.earlyUses.push({
          ...earlier,
          key,
          declaration,
          byBase: level < history.level,
          isAbove: place < classPlace,
          attempt: facts.attempt,
        });
      }
      if (declaration !== "bare") use(subject, key, "initializer");
    },
    copying: (assign: typeof Object.assign, isLiteral: boolean) => (target: object, source: object) => {
      // A base that returns a copy of `this`.
      if (histories.has(source)) histories.set(target, historyOf(source));
      else {
        // Which keys the data has is the run's to decide, as a condition is.
        const varies = flip && !isLiteral;
        for (const key of varies && flip() ? [] : Reflect.ownKeys(source))
          use(target, typeof key === "symbol" ? key.description! : key, "copy");
        if (varies) use(target, ANY_KEY, "copy");
      }
      return assign(target, source);
    },
    standsFor: <T extends object>(proxy: T, target: object) => (histories.set(proxy, historyOf(target)), proxy),
    unseen<T>(run: () => T): T {
      const outer = unseen;
      unseen = true;
      try {
        return run();
      } finally {
        unseen = outer;
      }
    },
    branch: (condition: unknown) => (flip ? flip() : condition),
    outside: <T>(value: T) => ((facts.hasOutsideEffect = true), value),
  };
}
