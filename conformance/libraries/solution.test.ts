// A base in another project of the solution: every tool gives the same answer, built or not.
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createProject, repositoryRoot, tsconfig } from "../../testing/project.ts";

const BASE = `
export class Widget {
  size = 1;
  area = this.size * 2;
  constructor(protected readonly id = 0) { this.paint(); }
  paint(): void {}
}`;

const main = (specifier: string) => `
import { Widget } from "${specifier}";
class Label extends Widget { text = "ready"; override paint() { console.log(this.text); } }
class Big extends Widget { override size = 5; }
class Late extends Widget { self = [this]; override paint() { void this.self.length; } }
new Label();
console.log(new Big().area, Late.name);`;

const BUNDLE = `
import { build } from "esbuild";
import fieldwise from "fieldwise/esbuild";
const options = { entryPoints: ["app/main.ts"], bundle: true, outfile: "bundle.mjs", format: "esm", logLevel: "silent" };
const { warnings } = await build({ ...options, plugins: [fieldwise({ tsconfig: "app/tsconfig.json" })] });
for (const { location, text } of warnings) console.log(location.file + "(" + location.line + ",1): warning " + text);`;

describe.each(["../base/widget.js", "base"])("imported as %s", (specifier) => {
  let project;
  const warned = (output: string) => [...output.matchAll(/main\.ts[(:](\d+).*warning/g)].map(([, line]) => Number(line));

  beforeAll(() => {
    const config = (rest = {}) => tsconfig({ composite: true, rootDir: "." }, {}, { include: ["*.ts"], ...rest });
    project = createProject({
      "base/package.json": JSON.stringify({ name: "base", type: "module", exports: "./out/widget.js" }),
      "base/tsconfig.json": config(),
      "base/widget.ts": BASE,
      "app/tsconfig.json": config({ references: [{ path: "../base" }] }),
      "app/main.ts": main(specifier),
      "bundle.js": BUNDLE,
    });
    project.link("base", project.path("base"));
    project.link("esbuild", path.join(repositoryRoot, "node_modules/esbuild"));
  });
  afterAll(() => project?.remove());

  test("check, tspc -b and esbuild warn of the same two fields", () => {
    const check = () => project.fieldwise("check", "-p", "app").output;
    const outputs = [check(), project.tspc("-b", "app").output, check(), project.node("bundle.js").output];
    expect(outputs.map(warned), outputs.join("\n")).toEqual(Array(4).fill([4, 5]));
    expect(project.node("bundle.mjs").output).toBe("ready\n2 Late\n");
  });
});
