// Cuts a failing program down. Drafts pick members by number, so shrinking one would change what the rest refers to;
// this cuts the finished program instead, and compiles the candidates in batches.
import { repair } from "../generate/repair.ts";
import type { Program } from "../model.ts";
import { compile, type Toolchain } from "./compile.ts";
import { judge, type Failure } from "./properties.ts";

const BATCH = 12;
const OPTIONAL = [
  "ctor",
  "callback",
  "branches",
  "overloaded",
  "abstract",
  "decorated",
  "tag",
  "computed",
  "modifier",
  "alias",
  "result",
  "indirect",
  "test",
  "withThis",
  "peeks",
  "returns",
  "literal",
  "spelling",
  "terse",
  "via",
  "tampering",
  "startsIn",
  "rebased",
  "blank",
];
const PLAINEST = { layout: "module", form: "declaration", operator: "=" };
const PLAINEST_SETTINGS = { policy: "lexical", target: "ES2022", define: true, legacy: false };

/** Keeps shrinking from slipping to another fault. */
const kindOf = ({ property, detail }: Failure) => `${property} ${/^.*\b990\d{3}\b|Actual: +threw \w*Error/m.exec(detail)?.[0]}`;

export async function shrink(toolchain: Toolchain, start: Program, first: Failure) {
  let best = { program: start, failure: first };
  const seen = new Set([JSON.stringify(start)]);
  async function adopt(candidates: Program[]) {
    const fresh = candidates.map(repair).filter((program) => !seen.has(JSON.stringify(program)));
    const compiled = fresh.length > 0 ? compile(toolchain, fresh) : [];
    for (const [index, program] of fresh.entries()) {
      seen.add(JSON.stringify(program));
      const { failure } = await judge(program, compiled[index], [first.emitter]);
      if (failure && kindOf(failure) === kindOf(first)) return (best = { program, failure });
    }
  }
  for (let previous; previous !== best;) {
    previous = best;
    for (let position = 0, all = [...smaller(best.program)]; position < all.length;) {
      if (await adopt(all.slice(position, position + BATCH))) all = [...smaller(best.program)];
      else position += BATCH;
    }
    for (const [key, value] of Object.entries(PLAINEST_SETTINGS))
      await adopt([{ ...best.program, settings: { ...best.program.settings, [key]: value } }]);
  }
  return best;
}

/** Each copy of a piece with one thing taken out or made plainer, the largest cuts first. */
function* smaller(piece, key?: string) {
  if (typeof piece !== "object" || piece === null || key === "main" || key === "settings") return;
  if (Array.isArray(piece)) {
    for (const [index, item] of piece.entries()) {
      if (key !== "classes" || piece.length > 1) yield piece.toSpliced(index, 1);
      for (const inner of [item.steps, item.yes, item.no, item.value?.body?.steps]) {
        if (key !== "members" && item.kind !== "choice" && inner) yield piece.toSpliced(index, 1, ...inner);
      }
    }
    for (const [index, item] of piece.entries()) for (const cut of smaller(item)) yield piece.with(index, cut);
    return;
  }
  if (key === "base" && piece.kind !== "none") yield { kind: "none", calls: [] };
  if (["value", "result"].includes(key!)) {
    if (piece.kind !== "literal") yield { kind: "literal", text: "1" };
    if (piece.kind !== "literal" && piece.kind !== "log") yield { kind: "log", args: [] };
    yield* [
      piece.value,
      piece.yes,
      piece.body?.result,
      ...(piece.args ?? []),
      ...(piece.body?.steps ?? []).map(({ value }) => value),
    ].filter(Boolean);
  }
  for (const name of OPTIONAL) if (piece[name]) yield { ...piece, [name]: undefined };
  for (const [name, value] of Object.entries(PLAINEST))
    if (piece[name] && piece[name] !== value && !piece.body) yield { ...piece, [name]: value };
  for (const [name, child] of Object.entries(piece)) for (const cut of smaller(child, name)) yield { ...piece, [name]: cut };
}
