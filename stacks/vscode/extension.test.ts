// The packed extension in the real VS Code, with no setting of its own.
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createProject, repositoryRoot, tsconfig } from "../../testing/project.ts";
import { until, useVsCode } from "./workbench.ts";

const openWindow = useVsCode();

const FILES = {
  "src/view.ts": `export class View {
  constructor() {
    this.draw();
  }
  draw(): void {}
}
`,
  // TypeScript alone reports TS2729 on lines 5 and 6. fieldwise mends the first, and reports the second in its own words.
  "src/menu.ts": `import { View } from "./view.js";

export class Menu extends View {
  items = ["Open", "Save"];
  title = this.owner.toUpperCase();
  height = this.rows * 20;
  rows = this.items.length;

  constructor(readonly owner: string) {
    super();
  }
  override draw(): void {
    console.log(this.items.join());
  }
}
`,
};
const PLAIN = [2729, 2729];
const HINTED = 'items = ["Open", "Save"]; visible to base';
const USE_7 = { ".vscode/settings.json": '{ "js/ts.experimental.useTsgo": true }' };

function createApp(toolchain, files = {}) {
  const project = createProject({ ...FILES, ...files }, toolchain);
  onTestFinished(project.remove);
  return project;
}

/** Puts a package around fieldwise that notes each program in which any of it runs. Returns the reader of those notes. */
function markLoading(project, folder = ".") {
  const mark = `require("fs").appendFileSync(${JSON.stringify(project.path("loaded"))}, process.argv[1] + "\\n");`;
  const built = (name) => JSON.stringify(path.join(repositoryRoot, "dist", name));
  const installed = `${folder}/node_modules/fieldwise`;
  if (fs.existsSync(project.path(installed))) fs.unlinkSync(project.path(installed));
  project.write({
    [`${installed}/package.json`]: JSON.stringify({ version: "0.1.0", main: "main.js", bin: { fieldwise: "cli.js" } }),
    [`${installed}/main.js`]: `${mark} module.exports = require(${built("plugin.cjs")});`,
    [`${installed}/cli.js`]: `${mark} import(${built("cli.mjs")});`,
  });
  project.write({ loaded: "" });
  return () => project.read("loaded");
}

async function openMenu(project, settings) {
  const window = await openWindow(project, "src/menu.ts", settings);
  await window.command("View: Focus Problems");
  return window;
}

const expectProblems = (window, codes) => until(async () => expect(await window.problems()).toEqual(codes));
const expectLine = (window, line) => until(async () => expect(await window.lines()).toContain(line));

async function useEveryFeature(window, name) {
  await expectProblems(window, [990001]);
  await expectLine(window, HINTED);
  await window.screenshot(name);

  await window.goTo(4, 4);
  const hover = await until(window.hover);
  expect(hover).toContain("Menu.items: string[]");
  expect(hover.match(/fieldwise: Initialized before the base constructor runs/g)).toHaveLength(1);
  await window.screenshot(`${name} hover`);

  await window.goTo(6, 4);
  await until(async () => {
    const ours = (await window.quickFixes()).filter((title) => title.includes("'rows' above"));
    expect(ours).toEqual(["Move 'rows' above 'height'"]);
  });
  await window.screenshot(`${name} quick fix`);
  await window.page.keyboard.press("Enter");
  await expectProblems(window, []);
  expect((await window.lines()).slice(5, 7)).toEqual(["rows = this.items.length;", "height = this.rows * 20;"]);

  // An edit to the base, never saved, makes it read a field that is not ready.
  await window.open("view.ts");
  await window.goTo(3, 1);
  await window.page.keyboard.insertText("(this as any).height.toFixed();");
  await window.open("menu.ts");
  await expectProblems(window, [990004]);
}

test("on VS Code's own TypeScript, in a project on TypeScript 7", async () => {
  await useEveryFeature(await openMenu(createApp("ts7")), "tsserver");
});

