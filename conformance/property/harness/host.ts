// The world outside a generated program. A compiled program and the interpreter each get a fresh one.
import {
  classOf,
  GLOBALS,
  hasNativeFields,
  HELPER_NAMES,
  isPrivate,
  kindOf,
  LIBRARY_FIELD,
  MANGLED,
  SYMBOL,
  TAGGED,
  type Base,
  type Program,
} from "../model.ts";
import { createWatcher, type Watcher } from "../plain/watcher.ts";

export type Host = ReturnType<typeof createHost>;

export interface HostSettings {
  /** No answer depends on the order of the calls, so that a program's values can be compared between two orders. */
  isPure?: boolean;
  /** For an instrumented program. */
  watcher?: Watcher;
  /** In place of the program's own coins. */
  flip?: () => boolean;
}

export function randomBits(seed: number) {
  return () => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
    return (seed >>> 16) % 2 === 0;
  };
}

export function createHost(
  program: Program,
  { isPure, watcher = createWatcher(), flip = randomBits(program.coins) }: HostSettings = {},
) {
  const trace: string[] = [];
  /** For each construction, what the trace shows once the object is made. The classes' statics come last. */
  const finished: string[][] = [...program.main.map(() => []), []];
  /** The own keys of each object inspected, in order. */
  const keyOrders: string[][] = [];
  const identities = new Map<unknown, number>();
  // Lowering gives a field's function another name than JavaScript does.
  const { define, target, legacy } = program.settings;
  const namesFunctions =
    define && target === "ES2022" && (legacy || !JSON.stringify(program.classes).includes('"decorated":true'));
  /** The entry of `finished` that is being written, if no construction is under way. */
  let shown: string[] | undefined;
  let pureCoin = true;
  const lastLooks: [number, () => void][] = [];
  let fuel = 2;
  let kept: (() => unknown)[] = [];

  function show(value): string {
    // `+=` makes text of a function, which every emitter and minifier lays out in its own way.
    if (typeof value === "string" && value.includes("{")) return "source text";
    if (Object(value) !== value) return String(value);
    const isFunction = typeof value === "function";
    if (!isFunction && value.constructor !== Array && value.constructor !== Map) return "object";
    // Numbering shows a value that two objects share, or that was made twice.
    if (!identities.has(value)) identities.set(value, identities.size);
    return `${isFunction ? `function ${namesFunctions ? value.name : ""}` : value.constructor.name}@${identities.get(value)}`;
  }

  function write(line: string) {
    trace.push(line);
    shown?.push(line);
  }

  const host = {
    trace,
    finished,
    keyOrders,
    watcher,
    /** Returns a value that nothing else has, or in a pure run one that no other place has. */
    log(label: string, ...values: unknown[]) {
      if (!isPure || shown) write(`${label}(${values.map(show).join(", ")})`);
      return isPure ? label : `${label}.${trace.length}`;
    },
    coin: () => (isPure ? pureCoin : flip()),
    /** Ends nested constructions. */
    fuel: () => !isPure && fuel-- > 0,
    keep: (closure: () => unknown) => void (isPure || kept.push(closure)),
    runKept() {
      for (const closure of kept.splice(0)) host.log("kept", closure());
    },
    attempt(construction: () => void, isOurs: (error: unknown) => boolean = () => false) {
      fuel = 2;
      kept = [];
      watcher.facts.attempt++;
      if (isPure) pureCoin = flip();
      try {
        construction();
      } catch (error) {
        if (isOurs(error)) throw error;
        host.threw(error);
      }
      shown = undefined;
    },
    /** One more look at the object, once all that awaited has gone on. */
    afterwards: (look: () => void) => void lastLooks.push([watcher.facts.attempt, look]),
    finish() {
      for (const [attempt, look] of lastLooks) {
        watcher.facts.attempt = attempt - 1;
        host.attempt(look);
      }
    },
    threw: (error) => write(`threw ${error.name === "Error" ? error.message : error.name}`),
    record(label: string, entries: [string, unknown][]) {
      keyOrders.push(entries.map(([key]) => key));
      shown = label === "object" ? finished[watcher.facts.attempt] : finished.at(-1);
      // In a pure run each look is compared on its own.
      if (isPure) identities.clear();
      write(
        `${label} { ${entries
          .toSorted(([a], [b]) => (a < b ? -1 : 1))
          .map(([key, value]) => `${key}: ${show(value)}`)
          .join(", ")} }`,
      );
    },
  };
  return host;
}

