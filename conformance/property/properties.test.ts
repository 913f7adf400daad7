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
  const atLeast = {
    "split, compared in full": RUNS / 5,
    "split, rewritten": RUNS / 5,
    "minimal, compared in full": RUNS / 20,
    "minimal, rewritten": RUNS / 50,
    "native, compared in full": 1,
    "plain: a clean run, same objects, rewritten": RUNS / 20,
    "plain: nothing to mend, same values, rewritten": RUNS / 50,
    "plain: nothing to mend, same bytes": RUNS / 50,
    "minified: the same with esbuild": RUNS / 20,
    "minified: the same with terser": RUNS / 20,
    "minified: the same with rolldown": RUNS / 20,
    rejected: RUNS / 20,
  };
  for (const [mark, least] of Object.entries(atLeast)) expect(counts[mark], mark).toBeGreaterThanOrEqual(least);
});
