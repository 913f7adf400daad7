// The properties can fail: each test breaks one part of the plugin on purpose, and the right property must notice.
import ts from "typescript";
import { expect, test } from "vitest";
import { batches, cases } from "./harness/campaign.ts";
import { EMITTERS } from "./harness/compile.ts";

const ofTemplates = (change) => (edits) => edits.map((edit) => ({ ...edit, template: change(edit.template) }));
const rewording = (pattern, replacement) =>
  ofTemplates((template) => template.map((piece) => (piece.role ? piece : piece.replace(pattern, replacement))));

function swapFirstExpressions(template) {
  const [first, second] = template.filter(({ role }) => role === "expression");
  return second ? template.map((piece) => (piece === first ? second : piece === second ? first : piece)) : template;
}

const BROKEN_EMITTERS = {
  "does nothing": () => [],
  "swaps two initializers": ofTemplates(swapFirstExpressions),
  "forgets the outer construction after a nested one": rewording(/(finally \{\s*\S+ = )[^;]+/, "$1undefined"),
};

/** The first property to fail on programs that the whole plugin passes. */
async function firstFailure(sabotage, settings = {}) {
  for await (const { program, failure } of cases({ ts, sabotage }, batches(1, 300, { order: "split", ...settings }))) {
    if (failure && !(await cases({ ts }, [[program]]).next()).value.failure) return failure;
  }
}

for (const emitter of EMITTERS) {
  test.each(Object.entries(BROKEN_EMITTERS))(`a ${emitter} emitter that %s`, async (_, change) => {
    const plan = ({ edits }, _file, user) => ({ edits: user === emitter ? change(edits) : edits });
    expect(await firstFailure({ plan })).toMatchObject({ property: "behaviour", emitter });
  });
}

test("a checker that reports nothing", async () => {
  expect((await firstFailure({ findings: () => [] }))?.property).toMatch(/no unset read|no missed fault/);
});

test("a checker that forbids what the policy allows", async () => {
  expect((await firstFailure({ options: { policy: "early-only" } }, { policy: "graph" }))?.property).toBe("no false diagnostic");
});

test("a plugin that rewrites under `native`", async () => {
  expect((await firstFailure({ options: { order: "split" } }, { order: "native" }))?.property).toBe("native output");
});
