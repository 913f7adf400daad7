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

/** Methods of arrays, collections, iterators and dates that change them. */
export const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|next|set([A-Z]\w+)?)$/;

/** Methods of arrays, collections, strings and dates that change nothing. */
export const READERS = new RegExp(
  "^(has|keys|values|entries|at|includes|indexOf|slice|concat|join|forEach|map|flatMap|filter|find|findIndex|some|every|" +
    "reduce|split|trim|replace|startsWith|endsWith|substring|bind|get((UTC)?(Time|FullYear|Month|Date|Day|Hours|Minutes|Seconds))?|to[A-Z]\\w+)$",
);

/** Angular's functions that only make a reactive value or look one up, and that its compiler expects in the class's fields. */
const ANGULAR = /^(signal|computed|linkedSignal|input|model|output|(view|content)Child(ren)?|inject|EventEmitter)$/;

export function effectOfGlobal(name: string): KnownEffect | undefined {
  return GLOBALS.find(([pattern]) => pattern.test(name))?.[1];
}

export function effectOfImport(packageName: string, name: string): KnownEffect | undefined {
  return packageName === "@angular/core" && ANGULAR.test(name) ? "nothing" : undefined;
}
