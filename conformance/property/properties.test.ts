import ts from "typescript";
import { expect, test } from "vitest";
import { batches, cases, report, tally } from "./harness/campaign.ts";

const SEED = 1;
const RUNS = 300;

test(`${RUNS} generated programs have every property, through both emitters`, async () => {
  const counts: Record<string, number> = {};
  for await (const found of cases({ ts }, batches(SEED, RUNS))) {
    if (found.failure) expect.fail(await report({ ts }, found));
    tally(counts, found);
  }
  // A run in which nothing is compared or reported would pass too.
  expect(counts["run, compared in full"]).toBeGreaterThan(RUNS / 2);
  expect(counts["run, rewritten"]).toBeGreaterThan(RUNS / 3);
  expect(counts.rejected).toBeGreaterThan(RUNS / 20);
  expect(counts.native).toBeGreaterThan(0);
});
