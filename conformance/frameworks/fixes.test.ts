// The quick fixes for hidden accessors and for a constructor's order, as edits to the text.
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { analyze, fixAll, parseOptions } from "../../packages/core/src/index.ts";
import { createProject } from "../../testing/project.ts";
import { linkLibraries } from "./harness.ts";

const WATCHED = "const watched = (target: object, key: string) => void Object.defineProperty(target, key, { set() {} });";
const DOOR = "announce() { console.log(this.label.length); }";

/** Each is a diff. `isSafe` says whether `fieldwise fix` makes the edit unattended. */
const CASES = {
  "a field with no value is declared": {
    isSafe: true,
    diff: `
      ${WATCHED}
      class Base { size?: number; }
      export class Box extends Base {
    -   @watched protected readonly name!: string;
    +   @watched declare protected readonly name: string;
    -   @watched override size?: number;
    +   @watched declare size?: number;
      }`,
  },
  "Lit's property becomes an accessor": {
    isSafe: true,
    diff: `
      import { LitElement } from "lit";
      import { property } from "lit/decorators.js";
      export class Counter extends LitElement {
        @property()
    -   private count = 1;
    +   private accessor count = 1;
      }`,
  },
  "a first value moves into the constructor": {
    isSafe: false,
    diff: `
      ${WATCHED}
      export class Box extends Object {
    -   @watched size = 1;
    +   @watched declare size: number;
        constructor() {
          super();
    +     this.size = 1;
        }
      }`,
  },
  "or into a new one": {
    isSafe: false,
    diff: `
      ${WATCHED}
      class Base {}
      export class Box extends Base {
    -   @watched size = 1; // in cm
    +   @watched declare size: number; // in cm
    +
    +   constructor() {
    +     super();
    +     this.size = 1;
    +   }
      }`,
  },
  "but no constructor is made that would drop the base's arguments": {
    diff: `
      ${WATCHED}
      class Base { constructor(readonly id?: number) {} }
      export class Box extends Base {
        @watched size = 1;
      }`,
  },
  "an assignment moves above the call, with its comment": {
    isSafe: true,
    diff: `
      export class Door {
        label: string;
        constructor(label: string) {
    +     // As painted.
    +     this.label = label;
          this.announce();
    -     // As painted.
    -     this.label = label;
        }
        ${DOOR}
      }`,
  },
  "a value with effects moves only when asked": {
    isSafe: false,
    diff: `
      export class Door {
        label: string;
    -   constructor(ask: () => string) { this.announce(); this.label = ask(); }
    +   constructor(ask: () => string) { this.label = ask(); this.announce(); }
        ${DOOR}
      }`,
  },
  "an assignment stays below a change to its value": {
    diff: `
      export class Door {
        label: string;
        constructor(label: string) { this.announce(); label = label.trim(); this.label = label; }
        ${DOOR}
      }`,
  },
};

function sideOf(diff, side) {
  const lines = diff.split("\n").filter((line) => [side, " "].includes(line[4]));
  return lines.map((line) => line.slice(6)).join("\n");
}

test.each(Object.entries(CASES))("%s", (_name, { diff, isSafe }) => {
  const project = createProject({ "main.ts": sideOf(diff, "-") });
  onTestFinished(project.remove);
  linkLibraries(project, ["lit"]);
  const name = project.path("main.ts");
  const json = { target: "es2022", module: "nodenext", strict: true, experimentalDecorators: true, types: [] };
  const program = ts.createProgram([name], ts.convertCompilerOptionsFromJson(json, project.dir).options);
  const { options } = parseOptions({});
  const analysis = analyze(ts, program, options);
  expect(analysis.findings(program.getSourceFile(name))).not.toEqual([]);

  const { applied, after } = fixAll({ ts, program, options, analysis }, [name]);
  expect(after.program.getSourceFile(name).text).toBe(sideOf(diff, "+"));
  expect(applied[0]?.safe).toBe(isSafe);
});
