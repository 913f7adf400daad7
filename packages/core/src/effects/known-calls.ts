// What calls do whose code we do not have. Any other may do anything.

/** `nothing`: it only makes a value from its arguments. `reads`: it may answer differently each time, but changes nothing. */
export type KnownEffect = "nothing" | "reads" | "prints";

const GLOBALS: readonly (readonly [RegExp, KnownEffect])[] = [
  [
    /^(Weak)?(Map|Set)$|^(Array|Object|RegExp|WeakRef|EventTarget|AbortController|Promise|DataView|ArrayBuffer|\w*Error)$/,
    "nothing",
  ],
  [
    /^(Text(En|De)coder|(Big)?(Uint|Int|Float)\d+(Clamped)?Array|Symbol(\.for)?|BigInt|Boolean|Number(\.\w+)?|String(\.\w+)?)$/,
    "nothing",
  ],
  [
    /^(Array\.(from|of)|Object\.(create|keys|values|entries|fromEntries)|Promise\.resolve|Math\.(?!random)\w+|parse(Int|Float))$/,
    "nothing",
  ],
  [/^(Date(\.now)?|performance\.now|Math\.random|crypto\.randomUUID|structuredClone|JSON\.parse)$/, "reads"],
  [/^console\.\w+$/, "prints"],
];

/** Methods of arrays and collections that change them. */
export const MUTATORS: ReadonlySet<string> = new Set(
  "push pop shift unshift splice sort reverse fill copyWithin set add delete clear".split(" "),
);

/** Methods of arrays, collections and strings that change nothing. */
export const READERS: ReadonlySet<string> = new Set(
  (
    "get has keys values entries at includes indexOf slice concat join forEach map flatMap filter find findIndex some every " +
    "reduce split trim replace startsWith endsWith toLowerCase toUpperCase toString substring bind"
  ).split(" "),
);

/** Angular's functions that only make a reactive value or look one up, and that its compiler expects in the class's fields. */
const ANGULAR = /^(signal|computed|linkedSignal|input|model|output|(view|content)Child(ren)?|inject|EventEmitter)$/;

export function effectOfGlobal(name: string): KnownEffect | undefined {
  return GLOBALS.find(([pattern]) => pattern.test(name))?.[1];
}

export function effectOfImport(packageName: string, name: string): KnownEffect | undefined {
  return packageName === "@angular/core" && ANGULAR.test(name) ? "nothing" : undefined;
}
