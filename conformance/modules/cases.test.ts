// What the generated graphs leave out: how entries are found, what is said, and that following a remedy mends the fault.
import { afterEach, describe, expect, test } from "vitest";
import { createProject, tsconfig } from "../../testing/project.ts";
import { warningsIn } from "./warnings.ts";

const ANIMALS = {
  "src/animal.ts": 'import { Cat } from "./cat.js";\nexport class Animal { static adopt() { return new Cat(); } }',
  "src/cat.ts": 'import { Animal } from "./animal.js";\nexport class Cat extends Animal {}',
};
const COMMONJS = { "package.json": "{}" };
const METADATA = { "tsconfig.json": tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }) };
const imports = (...names) => names.map((name) => `import "./${name}.js";\n`).join("");
const manifest = (fields) => ({ "package.json": JSON.stringify({ type: "module", ...fields }) });

let project;
afterEach(() => project.remove());

describe("the remedy works", () => {
  const ENTITIES = {
    ...METADATA,
    "src/orm.ts": "export const Link = (_target: () => unknown) => (..._all: unknown[]) => {};\nexport type Ref<T> = T;",
    "src/user.ts": `import { Link } from "./orm.js"; import { Photo } from "./photo.js";
      export class User { @Link(() => Photo) photos!: Photo[]; }`,
    "src/photo.ts": `import { Link, type Ref } from "./orm.js"; import { User } from "./user.js";
      export class Photo { @Link(() => User) owner!: User; }`,
    "src/main.ts": imports("user"),
  };

  test.each([
    {
      name: "a base that imports its subclass",
      files: { ...ANIMALS, "src/main.ts": imports("animal") },
      says:
        "cat.ts: 'Cat' uses 'Animal' before animal.ts has set it: Cat → Animal. Loading starts at main.ts → animal.ts → cat.ts. " +
        "In main.ts, import cat.ts above animal.ts, or move 'Animal' to a module that does not lead to cat.ts.",
      edit: ["src/main.ts", /^/, imports("cat")],
    },
    {
      name: "a barrel that has not got to the base",
      files: {
        "src/index.ts": 'export * from "./cat.js";\nexport * from "./animal.js";',
        "src/animal.ts": "export class Animal {}",
        "src/cat.ts": 'import { Animal } from "./index.js";\nexport class Cat extends Animal {}',
        "src/main.ts": imports("index"),
      },
      says: "Import 'Animal' straight from animal.ts.",
      edit: ["src/cat.ts", "index", "animal"],
    },
    {
      name: "a function that is called before its module's other imports have run",
      files: {
        "src/log.ts": `${imports("store")}import { PREFIX } from "./prefix.js"; export function log() { return PREFIX; }`,
        "src/prefix.ts": 'export const PREFIX = ">";',
        "src/store.ts": 'import { log } from "./log.js"; export class Store { static main = new Store(); line = log(); }',
        "src/main.ts": imports("log"),
      },
      says: "main → new Store() → log() → PREFIX. Loading starts at main.ts → log.ts → store.ts. Import prefix.ts at the top of store.ts",
      edit: ["src/store.ts", /^/, imports("prefix")],
    },
    {
      name: "entities that name each other",
      files: ENTITIES,
      says: "photo.ts: The decorator metadata of 'owner' uses 'User' before user.ts has set it",
      edit: ["src/photo.ts", "!: User", "!: Ref<User>"],
    },
    {
      name: "a module that replaces its exports",
      files: {
        ...COMMONJS,
        "src/base.ts": 'import Sub = require("./sub");\nclass Base { static make() { return new Sub(); } }\nexport = Base;',
        "src/sub.ts": 'import Base = require("./base");\nclass Sub extends Base {}\nexport = Sub;',
        "src/main.ts": imports("base"),
      },
      says: "In main.ts, import sub.ts above base.ts",
      edit: ["src/main.ts", /^/, imports("sub")],
    },
  ])("$name", ({ files, says, edit: [file, before, after] }) => {
    project = createProject(files);
    expect(warningsIn(project)).toEqual([expect.stringContaining(says)]);
    expect(project.node("out/main.js").stderr).toMatch(/before initialization|extends value/);
    project.write({ [file]: project.read(file).replace(before, after) });
    expect(warningsIn(project)).toEqual([]);
    expect(project.node("out/main.js")).toMatchObject({ status: 0, stderr: "" });
  });

  test("the metadata of a class that is imported as a type reads nothing", () => {
    const photo = `import { Link } from "./orm.js"; import "./user.js"; import type { User } from "./user.js";
      export class Photo { @Link(() => "User") owner!: User; }`;
    project = createProject({ ...ENTITIES, "src/photo.ts": photo });
    expect(warningsIn(project)).toEqual([]);
    expect(project.node("out/main.js").status).toBe(0);
  });

  test("under CommonJS, entities that tell their decorators the class need none", () => {
    project = createProject({ ...ENTITIES, ...COMMONJS });
    expect(warningsIn(project)).toEqual([]);
    expect(project.node("out/main.js").status).toBe(0);
  });
});

