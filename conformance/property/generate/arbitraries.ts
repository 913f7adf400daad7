// Drafts of programs. A draft picks members by number and ignores scope; `repair` makes it a valid program.
import fc from "fast-check";
import {
  GLOBALS,
  HELPER_NAMES,
  HIDDEN_CALLS,
  HIDDEN_HANDS,
  LITERALS,
  NAMES,
  PARAMETER_NAMES,
  type Program,
  type Settings,
} from "../model.ts";
import { makeWorking, mend } from "./mend.ts";
import { repair } from "./repair.ts";

const weighted = (...choices: [number, fc.Arbitrary<unknown>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const among = (weights: Record<string, number>) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([value, weight]) => Array(weight).fill(value)));
const chance = (percent: number) => fc.nat(99).map((roll) => roll < percent);
const sometimes = (percent: number, arbitrary) => weighted([percent, arbitrary], [100 - percent, fc.constant(undefined)]);
const list = (arbitrary, minLength: number, maxLength: number) => fc.array(arbitrary, { minLength, maxLength, size: "max" });
const node = (kind: string, parts = {}) => fc.record({ kind: fc.constant(kind), ...parts });

const pick = fc.nat(839);
const access = { on: among({ this: 14, peer: 3, static: 2 }), pick, indirect: chance(15) };
const literal = node("literal", { text: fc.constantFrom(...Object.keys(LITERALS)) });
const effect = node("log", { args: fc.constant([]) });
const variable = (value) => node("variable", { value, spelling: sometimes(40, among({ function: 1, constructor: 1 })) });
const everyHelperName = node("log", { args: fc.constant(HELPER_NAMES.map((name) => ({ kind: "global", name }))) });
const plain = weighted(
  [5, literal],
  [8, effect],
  [1, everyHelperName],
  [1, node("global", { name: fc.constantFrom(...GLOBALS) })],
  [1, variable(sometimes(50, effect))],
  [3, node("parameter", { pick, value: sometimes(30, effect) })],
);
const read = node("read", { ...access, test: sometimes(20, fc.constantFrom("??", "?.", "typeof", "===")) });
const call = node("call", {
  ...access,
  on: among({ this: 14, peer: 4, super: 3, static: 1 }),
  spelling: sometimes(12, among({ optional: 1, call: 1, bind: 1 })),
});
const assignment = node("write", { on: fc.constant("this"), pick, operator: fc.constant("="), value: plain });

function expression(depth: number) {
  const simple: [number, fc.Arbitrary<unknown>][] = [
    [3, plain],
    [24, read],
    [24, call],
    [
      12,
      node("write", {
        ...access,
        operator: among({ "=": 5, "+=": 2, "??=": 1 }),
        value: plain,
        spelling: sometimes(20, among({ pattern: 1, await: 1 })),
      }),
    ],
    [1, node("has", access)],
    [1, node("this")],
    [1, node("callback")],
    [2, variable(effect)],
    [3, everyHelperName],
    [2, node("assign", { picks: list(pick, 1, 3), literal: chance(30), blank: chance(25) })],
    [4, node("new", { pick, args: list(plain, 2, 2), withThis: chance(60), eager: chance(70) })],
  ];
  if (depth === 0) return weighted(...simple);
  const inner = expression(depth - 1);
  const innerBody = body(depth - 1);
  return weighted(
    ...simple,
    [4, node("log", { args: list(inner, 1, 2) })],
    [2, node("choice", { yes: inner, no: plain })],
    [6, node("closure", { form: fc.constantFrom("iife", "forEach", "promise", "async", "runner", "kept"), body: innerBody })],
    [4, node("hand", { form: fc.constantFrom("function", "constructor"), body: innerBody })],
    [4, node("closure", { form: fc.constantFrom(...HIDDEN_CALLS), body: innerBody })],
    [3, node("hand", { form: fc.constantFrom(...HIDDEN_HANDS), body: innerBody })],
  );
}

function statement(depth: number) {
  const simple: [number, fc.Arbitrary<unknown>][] = [
    [40, node("do", { value: expression(depth) })],
    [2, node("destructure", { pick })],
    [2, node("guard", { flag: fc.record(access) })],
    [1, node("throw")],
  ];
  if (depth === 0) return weighted(...simple);
  const inner = statement(depth - 1);
  return weighted(
    ...simple,
    [
      5,
      node("if", {
        flag: sometimes(40, fc.record(access)),
        yes: list(inner, 1, 2),
        no: list(inner, 0, 1),
        spelling: sometimes(30, among({ switch: 1, loop: 1 })),
      }),
    ],
    [1, node("try", { steps: list(inner, 1, 2) })],
  );
}

function body(depth: number) {
  return fc.record({
    steps: list(statement(depth), 0, 3),
    result: sometimes(60, read),
    alias: chance(12),
    startsIn: sometimes(12, among({ parameter: 1, pattern: 2 })),
  });
}

