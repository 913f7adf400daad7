// The order of a construction: up through the `super(…)` calls, then down through fields and constructor bodies.
import type * as TS from "typescript";
import { WAITING_CLASSES } from "../libraries/facts.ts";
import type { Field } from "../model/classes.ts";
import { ADDERS } from "../model/foreign.ts";
import type { Lineage } from "../model/lineage.ts";
import { usesThis } from "../model/syntax.ts";
import { createActivation, type Activation } from "./activation.ts";
import { callValue } from "./calls.ts";
import { withDisposal } from "./disposal.ts";
import { possiblyCall } from "./escape.ts";
import { evaluate, evaluateList } from "./expressions.ts";
import { constructLibraryBase } from "./libraries/bases.ts";
import { keepsToItself } from "./libraries/summaries.ts";
import type { Machine } from "./machine.ts";
import { bindParameters } from "./patterns.ts";
import { firstValue, store } from "./properties.ts";
import { execute, executeAll, hoistFunctions } from "./statements.ts";
import {
  ANY_ARGUMENTS,
  UNDEFINED,
  UNKNOWN,
  declare,
  isPresent,
  isTracked,
  itemAt,
  type List,
  type Obj,
  type Value,
} from "./values.ts";
import { makeExact, readLocal } from "./variables.ts";

/** What differs between the construction under study and any other. */
export interface Builder {
  /** Takes over the results of an earlier run of this base, if they hold here too. */
  resume?(base: Lineage, args: List): boolean;
  foreignBase(level: Lineage, args: List): void;
  fields(level: Lineage, parameter: (field: Field) => Value): void;
  /** Runs a part of a constructor: the part up to `super(…)`, or the part after the fields. */
  constructorPart(level: Lineage, part: "head" | "body", code: () => void): void;
  superArguments?(level: Lineage, evaluate: () => List): List;
  /** The constructor's own parameter or statement that is about to run. */
  reach?(node: TS.Statement | TS.ParameterDeclaration): void;
}

export function construct(m: Machine, lineage: Lineage, object: Obj, given: List, builder: Builder, mayResume = true): void {
  const outer = m.activation;
  // A loop, not recursion: hierarchies can be deeper than the stack.
  const waiting: { level: Lineage; activation: Activation; args: List }[] = [];
  let args = given;
  for (let level: Lineage | undefined = lineage; level; level = level.parent) {
    if (mayResume && level !== lineage && builder.resume?.(level, args)) break;
    const { ctor, heritage, superIndex, superCalls } = level.model;
    const activation = (m.activation = createActivation(
      { value: object, isBound: !heritage },
      { lineage: level, side: "instance" },
    ));
    if (m.isThorough && ctor) makeExact(m, activation.scope, ctor);
    declare(activation.scope, "arguments", args);
    if (heritage && ctor && superIndex < 0) {
      runWithNestedSuper(m, level, object, args, builder);
      break;
    }
    waiting.push({ level, activation, args });
    if (heritage && ctor) {
      builder.constructorPart(level, "head", () => {
        bindParameters(m, ctor, args);
        hoistFunctions(m, ctor.body.statements);
        for (const statement of ctor.body.statements.slice(0, superIndex)) execute(m, statement);
        args = superArguments(builder, level, () => evaluateList(m, superCalls[0]!.arguments));
      });
    }
    if (heritage && !level.parent) builder.foreignBase(level, args);
  }
  for (const { level, activation, args: received } of waiting.reverse()) {
    m.activation = activation;
    finishLevel(m, level, received, builder);
  }
  m.activation = outer;
}

function superArguments(builder: Builder, level: Lineage, evaluate: () => List): List {
  return builder.superArguments ? builder.superArguments(level, evaluate) : evaluate();
}

function finishLevel(m: Machine, level: Lineage, args: List, builder: Builder): void {
  const { activation, flow, ts } = m;
  const { ctor, heritage, superIndex } = level.model;
  activation.receiver.isBound = true;
  // With no base, parameters are bound after the fields. That shows only in a default that uses `this`.
  const needsFields = heritage ? undefined : ctor?.parameters.find((parameter) => usesThis(ts, parameter));
  if (ctor && !heritage && !needsFields) builder.constructorPart(level, "head", () => bindParameters(m, ctor, args));
  builder.fields(level, (field) => parameterValue(m, activation, field));
  m.activation = activation;
  if (!ctor) return;
  builder.constructorPart(level, "body", () => {
    activation.exit = flow.open();
    if (needsFields) {
      builder.reach?.(needsFields);
      bindParameters(m, ctor, args);
    }
    if (!heritage) hoistFunctions(m, ctor.body.statements);
    withDisposal(m, ctor.body.statements, () => {
      for (const statement of ctor.body.statements.slice(superIndex + 1)) {
        builder.reach?.(statement);
        execute(m, statement);
      }
    });
    flow.land(activation.exit);
  });
}

