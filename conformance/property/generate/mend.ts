// Takes faults out of a program, so that it compiles and can be run.
import { isStored, nodesOf, TAGGED, type Access, type Program } from "../model.ts";
import { faultsOf, type Fault } from "../reference/faults.ts";
import { fieldsOfChain, isHidden } from "../reference/fields.ts";
import { comesBefore, instanceTouches } from "../reference/paths.ts";
import { repair } from "./repair.ts";

/** The faults that stay are those that random code has least often. */
const RAREST_FIRST = [990007, 990006, 990003, 990005, 990001, 990004, 990002, 990008];
const rarity = ({ codes }: Fault) => RAREST_FIRST.indexOf(codes.at(-1)!);

export function mend(program: Program, faultsLeft: number): Program {
  for (;;) {
    // A call that a library base makes is no piece of the program.
    const pieces = new Set(nodesOf(program.classes));
    const faults = faultsOf(program).sort((a, b) => rarity(a) - rarity(b));
    const culprits = [...new Set(faults.map(({ culprit }) => culprit))].filter((culprit) => pieces.has(culprit));
    if (culprits.length <= faultsLeft) return program;
    // One edge is enough to break a cycle, so look again after each half.
    for (const node of culprits.slice(faultsLeft + Math.floor((culprits.length - faultsLeft) / 2))) disarm(node);
    program = repair(program);
  }
}

/** Leaves a program that works in JavaScript's own order: before its declaration a field is only tested or written. */
export function makeWorking(program: Program): Program {
  for (const node of nodesOf(program.classes)) {
    if (node.tag === "beforeSuper") delete node.tag;
    if (node.name === TAGGED) node.name = "c";
  }
  for (const member of program.classes.flatMap(({ members }) => members))
    if (isStored(member.name) && !member.body) member.value ??= { kind: "literal", text: "true" };
  for (;;) {
    program = mend(repair(program), 0);
    const pieces = new Set(nodesOf(program.classes));
    const tooSoon = program.classes.flatMap((cls) =>
      instanceTouches(program, cls).filter((touch) => {
        const isEarly = fieldsOfChain(program, cls).some((field) => field.key === touch.key && comesBefore(touch, field));
        const isUse = touch.type === "read" && !touch.tolerant && !touch.isFlag;
        return touch.type === "brand" || (isEarly && (isUse || isHidden(touch.key.replace(/@\d+$/, ""))));
      }),
    );
    const culprits = new Set(tooSoon.map(({ node }) => node).filter((node) => pieces.has(node)));
    if (culprits.size === 0) return program;
    for (const [index, node] of [...culprits].entries()) {
      // A write that an initializer undoes is the commonest way for working code to depend on the order.
      const { kind, on, name } = node as Access & { kind: string };
      if (index % 2 === 0 && kind === "read" && on === "this" && !isHidden(name))
        Object.assign(node, { kind: "write", operator: "=", value: { kind: "log", args: [] } });
      else disarm(node);
    }
  }
}

function disarm(node) {
  const replace = (replacement) => {
    for (const key of Object.keys(node)) delete node[key];
    Object.assign(node, replacement);
  };
  if (!node.kind) Object.assign(node, { tag: undefined, name: node.name === "tagged" ? "c" : node.name });
  else if (node.kind === "if") delete node.flag;
  else if (node.kind === "guard" || node.kind === "destructure") replace({ kind: "do", value: { kind: "log", args: [] } });
  else if (node.kind === "read" && !node.test) node.test = "??";
  else replace({ kind: "log", args: [] });
}
