// The properties can fail: each test breaks one part of the plugin on purpose, and the right property must notice.
import ts from "typescript";
import { expect, test } from "vitest";
import { repair } from "./generate/repair.ts";
import { batches, cases } from "./harness/campaign.ts";
import { compile, EMITTERS } from "./harness/compile.ts";
import { checkMinified } from "./harness/minified.ts";
import { againstPlain } from "./plain/properties.ts";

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

/** Whether a property fails on its own, without the reference, on a program that the whole plugin passes. */
async function failsAlone(property: string, check, sabotage, settings = {}) {
  const failureOf = async (program, compiled) => (await check(program, compiled, compiled.build("tree")))?.property;
  for (const batch of batches(1, 300, { order: "split", target: "ES2022", define: true, ...settings })) {
    for (const [index, compiled] of compile({ ts, sabotage }, batch).entries()) {
      const program = batch[index];
      if ((await failureOf(program, compiled)) === property && !(await failureOf(program, compile({ ts }, [program])[0])))
        return true;
    }
  }
  return false;
}

const plainly = (program, compiled, build) => againstPlain(program, compiled, new Set())(build, "tree");
const minified = (program, compiled, build) => checkMinified(program, compiled, build, new Set());
const planWith = (change) => ({ plan: ({ edits }) => ({ edits: change(edits) }) });

test.each([
  ["swaps two initializers", "same objects", plainly, planWith(ofTemplates(swapFirstExpressions))],
  ["splits under `minimal`", "same bytes", plainly, { options: { order: "split" } }, { order: "minimal" }],
  ["names a property in quotes", "minified", minified, planWith(rewording(/finally \{/, '$& ({ _key() {} })["_key"]();'))],
  ["calls a function as the file loads", "tree-shaking", minified, planWith(rewording(/^(?=const _\w+\$reveal)/m, "ignore();"))],
])("a plugin that %s fails the property '%s'", async (_, ...rest) => {
  expect(await failsAlone(...rest)).toBe(true);
});

test("a plugin that never warns of a change fails the property 'same values'", async () => {
  const takes = { kind: "variable", value: { kind: "log", args: [] } };
  const program = repair({
    settings: { order: "split", policy: "lexical", target: "ES2022", define: true, legacy: false },
    layout: "module",
    base: { kind: "none" },
    coins: 0,
    classes: [
      { id: 0, form: "declaration", members: [{ name: "a", value: takes }] },
      { id: 1, form: "declaration", members: [{ name: "b", value: { kind: "variable" } }] },
    ],
  });
  const failureWith = async (sabotage) => (await cases({ ts, sabotage }, [[program]]).next()).value.failure?.property;
  expect(await failureWith(undefined)).toBeUndefined();
  expect(await failureWith({ findings: () => [] })).toBe("same values");
});
