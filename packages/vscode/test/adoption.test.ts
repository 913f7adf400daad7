// The rest of the extension needs VS Code: see stacks/vscode.
import { expect, onTestFinished, test } from "vitest";
import { createProject, tsconfig } from "../../../testing/project.ts";
import { findAdoptingConfig } from "../src/adoption.ts";

const [WITH, WITHOUT] = [tsconfig(), tsconfig({ plugins: [{ name: "other" }] })];
const referencing = (...paths) => JSON.stringify({ files: [], references: paths.map((path) => ({ path })) });

test.each([
  ["the nearest tsconfig", { "app/tsconfig.json": `// comment\n${WITH}`, "tsconfig.json": WITH }, "app/tsconfig.json"],
  ["one further up", { "app/tsconfig.json": WITHOUT, "tsconfig.json": WITH }, "tsconfig.json"],
  ["one that inherits the entry", { "tsconfig.json": '{ "extends": "./base" }', "base.json": WITH }, "tsconfig.json"],
  ["one that a solution lists", { "tsconfig.json": referencing("./gone", "./app.json"), "app.json": WITH }, "app.json"],
  ["none, without an entry", { "tsconfig.json": WITHOUT }, undefined],
  ["none, if the entry is a comment", { "tsconfig.json": '{ /* "plugins": [{ "name": "fieldwise" }] */ }' }, undefined],
  ["none, if it is broken", { "tsconfig.json": '{ "extends": "./gone", "references": 1 }' }, undefined],
  ["none, in a circle", { "tsconfig.json": referencing("./app"), "app/tsconfig.json": referencing("..") }, undefined],
])("a file is adopted by %s", (_, files, expected) => {
  const project = createProject(files, "none");
  onTestFinished(project.remove);
  expect(findAdoptingConfig(project.path("app/src/a.ts"))).toBe(expected && project.path(expected));
});