describe("loading starts", () => {
  // Entered at main.ts the cycle loads, and entered at api.ts it does not.
  const API = { ...ANIMALS, "src/api.ts": imports("animal"), "src/main.ts": imports("cat", "api") };
  const HEADLESS = { "src/animal.ts": ANIMALS["src/animal.ts"], "src/cat.ts": ANIMALS["src/cat.ts"] };

  test.each([
    ["at main", { ...API, ...manifest({ main: "out/api.js" }) }, "api.ts"],
    ["at a bin", { ...API, ...manifest({ bin: { zoo: "./out/api.js" } }) }, "api.ts"],
    ["at an export", { ...API, ...manifest({ exports: { "./api": { import: "./out/api.js" } } }) }, "api.ts"],
    ["at a pattern of exports", { ...API, ...manifest({ exports: { "./*": "./out/ap*.js" } }) }, "api.ts"],
    ["at what another tool builds", { ...API, ...manifest({ main: "dist/cjs/api.cjs" }) }, "api.ts"],
    ["at a module that nothing imports", { ...API, "src/api.test.ts": imports("api") }, "api.test.ts"],
    [
      "at a lazy route",
      { ...API, "src/main.ts": 'export const routes = [() => import("./cat.js"), () => import("./api.js")];' },
      "main.ts",
    ],
    [
      "at a module whose types are imported by what it loads",
      {
        ...ANIMALS,
        "src/main.ts": `${imports("animal", "view")}export type Id = 1;`,
        "src/view.ts": 'import type { Id } from "./main.js";',
      },
      "main.ts",
    ],
    [
      "at the file that the tsconfig lists",
      { ...HEADLESS, "tsconfig.json": tsconfig({}, {}, { include: [], files: ["src/animal.ts"] }) },
      "animal.ts",
    ],
    [
      "at the main.ts of a cycle that nothing imports",
      {
        "src/main.ts": `${imports("routes")}export const app = [1];`,
        "src/routes.ts": 'import { app } from "./main.js"; app.push(2);',
      },
      "main.ts",
    ],
  ])("%s", (_name, files, entry) => {
    project = createProject(files);
    expect(warningsIn(project)).toEqual([expect.stringContaining(`Loading starts at ${entry} → `)]);
  });

  test.each([
    ["at a module that another imports", API],
    ["anywhere else if package.json is damaged", { ...API, "src/package.json": "{ nope" }],
    ["at each file of a folder that exports opens", { ...API, ...manifest({ exports: { "./src/*": "./src/*" } }) }],
    ["in a cycle that gives no sign of where", HEADLESS],
    [
      "at a module that is loaded by require()",
      { ...API, "src/main.ts": `${imports("cat")}declare const require: any; export const f = () => require("./api");` },
    ],
    ["at a module that only lends its types", { ...API, "src/main.ts": `${imports("cat")}import type {} from "./api.js";` }],
  ])("not %s", (_name, files) => {
    project = createProject(files);
    expect(warningsIn(project)).toEqual([]);
  });
});

describe("under CommonJS", () => {
  const reading = (code) => ({
    ...COMMONJS,
    "src/main.ts": imports("a"),
    "src/a.ts": `${imports("b")}export const limit: number | undefined = 1;`,
    "src/b.ts": `import { limit } from "./a.js"; import * as a from "./a.js"; ${code}`,
  });

  test.each([
    "export const x = limit ?? 2;",
    "export const x = typeof a.limit;",
    "if (limit) limit.toFixed();",
    "if (Date.now() < 0) String(limit);",
  ])("a read that copes with undefined, or may not happen, is no fault: %s", (code) => {
    project = createProject(reading(code));
    expect(warningsIn(project)).toEqual([]);
  });

  test.each(["const { limit: most } = a;", 'export const x = a["limit"];', "export const X = class { static most = limit; };"])(
    "%s is a read",
    (code) => {
      project = createProject(reading(code));
      expect(warningsIn(project)).toEqual([expect.stringMatching(/uses '.*limit.*' before a\.ts has set it/)]);
    },
  );

  test("many reads of one binding have one warning", () => {
    project = createProject(reading("export const x = [limit, a.limit]; export const y = limit;"));
    expect(warningsIn(project)).toEqual([expect.stringContaining("'x' uses 'limit' before a.ts has set it")]);
  });
});

test("a top-level await lets a later module of a barrel run first", () => {
  project = createProject({
    "src/main.ts": imports("index"),
    "src/index.ts": 'export * from "./config.js";\nexport * from "./server.js";',
    "src/config.ts": "export const config = await Promise.resolve({ port: 80 });",
    "src/server.ts": 'import { config } from "./index.js";\nexport const port = config.port;',
  });
  expect(warningsIn(project)).toEqual([expect.stringContaining("Import 'config' straight from config.ts.")]);
  expect(project.node("out/main.js").stderr).toContain("before initialization");
});