const tag = (percent: number) => sometimes(percent, among({ afterSuper: 3, beforeSuper: 2 }));
const fieldName = among({
  ...Object.fromEntries(NAMES.field.map((name) => [name, 1])),
  a: 4,
  b: 4,
  c: 2,
  _o: 2,
  "#a": 3,
  p: 2,
  "#q": 1,
});
const anonymous = node("anonymous", { text: fc.constantFrom("function () {}", "class {}") });
const marks = { tag: tag(8), decorated: chance(6), computed: chance(7) };

const member = weighted(
  [
    50,
    fc.record({
      name: fieldName,
      value: weighted([40, plain], [28, expression(1)], [16, fc.constant(undefined)], [3, anonymous], [1, node("eval")]),
      modifier: sometimes(10, among({ abstract: 3, declare: 1 })),
      ...marks,
    }),
  ],
  [6, fc.record({ name: among({ f: 3, "#f": 1 }), body: body(1), ...marks })],
  [
    36,
    fc.record({
      name: among({ m: 8, n: 4, hook: 6, g: 3, put: 1, "#m": 2, "#g": 1 }),
      body: body(1),
      decorated: chance(3),
      computed: chance(3),
    }),
  ],
);

const staticMember = weighted(
  [
    8,
    fc.record({
      name: fc.constantFrom(...NAMES.staticField),
      value: weighted([8, plain], [12, expression(1)], [2, fc.constant(undefined)], [1, anonymous]),
      computed: chance(5),
    }),
  ],
  [3, fc.record({ name: fc.constantFrom("make", "static"), body: body(0) })],
);

const constructor = fc.record({
  properties: weighted([2, fc.constant([])], [1, fc.shuffledSubarray(PARAMETER_NAMES, { minLength: 1, maxLength: 2 })]),
  above: weighted([3, fc.constant([])], [1, list(node("do", { value: weighted([2, plain], [1, expression(0)]) }), 1, 2)]),
  args: list(weighted([5, plain], [1, expression(0)]), 2, 2),
  callback: sometimes(12, body(0)),
  branches: chance(20),
  overloaded: chance(8),
  steps: list(
    weighted(
      [6, node("do", { value: call })],
      [2, node("do", { value: assignment })],
      [1, node("do", { value: read, rebased: fc.constant(true) })],
      [1, node("do", { value: node("callback") })],
      [11, statement(1)],
    ),
    1,
    4,
  ),
});

const classDraft = fc.record({
  /** How many classes back its parent stands. */
  reach: fc.constantFrom(1, 1, 1, 2),
  form: among({ declaration: 14, "named-expression": 1, expression: 2, mixin: 2, "in-field": 1, "in-arrow": 1 }),
  tampering: sometimes(10, among({ constructor: 1, sealed: 1 })),
  abstract: chance(20),
  decorated: chance(4),
  tag: tag(5),
  members: weighted([5, list(member, 2, 7)], [1, list(weighted([1, member], [1, staticMember]), 4, 9)]),
  ctor: sometimes(70, constructor),
});

export const settingsArbitrary = fc.record({
  order: among({ split: 6, minimal: 3, native: 1 }),
  policy: among({ lexical: 3, "early-only": 1, "lexical-or-early": 2, graph: 3 }),
  target: among({ ES2015: 1, ES2020: 2, ES2022: 5, ESNext: 1 }),
  define: chance(65),
  legacy: chance(30),
}) as fc.Arbitrary<Settings>;

const draft = fc.record({
  layout: among({ module: 5, modules: 3, script: 1, scripts: 1 }),
  base: fc.record({
    kind: among({ none: 22, library: 7, any: 3, Map: 2, Set: 1, Error: 1, Array: 1, EventTarget: 1 }),
    calls: list(among({ hook: 4, n: 1, g: 1 }), 0, 3),
    peeks: chance(50),
    returns: sometimes(8, among({ proxy: 2, copy: 1 })),
  }),
  classes: weighted([1, list(classDraft, 1, 1)], [6, list(classDraft, 2, 3)], [1, list(classDraft, 4, 4)]),
  coins: fc.nat(),
  terse: chance(25),
  via: sometimes(15, among({ proxy: 1, reflect: 1 })),
});

/** Random code is nearly always faulty, so most programs have all their faults taken out, or all but one. Some are left with nothing to mend either. */
export function programArbitrary(settings: Settings): fc.Arbitrary<Program> {
  return fc
    .tuple(draft, fc.constantFrom("working", "working", "working", 0, 0, 0, 0, 1, 1, Infinity))
    .map(([parts, faultsLeft]) => {
      const classes = parts.classes.map(({ reach, ...cls }, id) => ({ ...cls, id, parent: Math.max(0, id - reach) }));
      const program = repair({ ...parts, settings, classes });
      return faultsLeft === "working" ? makeWorking(program) : mend(program, faultsLeft);
    });
}
