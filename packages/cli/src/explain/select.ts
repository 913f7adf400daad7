// Finds the classes that the user asked about.
import type * as TS from "typescript";
import { nearest, type ClassReport, type Options } from "@fieldwise/core";
import { covers, describeStray, isFolder, readTarget } from "../files/targets.ts";
import { CommandError } from "../outcome.ts";
import { acrossFiles, type AnalysedProject } from "../workspace.ts";

export interface Explained {
  readonly report: ClassReport;
  readonly options: Options;
  readonly project: AnalysedProject;
}

/** With no target, every class. A name selects each class that has it, or else a folder. */
export function selectClasses(projects: readonly AnalysedProject[], targets: readonly string[]): Explained[] {
  if (targets.length === 0) return classesIn(projects, () => true);
  const found = targets.flatMap((target) => (isPath(target) ? classesAt(projects, target) : classesNamed(projects, target)));
  return [...new Map(found.map((explained) => [explained.report.node, explained])).values()];
}

/** A file that two projects share counts once. */
function classesIn(projects: readonly AnalysedProject[], isWanted: (file: TS.SourceFile) => boolean): Explained[] {
  const seen = new Set<string>();
  return projects.flatMap((project) => {
    const { files, analysis, options } = project;
    const wanted = files.filter((file) => !seen.has(file.fileName) && seen.add(file.fileName) && isWanted(file));
    return acrossFiles(wanted.sort(byName), (file) => analysis.classes(file).map((report) => ({ report, options, project })));
  });
}

function byName(a: TS.SourceFile, b: TS.SourceFile): number {
  return a.fileName < b.fileName ? -1 : 1;
}

function isPath(target: string): boolean {
  return /[\\/]|\.[cm]?[jt]sx?$/.test(target);
}

function classesAt(projects: readonly AnalysedProject[], name: string): Explained[] {
  const target = readTarget(name);
  const isTarget = ({ fileName }: TS.SourceFile): boolean => covers(target, fileName);
  if (!projects.some(({ files }) => files.some(isTarget))) throw new CommandError(`${describeStray(target)} of this project.`);
  return classesIn(projects, isTarget);
}

function classesNamed(projects: readonly AnalysedProject[], name: string): Explained[] {
  const isNamed = ({ report }: Explained): boolean => report.name.normalize() === name.normalize();
  const likely = classesIn(projects, ({ text }) => text.includes(name)).filter(isNamed);
  if (likely.length > 0) return likely;
  // The source may spell the name with escapes or combining marks.
  const all = classesIn(projects, () => true);
  if (all.some(isNamed)) return all.filter(isNamed);
  if (isFolder(name)) return classesAt(projects, name);
  const names = all.map(({ report }) => report.name);
  const meant = nearest(name, names);
  throw new CommandError(`This project has no class named "${name}".${meant ? ` Did you mean "${meant}"?` : ""}`);
}
