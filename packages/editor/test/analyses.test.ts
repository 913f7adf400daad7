import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";
import { parseOptions } from "@fieldwise/core";
import { createProject, tsconfig } from "../../../testing/project.ts";
import { createProjectService } from "../../lsp/src/project-service.ts";
import { KnownLoading } from "../../reuse/src/loading.ts";
import { Analyses } from "../src/analyses.ts";

test("typing in a function that loading never runs does not simulate loading again", () => {
  const project = createProject({
    "tsconfig.json": tsconfig({ lib: ["es5"] }),
    "src/a.ts": 'import "./b.js";\nexport function idle(): void { /* here */ }\n',
    "src/b.ts": 'import "./a.js";\n',
  });
  const fileName = project.path("src/a.ts");
  const projects = createProjectService({ ts }, { onDiskChange() {}, onFailure: expect.unreachable });
  projects.openClientFile(fileName);
  const simulated = vi.spyOn(KnownLoading.prototype, "foundSound");
  onTestFinished(() => {
    simulated.mockRestore();
    project.remove();
  });

  const analyses = new Analyses(ts, {});
  function simulatesAfter(text, position) {
    projects.getScriptInfo(fileName).editContent(position, position, text);
    const program = projects.getDefaultProjectForFile(fileName, true).getLanguageService().getProgram();
    simulated.mockClear();
    analyses.of(program, parseOptions({}).options).analysis.findings(program.getSourceFile(fileName));
    return simulated.mock.calls.length > 0;
  }
  const inBody = project.read("src/a.ts").indexOf("/* here");
  expect(simulatesAfter(" ", inBody)).toBe(true);
  expect(simulatesAfter("void 0;", inBody)).toBe(false);
  // Through a syntax error and out of it.
  simulatesAfter("void (", inBody);
  expect(simulatesAfter("1);", inBody + "void (".length)).toBe(false);
  expect(simulatesAfter("idle();\n", 0)).toBe(true);
});
