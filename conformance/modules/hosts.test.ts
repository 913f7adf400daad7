// An edit in one module can bring on or end a fault in another that imports nothing from it.
import { spawn } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { createProject, WATCHING } from "../../testing/project.ts";
import { startServer } from "../../testing/tsserver.mjs";

const animal = (body) => `import { Cat } from "./cat.js";\nexport class Animal { static adopt(): Cat | undefined { ${body} } }\n`;
const main = (name) => `import "./${name}.js";\n`;
const START = {
  "src/animal.ts": animal("return new Cat();"),
  "src/cat.ts": 'import { Animal } from "./animal.js";\nexport class Cat extends Animal {}\n',
  "src/main.ts": main("cat"),
};
const EDITS = [
  { file: "src/main.ts", text: main("animal"), warns: true },
  // Inside a function's body, yet the import is now dropped.
  { file: "src/animal.ts", text: animal("return undefined;"), warns: false },
  { file: "src/animal.ts", text: START["src/animal.ts"], warns: true },
  { file: "src/main.ts", text: main("cat"), warns: false },
];

test("watch mode follows edits to imports", WATCHING, async () => {
  const project = createProject(START);
  const flags = ["--watch", "--pretty", "false", "--preserveWatchOutput"];
  const watcher = spawn(process.execPath, ["node_modules/ts-patch/bin/tspc.js", ...flags], { cwd: project.dir });
  onTestFinished(() => void (watcher.kill(), project.remove()));
  let output = "";
  for (const stream of [watcher.stdout, watcher.stderr]) stream.on("data", (data) => (output += data));
  const nextBuild = async () => {
    await expect.poll(() => output, { timeout: 120_000 }).toContain("Watching for file changes");
    const printed = output;
    output = "";
    return printed;
  };

  expect(await nextBuild()).not.toContain("TS99");
  for (const { file, text, warns } of EDITS) {
    project.write({ [file]: text });
    expect((await nextBuild()).includes("src/cat.ts(2,26): warning TS990006"), text).toBe(warns);
  }
});

test("the editor follows edits to imports", async () => {
  const project = createProject(START);
  const editor = startServer(project.dir);
  onTestFinished(() => editor.stop().then(project.remove));
  const codes = async () => (await editor.diagnostics("src/cat.ts")).map(({ code }) => code);
  for (const file of Object.keys(START)) await editor.open(file);

  expect(await codes()).toEqual([]);
  for (const { file, text, warns } of EDITS) {
    await editor.open(file, text);
    expect(await codes(), text).toEqual(warns ? [990006] : []);
  }
});
