// The share of classes whose output changes. `node bench/survey.mjs` lists the classes, with their causes.
import { sum } from "../support/sampling.mjs";
import { groupsOf, inMode } from "../support/surveys.mjs";
import { count, percent, table } from "../support/table.mjs";

export default function changes({ sets }) {
  const rows = groupsOf(sets).map(({ title, packages, semantics }) => {
    const classes = sum(inMode(packages, "split", semantics).map((result) => result.classes));
    const share = (order) => {
      const rewritten = sum(inMode(packages, order, semantics).map((result) => result.rewritten.length));
      return `${count(rewritten)} (${percent(rewritten, classes)})`;
    };
    return [title, count(classes), share("split"), share("minimal")];
  });
  return table(["packages, fields", "classes", "rewritten under `split`", "under `minimal`"], rows);
}
