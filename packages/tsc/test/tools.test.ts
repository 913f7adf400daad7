// A tool that we do not know, on the patched compiler. Those that we know are in stacks/.
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../../../testing/project.ts";
import { config } from "./compilers.ts";

function run(emit, compilerOptions) {
  const project = createProject({
    "tsconfig.json": config(compilerOptions),
    "src/a.ts": "export class A { text = this.user.name; constructor(private user: { name: string }) {} }",
    "tool.cjs": `const ts = require("ts-patch/compiler");
      const { fileNames, options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
      const program = ts.createProgram(fileNames, options);
      console.log(ts.getPreEmitDiagnostics(program).length);
      ${emit};`,
  });
  onTestFinished(project.remove);
  return project.node("tool.cjs");
}

test("a tool that checks through us and emits by itself is told of the error that it was spared", () => {
  const { stderr } = run("ts.transform(program.getSourceFile(fileNames[0]), [], options)");
  expect(stderr).toMatch(/^src\/a\.ts\(1,30\): error TS2729: .*\n +fieldwise hid this error/);
});

test.for([
  ["emits through us", "program.emit()", {}],
  ["only checks", "", { noEmit: true }],
])("a tool that %s hears nothing", ([, emit, compilerOptions]) => {
  expect(run(emit, compilerOptions)).toMatchObject({ status: 0, stdout: "0\n", stderr: "" });
});
