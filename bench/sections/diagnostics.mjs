// Every diagnostic on real code, under each order and kind of field semantics, beside its recorded verdict.
import { prove, proveChange } from "../precision/prove.mjs";
import { verdictOf } from "../precision/verdict-of.mjs";
import { ORDERS } from "../support/program.mjs";
import { sum } from "../support/sampling.mjs";
import { groupsOf, inMode } from "../support/surveys.mjs";
import { count, progress, table } from "../support/table.mjs";

const CHANGED = 990011;

const findingsIn = (results) =>
  results.flatMap(({ findings, order, semantics }) =>
    findings.map((finding) => ({ ...finding, ...verdictOf(finding), mode: `${order}, ${semantics}` })),
  );

function tally(findings) {
  const unread = findings.filter(({ verdict }) => verdict === "unread").length;
  const wrong = findings.filter(({ verdict }) => verdict === "false").length;
  return `${findings.length}${wrong ? ` (**${wrong} false**)` : ""}${unread ? ` (${unread} unread)` : ""}`;
}

function list(findings) {
  const modes = new Map();
  for (const { place, severity, code, verdict, message, mode } of findings) {
    const line = `${place} ${severity} ${code} ${verdict}: ${message}`;
    modes.set(line, (modes.get(line) ?? new Set()).add(mode));
  }
  for (const [line, where] of modes) progress(`${line} [${[...where].join("; ")}]`);
}

async function checkVerdicts(findings) {
  if (findings.some(({ verdict, severity }) => verdict === "unread" || (verdict === "false" && severity === "error")))
    process.exitCode = 1;
  for (const entry of new Set(findings.flatMap((finding) => finding.entry ?? []))) {
    const holds = entry.differs ? await proveChange(entry) : !entry.real || (await prove(entry));
    if (!holds) throw new Error(`The program for ${entry.source} does not show its verdict: ${entry.real ?? entry.false}`);
  }
}

export default async function diagnostics({ sets }) {
  const groups = groupsOf(sets);
  const all = groups.flatMap(({ packages, semantics }) =>
    ORDERS.flatMap((order) => findingsIn(inMode(packages, order, semantics))),
  );
  list(all);
  await checkVerdicts(all);
  const rows = groups.map(({ title, packages, semantics }) => {
    const classes = sum(inMode(packages, "split", semantics).map((result) => result.classes));
    const under = (order) => findingsIn(inMode(packages, order, semantics));
    const bySeverity = (order) =>
      ["error", "warning"].map((severity) => tally(under(order).filter((finding) => finding.severity === severity))).join(" / ");
    const changed = under("split").filter(({ code }) => code === CHANGED);
    return [
      title,
      count(classes),
      ...ORDERS.map(bySeverity),
      tally(changed),
      changed.filter(({ entry }) => entry?.differs).length,
      ((200 * changed.length) / classes).toFixed(2),
    ];
  });
  const orders = ORDERS.map((order) => `\`${order}\`: errors / warnings`);
  return table(["packages, fields", "classes", ...orders, "990011", "shown by a run", "in 200 classes"], rows);
}
