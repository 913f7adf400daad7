import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["stacks/*/*.test.ts"],
    maxWorkers: "100%",
    // A dev server can lose an edit as it starts, a browser a key, and a free port may be taken. Each try has a new project.
    retry: 1,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
