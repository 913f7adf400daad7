// The workspace's own tests run vitest 4, the last for Node 20.
import { expect, test } from "vitest";
import { createApp } from "../app.ts";
import { CALLING_BASE, IDLE_BASE, sub, tsconfig } from "../sample.ts";

test("vitest 5 has nothing to deprecate, and its disk cache follows an edit to a base", () => {
  const app = createApp(import.meta.url, {
    "vitest.config.mjs": `import fieldwise from "fieldwise/vite";
      export default { plugins: [fieldwise()], test: { globals: true, fsModuleCache: true, fsModuleCachePath: ".cache" } };`,
    "tsconfig.json": tsconfig(),
    "src/base.ts": IDLE_BASE,
    "src/sub.ts": sub(),
    "test/sub.test.ts": `import { Sub } from "../src/sub"; test("sub", () => console.log("saw", new Sub().seen));`,
  });
  const run = () => app.run("vitest", "run", "--reporter=verbose").output;
  expect(run()).toContain("saw idle");
  app.write({ "src/base.ts": CALLING_BASE });
  const output = run();
  expect(output).toContain("saw ready");
  expect(output).not.toMatch(/deprecat/i);
});
