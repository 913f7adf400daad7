import { CODES } from "./diagnostics/messages.ts";
import { nearest } from "./nearest.ts";

export const ORDERS = ["split", "minimal", "native"] as const;
export const POLICIES = ["lexical", "early-only", "lexical-or-early", "graph"] as const;
const SEVERITIES = ["off", "warning", "error"] as const;

export interface Options {
  readonly order: (typeof ORDERS)[number];
  readonly policy: (typeof POLICIES)[number];
  /** By code. */
  readonly severity?: Readonly<Partial<Record<number, (typeof SEVERITIES)[number]>>>;
  /** Globs, from the tsconfig's folder. */
  readonly exclude?: readonly string[];
}

/** The makings of a 990009. */
export interface OptionProblem {
  /** The key in the tsconfig entry. */
  readonly key: string;
  readonly message: string;
  readonly remedy: string;
}

export interface ParsedOptions {
  /** Defaults stand in for wrong values. */
  readonly options: Options;
  readonly problems: readonly OptionProblem[];
}

type Complaint = Omit<OptionProblem, "key"> | undefined;

const CHECKS: Readonly<Record<string, (value: unknown) => Complaint>> = {
  order: (value) => checkChoice(value, 'the fieldwise option "order"', ORDERS),
  policy: (value) => checkChoice(value, 'the fieldwise option "policy"', POLICIES),
  severity: checkSeverities,
  exclude: (value) =>
    Array.isArray(value) && value.every((glob) => typeof glob === "string" && glob !== "" && !glob.startsWith("!"))
      ? undefined
      : {
          message: `The fieldwise option "exclude" must be a list of globs, none of them empty or negated.`,
          remedy: `Write it as "exclude": ["src/legacy/**"].`,
        },
};

/** Keys that ts-patch or tsserver read from the same entry, or add to it. */
const HOST_KEYS = [
  "name",
  "transform",
  "transformProgram",
  "import",
  "isEsm",
  "tsConfig",
  "resolvePathAliases",
  "type",
  "after",
  "afterDeclarations",
  "beforeEmit",
  "global",
];

export function parseOptions(entry: Readonly<Record<string, unknown>>): ParsedOptions {
  const problems: OptionProblem[] = [];
  const given: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(entry)) {
    if (HOST_KEYS.includes(key) || value === undefined) continue;
    const complaint = Object.hasOwn(CHECKS, key) ? CHECKS[key]!(value) : unknownOption(key);
    if (complaint) problems.push({ key, ...complaint });
    else given[key] = value;
  }
  if (given.order === "native" && given.policy !== undefined) {
    delete given.policy;
    problems.push({
      key: "policy",
      message: `The fieldwise option "policy" cannot be set with "order": "native", which moves no field.`,
      remedy: `Remove "policy", or set "order": "split".`,
    });
  }
  return { options: { order: "split", policy: "lexical", ...given }, problems };
}

function unknownOption(key: string): Complaint {
  const meant = nearest(key, [...Object.keys(CHECKS), "transform", "transformProgram"]);
  const remedy = meant ? `Did you mean "${meant}"?` : `The options are ${quoted(Object.keys(CHECKS))}.`;
  return { message: `Unknown fieldwise option ${JSON.stringify(key)}.`, remedy };
}

function checkChoice(value: unknown, what: string, allowed: readonly string[]): Complaint {
  if (allowed.includes(value as string)) return undefined;
  const meant = nearest(String(value), allowed);
  return {
    message: `${JSON.stringify(value)} is not a value of ${what}.`,
    remedy: `${meant ? `Did you mean "${meant}"? ` : ""}The values are ${quoted(allowed)}.`,
  };
}

function checkSeverities(value: unknown): Complaint {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    return {
      message: `The fieldwise option "severity" must map codes to severities.`,
      remedy: `Write it as "severity": { "990011": "off" }.`,
    };
  const codes = Object.values(CODES).flatMap((code) => (code === CODES.option ? [] : `${code}`));
  const unknown = Object.keys(value).find((code) => !codes.includes(code));
  if (unknown !== undefined)
    return {
      message: `${JSON.stringify(unknown)} is not a code that the fieldwise option "severity" can set.`,
      remedy: `The codes are ${quoted(codes)}.`,
    };
  return Object.entries(value)
    .map(([code, severity]) => checkChoice(severity, `"${code}" in the fieldwise option "severity"`, SEVERITIES))
    .find((complaint) => complaint !== undefined);
}

function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(", ");
}

/** Our entry in `compilerOptions.plugins`. */
export function findPluginEntry(compilerOptions: object): Record<string, unknown> | undefined {
  const { plugins } = compilerOptions as { readonly plugins?: unknown };
  if (!Array.isArray(plugins)) return undefined;
  return plugins.find((entry) => entry?.name === "fieldwise" || entry?.transform === "fieldwise");
}
