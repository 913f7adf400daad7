// The sentences that describe a field, shared by the editor's hover and hints and by `fieldwise explain`.
import type { Change, ClassReport, DifferenceCause, FieldReport, GroupReason, Hop } from "./api.ts";
import type { Options } from "./options.ts";

/** Marks a piece of code in a sentence: backticks in Markdown, colour on a terminal. It also escapes the user's names. */
export type Quote = (code: string) => string;

export interface FieldDescription {
  readonly when: string;
  /** Absent where the group does not decide the timing: static members, and everything under `native`. */
  readonly why?: string;
  /** One for each dependency: its name, and the calls that lead to it. */
  readonly dependencies: readonly string[];
  /** One sentence for each way in which its timing differs from plain TypeScript. */
  readonly changes: readonly string[];
  /** The same in two or three words each. */
  readonly labels: readonly string[];
  /** How base construction reaches it. */
  readonly reachedBy?: string;
}

// In these tables, backticks mark what goes through `Quote`.
const REASONS: Readonly<Record<GroupReason, string>> = {
  "no-this": "its initializer does not use `this`",
  "parameter-property": "it is a parameter property",
  "no-initializer": "it has no initializer",
  "arrow-function": "its initializer is an arrow function, and making one reads nothing",
  "before-super-tag": "it is tagged `@beforeSuper`",
  "uses-this": "its initializer uses `this`, `super`, `new.target` or `eval`",
  decorated: "it is decorated",
  "after-super-tag": "it is tagged `@afterSuper`",
  "static-block": "it is a static block",
};

const CHANGES: Readonly<Record<Change, { readonly label: string; readonly sentence: string }>> = {
  "runs-before-super": { label: "before super()", sentence: "Its initializer runs before `super()` instead of after it." },
  "visible-to-base": { label: "visible to base", sentence: "Base construction finds it set instead of undefined." },
  "replaces-default": {
    label: "replaces base default",
    sentence: "Its value stands in for the base class's initializer from the start.",
  },
  "keeps-write": { label: "keeps earlier write", sentence: "Its declaration does not erase a value written earlier." },
  reordered: {
    label: "reordered",
    sentence: "It is initialized in another order among the fields, so that what is read is set first.",
  },
};

const DIFFERENCES: Readonly<Record<DifferenceCause, string>> = {
  "read-too-soon": "Base construction read it while it was unset, and now finds it set.",
  "erased-value": "Its declaration erased a value that construction had written, and no longer does.",
  "parameter-read": "An initializer read the parameter property while it was unset, and now finds it set.",
  "forward-reference": "An initializer above it read it while it was unset, and now waits for it.",
  "shared-variable": "Its initializer now runs before other code that uses the same variable.",
  test: "A test of it during construction found it unset, and now finds it set.",
  "surviving-write": "A write during construction was undone by its initializer, and now survives.",
  "surviving-copy": "A value that the base copies in was undone by its initializer, and now survives.",
  "replaced-default": "Base construction found the base's default, and now finds this class's.",
  "found-by-base": "Base construction tests it or goes through the keys, and now finds it set.",
  "unseen-use":
    "If code that fieldwise cannot see uses it during construction, that code now finds it set, and its writes survive.",
  "order-of-calls": "Its initializer now runs before `super()`, so its calls come sooner.",
};

const asIs: Quote = (code) => code;

export function describeField(field: FieldReport, owner: ClassReport, options: Options, quote: Quote = asIs): FieldDescription {
  const grouped = options.order === "split" && !field.isStatic;
  const group = field.group === "early" ? "Early" : "Late";
  // Where it replaces a default, the base would have found that default, and not undefined.
  const changes = field.changes.filter((change) => change !== "visible-to-base" || !field.changes.includes("replaces-default"));
  return {
    when: marked(when(field, owner, options), quote),
    why: grouped ? marked(`${group}, because ${REASONS[field.reason]}.`, quote) : undefined,
    dependencies: field.dependencies.map(({ name, path }) =>
      path.length > 1 ? `${quote(name)} (through ${describePath(path.slice(0, -1), quote)})` : quote(name),
    ),
    changes: changes.map((change) => describeChange(change, quote)),
    labels: changes.map(labelChange),
    reachedBy: field.reachedBy && `Base construction reaches it: ${describePath(field.reachedBy, quote)}.`,
  };
}

export function describeChange(change: Change, quote: Quote = asIs): string {
  return marked(CHANGES[change].sentence, quote);
}

export function describeDifference(cause: DifferenceCause, quote: Quote = asIs): string {
  return marked(DIFFERENCES[cause], quote);
}

/** Two or three words, for an inlay hint or a table. */
export function labelChange(change: Change): string {
  return CHANGES[change].label;
}

export function describePath(path: readonly Hop[], quote: Quote = asIs): string {
  return path.map(({ label }) => quote(label)).join(" → ");
}

function when(field: FieldReport, owner: ClassReport, options: Options): string {
  const place = field.changes.includes("reordered") ? "in dependency order" : "in textual order";
  if (field.isStatic) return `Initialized when the class is defined, ${place}.`;
  if (field.reason === "no-initializer") return "Has no value until something assigns it.";
  const isDerived = owner.bases.length > 0;
  const isMoved = field.changes.some((change) => change !== "reordered");
  if (isDerived && field.group === "early" && (options.order === "split" || isMoved))
    return "Initialized before the base constructor runs.";
  if (isDerived) return "Initialized after `super()` returns, before the rest of the constructor.";
  if (field.reason !== "parameter-property") return `Initialized before the constructor's body, ${place}.`;
  return options.order === "split" ? "Initialized first, before the other fields." : "Initialized before the constructor's body.";
}

function marked(sentence: string, quote: Quote): string {
  return sentence.replace(/`([^`]+)`/g, (_, code: string) => quote(code));
}
