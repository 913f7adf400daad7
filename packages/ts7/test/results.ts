import { analyze, parseOptions } from "../../core/src/index.ts";

/** All that an analysis says about each file, as plain data. */
export function resultsOf({ ts, program }, entry, fileNames) {
  const analysis = analyze(ts, program, parseOptions(entry).options, { portable: true });
  const plain = (value) => {
    if (value?.getSourceFile) return `${value.getSourceFile().fileName}:${value.pos}-${value.end}`;
    if (typeof value === "function") return plain(value());
    if (typeof value !== "object" || value === null) return value;
    if (value[Symbol.iterator]) return [...value].map(plain);
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]));
  };
  const questions = ["findings", "superseded", "plan", "classes"];
  const resultOf = (file) => Object.fromEntries(questions.map((question) => [question, plain(analysis[question](file))]));
  return Object.fromEntries(fileNames.map((name) => [name, resultOf(program.getSourceFile(name))]));
}
