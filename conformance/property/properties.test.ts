import ts from "typescript";
import { expect, test } from "vitest";
import { batches, cases, report, tally } from "./harness/campaign.ts";

const SEED = 1;
const RUNS = 300;

/** What the plugin does not do yet. */
const isPending = ({ program, failure }) =>
  /same|minified|tree-shaking/.test(failure.property) ||
  /"(tampering|via|startsIn)"|"(rebased|blank)":true|"in-(field|arrow)"|"await"|"(stream|replace|tag|coerce|json|apply|trap|using|generator|parameter|disposer)",|"View"/.test(
    JSON.stringify(program),
  );

test(`${RUNS} generated programs have every property, through both emitters`, async () => {
  const counts: Record<string, number> = {};
  for await (const found of cases({ ts }, batches(SEED, RUNS))) {
    if (found.failure && !isPending(found)) expect.fail(await report({ ts }, found));
    tally(counts, found);
  }
  // A run in which nothing is compared or reported would pass too.
  expect(counts["run, compared in full"]).toBeGreaterThan(RUNS / 2);
  expect(counts["run, rewritten"]).toBeGreaterThan(RUNS / 3);
  expect(counts.rejected).toBeGreaterThan(RUNS / 20);
  expect(counts.native).toBeGreaterThan(0);
});
