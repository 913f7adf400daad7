import type * as TS from "typescript";
import type { Finding, Hop, Location, Subject } from "../api.ts";
import type { Field } from "../model/classes.ts";
import { MESSAGES, fill, type Blanks } from "./messages.ts";
import { shorten } from "./paths.ts";

export type MessageName = keyof typeof MESSAGES;

export interface TracedFinding extends Finding {
  readonly wording: MessageName;
  /** The place in a base that leads to it. `isDirect`: the access itself stands there, and not just a call of an override. */
  readonly cause?: { readonly node: TS.Node; readonly isDirect: boolean } | undefined;
}

export function createFinding(
  name: MessageName,
  at: Location,
  isError: boolean,
  blanks: Blanks,
  related: readonly Hop[] = [],
  subject: Subject = {},
): TracedFinding {
  const { code, message, remedy } = MESSAGES[name];
  return {
    file: at.file,
    start: at.start,
    length: at.length,
    wording: name,
    code,
    severity: isError ? "error" : "warning",
    message: fill(message, blanks),
    remedy: fill(remedy, blanks),
    related: shorten(related),
    subject,
  };
}

export function whyLate({ reason, isStatic }: Field): string {
  if (reason === "after-super-tag") return "it is tagged @afterSuper";
  if (reason === "decorated") return "it is decorated";
  if (reason === "static-block") return "it is a block";
  return isStatic ? "its initializer uses the class" : "its initializer uses 'this'";
}