const symbolKey = Symbol(SYMBOL);
const keyOf = (name: string) => (name === SYMBOL ? symbolKey : name);
const unmangled = (key: string) => Object.keys(MANGLED).find((name) => MANGLED[name] === key) ?? key;
const nameOf = (key: string | symbol) => (key === symbolKey ? SYMBOL : unmangled(String(key)));

/** The globals that `HOST_DECLARATIONS` declares. */
export function globalsFor(host: Host, program: Program, suffix: string) {
  const Library = libraryClass(host, program.base);
  const entries = (made: object, skipped: PropertyKey[]) =>
    Reflect.ownKeys(made)
      .filter((key) => !skipped.includes(key))
      .map((key): [string, unknown] => {
        const { value, writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(made, key)!;
        return [nameOf(key), writable && enumerable && configurable ? value : "an unusual property"];
      });
  return {
    ...Object.fromEntries([...GLOBALS, ...HELPER_NAMES].map((name) => [name, `global ${name}`])),
    log: host.log,
    coin: host.coin,
    fuel: host.fuel,
    keep: host.keep,
    runKept: host.runKept,
    attempt: host.attempt,
    afterwards: host.afterwards,
    watch: host.watcher,
    Library,
    Loose: Library,
    [`${SYMBOL}Key`]: symbolKey,
    forever: new Promise(() => {}),
    ignore() {},
    keys: new Proxy({}, { get: (_, key: string) => (host.log(`key ${key.replace("_", "-")}`), key.replace("_", "-")) }),
    saved: (...names: string[]) => Object.fromEntries(names.map((name) => [keyOf(name), host.log("saved")])),
    blanks: (...names: string[]) => Object.fromEntries(names.map((name) => [keyOf(name), undefined])),
    inspect: (made: object) =>
      host.record(
        "object",
        entries(made, ["stack", "length"]).filter(([key]) => !/^Symbol\((k[A-Z]|events\.)/.test(key)),
      ),
    inspectClass(made, id: number) {
      const members = Reflect.ownKeys(made.prototype).map(nameOf).sort();
      const name = mayLoseName(program, id) ? `C${id}` : made.name.replace(suffix, "");
      // Static methods, which the plugin may add to: no loop or spread sees them.
      const methods = Object.entries(Object.getOwnPropertyDescriptors(made)).flatMap(([key, { value, enumerable }]) =>
        typeof value === "function" && !enumerable ? [key] : [],
      );
      host.record(`class ${name}/${made.length} [${members}]`, entries(made, ["length", "name", "prototype", ...methods]));
    },
    decorate(_value, context) {
      if (program.settings.legacy || context.kind === "class") return undefined;
      const name = nameOf(context.name);
      context.addInitializer(() => void host.log(`decorated ${name}`));
      const init = (value) => (host.log(`decorating ${name}`), value);
      return context.kind === "field" ? init : kindOf(name) === "accessor" ? { init } : undefined;
    },
  };
}

/** Where tsc lowers the members of a class with no name, it may name the class after a temporary. */
function mayLoseName(program: Program, id: number) {
  const { form, members } = classOf(program, id);
  const needsTemporary = ({ name, computed }) => computed || name === SYMBOL || isPrivate(name) || kindOf(name) === "accessor";
  return form === "in-field" || (form === "expression" && !hasNativeFields(program.settings) && members.some(needsTemporary));
}

function libraryClass(host: Host, { calls, peeks, returns }: Base) {
  const { use, unseen, standsFor } = host.watcher;
  return class Library {
    constructor() {
      unseen(() => {
        use(this, LIBRARY_FIELD, "write")[LIBRARY_FIELD] = host.log("library");
        if (peeks) use(this, TAGGED, "read and write")[TAGGED] = host.log("peek", this[TAGGED]);
        for (const name of calls) host.log("used", name === "g" ? this.g : this[name]());
      });
      if (returns === "proxy") return standsFor(new Proxy(this, {}), this);
      if (returns === "copy") return standsFor(Object.assign(Object.create(Object.getPrototypeOf(this)), this), this);
    }
    get g() {
      return host.log("library g");
    }
    n() {
      return host.log("library n");
    }
    hook() {
      return host.log("library hook");
    }
  };
}
