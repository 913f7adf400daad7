// Reads a command's flags. Node's strict mode would do, but its messages run over several lines.
import { parseArgs } from "node:util";
import { nearest } from "@fieldwise/core";
import { CommandError } from "./outcome.ts";

export interface Flag {
  readonly type: "string" | "boolean";
  readonly short?: string;
  readonly choices?: readonly string[];
}

type Value<F> = F extends { choices: readonly (infer Choice)[] } ? Choice : F extends { type: "string" } ? string : boolean;

export type Values<Flags> = { readonly [Name in keyof Flags]?: Value<Flags[Name]> };

export const PROJECT_FLAG = { project: { type: "string", short: "p" } } as const;

export function readArguments<Flags extends Record<string, Flag>>(
  args: readonly string[],
  flags: Flags,
): { values: Values<Flags>; positionals: string[] } {
  const { values, positionals, tokens } = parseArgs({ args: [...args], options: flags, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(flags, name)) {
      const known = Object.keys(flags);
      const meant = nearest(name, known);
      const hint = meant ? `Did you mean --${meant}?` : `The flags are ${known.map((flag) => `--${flag}`).join(", ")}.`;
      throw new CommandError(`Unknown flag ${rawName}. ${hint}`);
    }
    const { type, choices } = flags[name]!;
    if (type === "boolean") {
      if (value !== undefined) throw new CommandError(`${rawName} takes no value.`);
    } else if (!value || (!inlineValue && /^-\D/.test(value))) {
      throw new CommandError(`${rawName} needs a value.`);
    } else if (choices && !choices.includes(value)) {
      throw new CommandError(`"${value}" is not a value of ${rawName}. The values are ${choices.join(", ")}.`);
    }
  }
  return { values: values as Values<Flags>, positionals };
}

/** For a command that works on a whole project. */
export function readFlags<Flags extends Record<string, Flag>>(args: readonly string[], flags: Flags): Values<Flags> {
  const { values, positionals } = readArguments(args, flags);
  if (positionals.length > 0) throw new CommandError(`Unexpected argument "${positionals[0]}". Name a project with -p.`);
  return values;
}
