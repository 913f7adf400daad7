// Plants faults in real classes, and counts those that fieldwise and the compiler report.
import { isConfirmed } from "../recall/confirm.mjs";
import { nameOf } from "../recall/reads.mjs";
import { KINDS, plant, seedsOf } from "../recall/seeds.mjs";
import { analyze, lineOf, openProject, ownFiles, ts } from "../support/program.mjs";
import { count, percent, progress, table } from "../support/table.mjs";
import { packageDir } from "../support/workspace.mjs";

const FORWARD_REFERENCE = 990001;
const USED_BEFORE_INITIALIZATION = 2729;

/** Nested classes are left out: their text could be part of a field that moves. */
function outerClasses(node, found = []) {
  if (ts.isClassLike(node)) found.push(node);
  else ts.forEachChild(node, (child) => void outerClasses(child, found));
  return found;
}

/** Plants the seeds all at once, and says of each who reports it. */
function trySeeds(programOf, seeds) {
  const files = new Set(seeds.map(({ field }) => field.getSourceFile()));
  const planted = [...files].map((file) => ({
    file,
    ...plant(
      file,
      seeds.filter(({ field }) => field.getSourceFile() === file),
    ),
  }));
  const program = programOf({ texts: new Map(planted.map(({ file, text }) => [file.fileName, text])) });
  const analysis = analyze(program);
  return planted.flatMap(({ file, readers }) => {
    const seeded = program.getSourceFile(file.fileName);
    if (program.getSyntacticDiagnostics(seeded).length) throw new Error(`Planting broke the syntax of ${file.fileName}.`);
    return [...readers].map(([seed, [from, to]]) => {
      const field = nameOf(seed.field);
      const inReader = ({ start }) => from <= start && start <= to;
      const fieldwise = analysis
        .findings(seeded)
        .some((finding) => finding.code === FORWARD_REFERENCE && inReader(finding) && nameOf(finding.subject.target) === field);
      // As an editor does for a region: checking whole files would take most of the time.
      const reader = outerClasses(seeded)
        .flatMap(({ members }) => members)
        .find(({ pos, end }) => pos < to - 1 && to - 1 < end);
      const tsc = program
        .getSemanticDiagnostics(seeded, undefined, [reader])
        .some(
          (error) => error.code === USED_BEFORE_INITIALIZATION && inReader(error) && error.messageText.includes(`'${field}'`),
        );
      return { seed, fieldwise, tsc };
    });
  });
}

function tryPackage({ name }) {
  progress(name);
  const programOf = openProject(packageDir(name));
  const original = programOf();
  const checker = original.getTypeChecker();
  const seedsByClass = ownFiles(original)
    .flatMap((file) => outerClasses(file))
    .map((owner) => seedsOf(owner, checker));
  // A round plants at most one fault in each class.
  const rounds = Array.from({ length: Math.max(0, ...seedsByClass.map(({ length }) => length)) }, (_, round) =>
    seedsByClass.flatMap((seeds) => seeds[round] ?? []),
  );
  return rounds
    .flatMap((seeds) => trySeeds(programOf, seeds))
    .map((result) => {
      const { kind, field, method, reader } = result.seed;
      const confirmed = !method || isConfirmed(result.seed, checker);
      // A seed in a base can set the field of a seed in its subclass, or throw before it.
      const { fieldwise, tsc } = confirmed && !result.fieldwise ? trySeeds(programOf, [result.seed])[0] : result;
      const file = field.getSourceFile();
      if (confirmed && !fieldwise)
        progress(
          `missed: ${file.fileName}:${lineOf(file, field.getStart())} '${nameOf(field)}' below ${method ? `a call of ${nameOf(method)}` : reader}`,
        );
      return { kind, confirmed, fieldwise, tsc };
    });
}

function share(seeds, tool) {
  const found = seeds.filter((seed) => seed[tool]).length;
  return seeds.length ? `${count(found)} (${percent(found, seeds.length)})` : "";
}

export default function recall({ sets }) {
  // The classes that run among stubs leave promises behind.
  const ignore = () => {};
  process.on("unhandledRejection", ignore);
  // Each round of seeds analyses a package anew, so this takes the first set only.
  const rows = sets.slice(0, 1).flatMap(({ title, packages }) => {
    const results = packages.flatMap(tryPackage);
    const row = (label, seeds) => {
      const faults = seeds.filter(({ confirmed }) => confirmed);
      return [
        title,
        label,
        count(faults.length),
        share(faults, "fieldwise"),
        share(faults, "tsc"),
        count(seeds.length),
        share(seeds, "fieldwise"),
      ];
    };
    return [
      ...Object.entries(KINDS).map(([kind, label]) =>
        row(
          label,
          results.filter((seed) => seed.kind === kind),
        ),
      ),
      row("**all**", results),
    ];
  });
  setImmediate(() => process.off("unhandledRejection", ignore));
  return table(["packages", "seed", "confirmed faults", "fieldwise finds", "tsc finds", "all seeds", "fieldwise reports"], rows);
}
