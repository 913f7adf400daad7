// Builds small programs on real libraries with a real tspc, and runs them. In a source, `{{a|b}}` is `a` in the program
// that has the fault, and `b` once the warning's remedy is followed.
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createProject, tsconfig } from "../../testing/project.ts";

export const DEFINE = { target: "es2022", experimentalDecorators: true };
export const SET = { target: "es2020", useDefineForClassFields: false, experimentalDecorators: true };
export const STANDARD = { target: "es2022" };

const LIBRARIES = path.join(import.meta.dirname, "../node_modules");
const SET_UP = `import { Window } from "happy-dom";
const window = new Window();
for (const name of ["HTMLElement", "customElements", "document", "Document", "CSSStyleSheet", "ShadowRoot", "MutationObserver", "requestAnimationFrame"])
  globalThis[name] = typeof window[name] === "function" && /^[a-z]/.test(name) ? window[name].bind(window) : window[name];
`;

export function linkLibraries(project, names) {
  for (const name of names) project.link(name, path.join(LIBRARIES, name));
}

const variant = (source, isMended) => source.replace(/\{\{(.*?)\|(.*?)\}\}(?!\})/gs, isMended ? "$2" : "$1");

/**
 * A case has a `source`, and what it `prints` when it is right. One with a fault also has what the warning `says`, and
 * what it prints `instead`.
 */
export function checkCases(options, libraries, cases) {
  const all = Object.entries(cases).map(([name, each], index) => ({ name, index, ...each }));
  let project, warnings;
  beforeAll(() => {
    const config = tsconfig({ lib: ["es2022", "dom", "esnext.decorators"], ...options });
    project = createProject({ "tsconfig.json": config, "set-up.mjs": SET_UP });
    linkLibraries(project, ["happy-dom", ...libraries]);
    for (const { index, source, says } of all) {
      project.write({ [`src/right${index}.ts`]: `${variant(source, true)}\nexport {};` });
      if (says) project.write({ [`src/faulty${index}.ts`]: `${variant(source, false)}\nexport {};` });
    }
    warnings = project.tspc().output.split(/\n(?! )/);
  });
  afterAll(() => project?.remove());
  const warningsOf = (name) => warnings.filter((text) => text.startsWith(`src/${name}.ts(`));
  const run = (name, source) =>
    project.node(...(/HTMLElement|Element\b/.test(source) ? ["--import", "./set-up.mjs"] : []), `out/${name}.js`);
  const outputOf = ({ status, stdout }) => `${stdout.trim().replaceAll("\n", "|")}${status === 0 ? "" : "throws"}`;

  test.each(all)("$name", ({ index, source, says, prints, instead }) => {
    expect(warningsOf(`right${index}`)).toEqual([]);
    const right = run(`right${index}`, source);
    expect(outputOf(right), right.stderr).toBe(prints);
    if (!says) return;
    expect(warningsOf(`faulty${index}`)).toEqual([says].flat().map((text) => expect.stringContaining(`warning TS${text}`)));
    expect(outputOf(run(`faulty${index}`, source))).toBe(instead);
  });
}
