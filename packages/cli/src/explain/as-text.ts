import { describeField, describePath, labelChange, type FieldReport, type Quote } from "@fieldwise/core";
import { formatPlace } from "../problems/as-text.ts";
import { bold, cyan, dim, yellow } from "../terminal/colour.ts";
import { fillColumns, printable } from "../terminal/text.ts";
import { describeReading, libraryBaseOf } from "./library-bases.ts";
import { placeOfDeclaration } from "./places.ts";
import { type Explained } from "./select.ts";
import { STEP_TITLES } from "./steps.ts";

const quote: Quote = printable;

export function classesAsText(classes: readonly Explained[]): string {
  return classes.map(classAsText).join("\n\n") || "There is no class to explain.";
}

function heading({ report }: Explained): string {
  const lineage = [bold(printable(report.name)), ...report.bases.map(({ name }) => printable(name))].join(" extends ");
  return `${lineage}  ${cyan(formatPlace(placeOfDeclaration(report.node)))}`;
}

function classAsText(explained: Explained): string {
  const { report, options } = explained;
  const timeline = report.timeline();
  const steps = timeline.map(({ kind, className, field }) =>
    field
      ? [`${printable(className)}.${printable(field.name)}`, remarksOn(field, options.order === "split")]
      : [`${printable(className)}: ${STEP_TITLES[kind]}`, ""],
  );
  const statics = report.staticTimeline().map((field) => [printable(field.name), remarksOn(field, false)]);
  const fields = [...new Set([...timeline.flatMap(({ field }) => field ?? []), ...report.fields])];
  const dependencies = fields.flatMap((field) =>
    describeField(field, report, options, quote).dependencies.map((dependency) => `    ${nameOf(field)} → ${dependency}`),
  );
  const reached = fields.flatMap((field) =>
    field.reachedBy ? [`    ${nameOf(field)}, by ${describePath(field.reachedBy, quote)}`] : [],
  );
  const library = libraryBaseOf(report);
  const settings = options.order === "native" ? "order native" : `order ${options.order}, policy ${options.policy}`;
  return [
    `${heading(explained)}  ${dim(settings)}`,
    ...section("When the class is defined", numbered(statics)),
    ...section(`new ${printable(report.name)}()`, steps.length > 0 ? numbered(steps) : ["    does nothing"]),
    ...section("Dependencies", dependencies),
    ...section("Reached during base construction", reached),
    ...section("Library base", library ? [`    ${printable(library.name)}: ${describeReading(library)}`] : []),
  ].join("\n");
}

function nameOf({ name, isStatic, reason }: FieldReport): string {
  return (isStatic && reason !== "static-block" ? "static " : "") + printable(name);
}

function remarksOn({ group, changes }: FieldReport, isGrouped: boolean): string {
  return [...(isGrouped ? [dim(group)] : []), ...changes.map((change) => yellow(labelChange(change)))].join(", ");
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ["", `  ${title}`, ...lines] : [];
}

function numbered(rows: readonly string[][]): string[] {
  const widthOf = (text: string): number => fillColumns(text, " ").length;
  const width = rows.reduce((widest, [label = "", remarks]) => (remarks ? Math.max(widest, widthOf(label)) : widest), 0);
  return rows.map(([label = "", remarks], index) => {
    const number = String(index + 1).padStart(String(rows.length).length);
    return `    ${number}. ${label}${remarks ? `${" ".repeat(width - widthOf(label) + 2)}${remarks}` : ""}`;
  });
}