test("after a switch to the workspace's TypeScript, with its hints on, and no reload", async () => {
  const settings = { "js/ts.inlayHints.enumMemberValues.enabled": true, "js/ts.tsdk.path": "node_modules/typescript/lib" };
  const project = createApp("ts5.9", { ".vscode/settings.json": JSON.stringify(settings) });
  const ranIn = markLoading(project);
  const window = await openMenu(project);
  await expectProblems(window, [990001]);
  await window.goTo(1, 1);
  await window.command("TypeScript: Select TypeScript Version...");
  await window.page.getByText("Use Workspace Version").first().click();
  await until(() => expect(ranIn()).toMatch(/typescript@5\.9|fieldwise-\w+\/node_modules\/typescript/));
  await useEveryFeature(window, "workspace");
});

test("on TypeScript 7's server, and after a switch back to tsserver", async () => {
  const project = createApp("ts7", USE_7);
  const ranIn = markLoading(project);
  const window = await openMenu(project);
  await useEveryFeature(window, "typescript 7");
  expect(ranIn()).not.toContain("tsserver.js");

  project.write({ ".vscode/settings.json": "{}" });
  await until(() => expect(ranIn()).toContain("tsserver.js"));
  // Only tsserver can report a type error now, so ours must come from it, and from it alone.
  await window.goTo(2, 1);
  await window.page.keyboard.insertText("export const wrong: string = 1;");
  await expectProblems(window, [2322, 990004]);
});

test.each([
  ["tsserver", {}],
  ["TypeScript 7", USE_7],
])("on %s, nothing of fieldwise runs until the tsconfig has the entry", async (_, files) => {
  const project = createApp("ts7", { ...files, "tsconfig.json": tsconfig({ plugins: [] }) });
  const ranIn = markLoading(project);
  const window = await openMenu(project);
  await expectProblems(window, PLAIN);
  expect(ranIn()).toBe("");

  // A watcher that is still starting would miss a single write.
  await until(async () => {
    if (!ranIn()) project.write({ "tsconfig.json": tsconfig() });
    await expect.poll(ranIn, { timeout: 10_000 }).not.toBe("");
  });
  await expectProblems(window, [990001]);
});

test("nothing of the project runs until the workspace is trusted", async () => {
  const project = createApp("ts6.0");
  const ranIn = markLoading(project);
  const window = await openMenu(project, { trusted: false });
  await expectProblems(window, PLAIN);
  expect(ranIn()).toBe("");

  await window.command("Workspaces: Manage Workspace Trust");
  await window.page
    .getByRole("button", { name: /^Trust\b/ })
    .first()
    .click();
  await until(() => expect(ranIn()).toContain("tsserver.js"));
});

test("in a monorepo, each project has its own fieldwise, and one that is missing or too old is pointed out", async () => {
  const box = "export class Box { area = this.side ** 2; side = 2; }";
  const names = ["first", "second", "missing", "old"];
  const project = createApp("ts7", {
    ...USE_7,
    "tsconfig.json": '{ "files": [] }',
    ...Object.fromEntries(
      names.flatMap((name) => [
        [`${name}/tsconfig.json`, tsconfig()],
        [`${name}/src/${name}.ts`, box],
      ]),
    ),
    "old/node_modules/fieldwise/package.json": JSON.stringify({ version: "0.0.1", bin: { fieldwise: "cli.js" } }),
    "old/node_modules/fieldwise/cli.js": "process.exitCode = 2;",
  });
  fs.unlinkSync(project.path("node_modules/fieldwise"));
  for (const name of ["first", "second"]) markLoading(project, name);

  const window = await openWindow(project, "first/src/first.ts");
  await window.command("View: Focus Problems");
  await expectProblems(window, [990001]);
  await window.open("second.ts");
  await expectProblems(window, [990001, 990001]);
  await window.open("missing.ts");
  await window.open("old.ts");
  await expectProblems(window, [2729, 2729, 990001, 990001]);
  await window.command("Notifications: Show Notifications");
  await until(async () => {
    const shown = (await window.notifications()).join();
    expect(shown).toContain("0.0.1 has no language server");
    expect(shown).toContain("the package is not installed");
  });
});
