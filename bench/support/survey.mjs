// What the analysis says of a package: its findings and its rewritten classes, in each mode.
import path from "node:path";
import { analyze, lineOf, openProject, ownFiles } from "./program.mjs";
import { packageDir } from "./workspace.mjs";

const SERVES_SUBCLASS = "serves a subclass only";

/** One result for each order and kind of field semantics. `inspect` is handed each program with its analysis, last. */
export function survey({ name, fields = ["set", "define"] }, orders, { only, inspect } = {}) {
  const dir = packageDir(name);
  const programOf = openProject(dir);
  const placeOf = (file, start) =>
    `${name}/${path.relative(path.join(dir, "src"), file.fileName).replaceAll(path.sep, "/")}:${lineOf(file, start)}`;

  return (only && fields.length > 1 ? [only] : fields).flatMap((semantics) =>
    orders.map((order) => {
      const program = programOf({ compilerOptions: { useDefineForClassFields: semantics === "define", noCheck: true } });
      const files = ownFiles(program);
      program.getTypeChecker();
      const started = process.cpuUsage();
      const analysis = analyze(program, { order });
      const findings = files
        .flatMap((file) => (analysis.plan(file), analysis.findings(file)))
        .map(({ file, start, code, severity, message }) => ({ place: placeOf(file, start), code, severity, message }));
      const milliseconds = process.cpuUsage(started).user / 1000;
      const classes = files.flatMap((file) => analysis.classes(file).map((report) => ({ file, report })));
      const rewritten = classes
        .filter(({ report }) => report.rewritten)
        .map(({ file, report }) => {
          const changed = report.fields.filter(({ changes }) => changes.length);
          return {
            place: placeOf(file, report.node.getStart(file)),
            name: report.name,
            why: changed.map((field) => `${field.name} (${field.changes.join(", ")})`).join(", ") || SERVES_SUBCLASS,
          };
        });
      inspect?.(program, analysis, order);
      return { name, order, semantics, classes: classes.length, findings, rewritten, milliseconds };
    }),
  );
}
