import path from "node:path";
import { expect, test } from "vitest";
import { repositoryRoot } from "../../testing/project.ts";
import { createApp, eventually, freePort } from "../app.ts";
import { CALLING_BASE, GREETER, IDLE_BASE, plugins, sub } from "../sample.ts";

const TURBOPACK = `rules: { "*.{ts,tsx}": { condition: { not: "foreign" }, loaders: ["fieldwise/loader"] } }`;
const WEBPACK = `webpack(config) {
  config.module.rules.push({ test: /\\.tsx?$/, enforce: "pre", loader: "fieldwise/loader" });
  return config;
},`;
const config = (turbopack, more = "") => ({
  "next.config.mjs": `export default { ${more} experimental: { agentUpgrade: false }, agentRules: false,
    outputFileTracingRoot: ${JSON.stringify(path.resolve(repositoryRoot))}, turbopack: { ${turbopack} } };`,
});

function appOf(files, compilerOptions = {}) {
  return createApp(import.meta.url, {
    // Those that create-next-app writes.
    "tsconfig.json": {
      compilerOptions: {
        target: "ES2017",
        lib: ["dom", "esnext"],
        allowJs: true,
        skipLibCheck: true,
        strict: true,
        noEmit: true,
        esModuleInterop: true,
        module: "esnext",
        moduleResolution: "bundler",
        resolveJsonModule: true,
        isolatedModules: true,
        jsx: "react-jsx",
        incremental: true,
        plugins: [{ name: "next" }, ...plugins],
        ...compilerOptions,
      },
      include: ["next-env.d.ts", "**/*.ts", "**/*.tsx", ".next/types/**/*.ts", ".next/dev/types/**/*.ts"],
      exclude: ["node_modules"],
    },
    "lib/base.ts": CALLING_BASE,
    "lib/sub.ts": sub(),
    "lib/greeter.ts": GREETER,
    "app/layout.tsx": "export default function Layout({ children }: any) { return <html><body>{children}</body></html>; }",
    "app/page.tsx": `import { Base } from "../lib/base";
      import { Greeter } from "../lib/greeter";
      import { Sub } from "../lib/sub";
      class Kept extends Base { value: unknown; hook() { this.value = "kept"; } }
      export default function Page() {
        return <p>{[new Sub().seen, new Greeter({ name: "Ada" }).text, new Kept().value].join()}</p>;
      }`,
    ...files,
  });
}

const textOf = (html) => /<p>(.*?)<\/p>/.exec(html)?.[1];
const built = (app) => textOf(app.read(".next/server/app/index.html"));

test("next build keeps TS2729 without the loader, and rewrites with it", () => {
  const app = appOf(config(""), { target: "ES2022" });
  expect(app.run("next", "build")).toEqual({ status: 1, output: expect.stringMatching(/TS2729[^]*Add "fieldwise\/loader"/) });
  app.write(config(TURBOPACK));
  app.succeed("next", "build");
  expect(built(app)).toBe("ready,Ada,kept");
});

test("next build --webpack takes the loader", () => {
  const app = appOf(config("", WEBPACK));
  app.succeed("next", "build", "--webpack");
  expect(built(app)).toBe("ready,Ada,kept");
});

test("next dev follows an edit to a base, and keeps positions", async () => {
  const app = appOf({
    ...config(TURBOPACK),
    "lib/base.ts": IDLE_BASE,
    "app/fail/route.ts": `import { fail } from "../../lib/sub"; export const GET = () => fail();`,
  });
  const port = await freePort();
  const server = app.start("next", "dev", "--hostname", "127.0.0.1", "--port", String(port));
  const get = async (route = "") => textOf(await (await fetch(`http://127.0.0.1:${port}/${route}`)).text());
  await eventually(async () => expect(await get()).toBe("idle,Ada,"));
  app.write({ "lib/base.ts": CALLING_BASE });
  await eventually(async () => expect(await get()).toBe("ready,Ada,kept"));
  await get("fail");
  await eventually(() => expect(server.output()).toContain("lib/sub.ts:14:9"));
});