function runWithNestedSuper(m: Machine, level: Lineage, object: Obj, args: List, builder: Builder): void {
  const { activation, flow } = m;
  const ctor = level.model.ctor!;
  activation.onSuperCall = (evaluateArguments) => {
    const superArgs = superArguments(builder, level, evaluateArguments);
    activation.receiver.isBound = false;
    if (level.parent) construct(m, level.parent, object, superArgs, builder, false);
    else builder.foreignBase(level, superArgs);
    activation.receiver.isBound = true;
    builder.fields(level, (field) => parameterValue(m, activation, field));
    m.activation = activation;
  };
  builder.constructorPart(level, "body", () => {
    activation.exit = flow.open();
    bindParameters(m, ctor, args);
    executeAll(m, ctor.body.statements);
    flow.land(activation.exit);
  });
}

function parameterValue(m: Machine, activation: Activation, { name }: Field): Value {
  return readLocal(m, name, activation.functionScope) ?? UNKNOWN;
}

export function runInitializer(m: Machine, field: Field, object: Obj, level: Lineage): Value {
  const outer = m.activation;
  m.activation = createActivation(
    { value: object, isBound: true },
    { lineage: level, side: field.isStatic ? "statics" : "instance" },
  );
  let value: Value = UNDEFINED;
  if (m.ts.isClassStaticBlockDeclaration(field.node)) executeAll(m, field.node.body.statements);
  else if (field.initializer) value = evaluate(m, field.initializer);
  m.activation = outer;
  return field.isDecorated ? UNKNOWN : value;
}

/** What a base that is not ours does with the arguments of `super(…)`. */
export function passToForeignBase(m: Machine, level: Lineage, args: List, lineage = level): void {
  const { foreign, model } = level;
  const site = model.superCalls[0] ?? model.heritage!;
  // A collection runs through its argument, and calls overrides.
  const isQuiet =
    foreign?.kind === "built-in" &&
    foreign.name !== "Promise" &&
    !(ADDERS.has(foreign.name) && isPresent(itemAt(args, 0)) !== false);
  const mayBeRead = foreign?.kind !== "built-in" && !args.items.some(({ kind }) => kind === "closure");
  // What a library does to its own state while it leaves the subclass alone is no cause for a rewrite.
  if (m.watcher.outside && !isQuiet && !(mayBeRead && keepsToItself(m.world, lineage))) m.watcher.outside.runUnseen();
  if (foreign?.kind === "built-in" && foreign.name === "Promise") callValue(m, itemAt(args, 0), UNDEFINED, ANY_ARGUMENTS, site);
  else if (foreign?.kind !== "built-in" || !WAITING_CLASSES.test(foreign.name)) possiblyCall(m, args, site);
}

/** Builds an object that is of interest only for what it does to the watched one. */
export function plainBuilder(m: Machine, object: Obj): Builder {
  return {
    foreignBase(level, args) {
      const isRead = isTracked(args) && !m.watcher.outside && m.flow.reach === "live" && level.foreign?.kind !== "built-in";
      if (isRead && constructLibraryBase(m, level, object, args).unread === undefined) return;
      passToForeignBase(m, level, args, object.lineage);
      if (args.items.includes(m.watcher.subject)) m.watcher.passedToUnknownCode?.(level.model.heritage!);
    },
    constructorPart: (_level, _part, code) => code(),
    fields(level, parameter) {
      for (const field of level.model.instance.fields) {
        if (field.kind === "parameter") store(m, object, field.key, parameter(field));
        else if (field.isBare) continue;
        else if (field.usesThis || m.watcher.caresFor || object.isOpen === false)
          store(m, object, field.key, runInitializer(m, field, object, level));
        else store(m, object, field.key, firstValue(m, field, object, level));
      }
    },
  };
}
