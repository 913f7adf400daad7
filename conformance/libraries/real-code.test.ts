// What reading real libraries finds, against what they do when they run. This also checks the table of facts.
import { afterAll, beforeAll, expect, test } from "vitest";
import { tsconfig } from "../../testing/project.ts";
import { projectWith } from "./build.ts";

let project, output;

beforeAll(() => {
  const options = { types: ["node"], lib: ["es2022", "dom"] };
  project = projectWith(
    { read: "src", "any-target/dom.ts": "src/dom.ts" },
    { "tsconfig.json": tsconfig(options), "plain.json": tsconfig({ ...options, plugins: [], outDir: "plain", noCheck: true }) },
  );
  const result = project.tspc();
  output = result.output;
  expect(result.status, output).toBe(0);
  project.build("-p", "plain.json");
}, 300_000);
afterAll(() => project?.remove());

/** Each warning in a file, as the class that it stands in and its code. */
function warningsIn(name: string) {
  const lines = project.read(`src/${name}.ts`).split("\n");
  const classAbove = (line: number) =>
    lines
      .slice(0, line)
      .findLast((text) => text.startsWith("class "))
      .split(" ")[1];
  const found = output.matchAll(new RegExp(`^src/${name}\\.ts\\((\\d+),\\d+\\): warning [A-Za-z]*(\\d+)`, "gm"));
  return [...found].map(([, line, code]) => `${classAbove(Number(line))} ${code}`);
}

test("a callback is blamed exactly where MobX, RxJS, NgRx and Angular call it at once", () => {
  const early = project.run("plain/faults.js");
  expect(early).toHaveLength(14);
  expect(warningsIn("faults")).toEqual(early.map((name) => `${name} 990001`));
});

test("Backbone, Fabric, React, Sequelize and Lit find the fields, or the loss is reported", () => {
  expect(project.run("plain/mended.js")).toEqual({
    chore: [null, null],
    star: 5,
    tagged: ["grey 5", "grey 5"],
    title: null,
    city: [],
    controllers: 0,
  });
  expect(project.run("out/mended.js")).toEqual({
    chore: [false, 7],
    star: 5,
    tagged: ["red 8", "grey 5"],
    title: "hello",
    city: ["name"],
    controllers: 1,
  });
  expect(warningsIn("mended").filter((warning) => warning.endsWith("990004"))).toEqual(["Star 990004"]);
});

test("classes on Lit, React, RxJS and Node's emitter are the compiler's own output", () => {
  expect(warningsIn("untouched")).toEqual([]);
  expect(project.read("out/untouched.js")).toBe(project.read("plain/untouched.js"));
});
