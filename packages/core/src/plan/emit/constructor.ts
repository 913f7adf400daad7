// The code around `super(…)`.
import { hasModifier, withWrappers } from "../../model/syntax.ts";
import type { ClassWriter } from "./class-writer.ts";
import { writeFields } from "./fields.ts";
import { callOf, writeReveal } from "./hooks.ts";
import { block, code, hole, joined, lines, quote, type Part } from "./template.ts";
import { declareParts, valueInConstructor, valuesLiteral } from "./values.ts";

/** Given the `super(…)` statement, the statements that take its place. */
type Around = (call: Part) => Part[];

export function writeConstruction(w: ClassWriter): void {
  const { context, decision, model, out } = w;
  const { ts } = context;
  const { ctor } = model;
  const hook = decision.hooks.find(({ node }) => node === ctor);
  const afterwards = [...writeFields(w), ...(hook ? [`${callOf(w, hook)};`] : [])];
  const parts = declareParts(w);
  if (!model.heritage) return afterwards.length > 0 ? out.openBlock(ctor!.body, [...parts, ...afterwards]) : undefined;
  if (decision.form === "in-place" && !hook) return;

  const around = decision.form === "frame" ? withFrame(w, parts, afterwards) : withTemporaries(w, parts, afterwards);
  if (!ctor) return addConstructor(w, around("super(...arguments);"));
  for (const call of model.superCalls) {
    const { parent } = withWrappers(ts, call);
    if (!ts.isExpressionStatement(parent))
      out.replace(call, "expression", code`(() => ${block([...around(code`${hole(call)};`), "return this;"])})()`);
    else out.wrapStatement(parent, parent.parent === ctor.body ? around : (statement) => [block(around(statement))]);
  }
}

function withTemporaries(w: ClassWriter, parts: readonly Part[], afterwards: readonly Part[]): Around {
  const temporaries = w.decision.waiting.map(
    (field) => code`const ${w.local(`early_${w.slotOf(field)}`)} = ${valueInConstructor(w, field)};`,
  );
  return (call) => [...parts, ...temporaries, call, ...afterwards];
}

function withFrame(w: ClassWriter, parts: readonly Part[], afterwards: readonly Part[]): Around {
  const { superIndex, ctor } = w.model;
  writeReveal(w);
  const args = ["new.target", w.variable("reveal"), valuesLiteral(w), ...finishedTest(w)];
  let open: Part = code`${w.out.helper("openFrame", w.model.node)}(${joined(args, ", ")})`;
  const isNested = ctor !== undefined && superIndex < 0;
  if (isNested) {
    // No piece of the source can be written twice, so each call of `super` opens its frame through one function.
    w.out.openBlock(ctor.body, [...parts, code`const ${w.local("open")} = () => ${open};`]);
    open = `${w.local("open")}()`;
  }
  const accessors = [...w.decision.visibility.fields.values()].flatMap(({ field, hooks, dropsFirstWrite }) =>
    [...hooks]
      .filter(({ kind }) => kind === "prototype")
      .map(({ id }) => w.call("addAccessor", "new.target.prototype", w.keyOf(field), quote(id), `${dropsFirstWrite}`)),
  );
  const [frame, removers] = [w.local("frame"), w.local("removers")];
  const close = [
    `${w.call("frames")}.top = ${frame}.outer;`,
    ...(accessors.length > 0 ? [`${removers}.forEach((remove) => remove());`] : []),
  ];
  return (call) => [
    ...(isNested ? [] : parts),
    code`const ${frame} = ${open};`,
    ...(accessors.length > 0 ? [`const ${removers} = [${accessors.join(", ")}];`] : []),
    lines([code`try ${block([call, ...afterwards])}`, code`finally ${block(close)}`]),
  ];
}

function finishedTest(w: ClassWriter): string[] {
  const test = w.decision.finishedTest;
  if (!test) return [];
  if (test.by === "private") return [`(self) => ${test.name} in self`];
  if (test.by === "fields")
    return [`(self) => ${test.fields.map((field) => w.call("owns", "self", w.keyOf(field))).join(" && ")}`];
  w.out.declareFor(w.model.node, `const ${w.variable("finished")} = new ${w.out.global("WeakSet")}();`);
  return [`(self) => ${w.variable("finished")}.has(self)`];
}

/** `arguments` keeps the class's `length` at 0, as the compiler's own constructor does. */
function addConstructor(w: ClassWriter, statements: readonly Part[]): void {
  const { ts, program, usesLegacyDecorators } = w.context;
  const { node } = w.model;
  w.addedMembers.unshift(code`constructor() ${block(statements)}`);
  if (!program.getCompilerOptions().emitDecoratorMetadata || !usesLegacyDecorators || !hasModifier(node, ts.SyntaxKind.Decorator))
    return;
  const last = ts.getDecorators(node)!.at(-1)!;
  w.out.replace(last, "decorator", lines([hole(last, "decorator"), `@${w.call("withoutMetadata")}`]));
}
