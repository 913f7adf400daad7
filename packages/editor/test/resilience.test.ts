import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { pluginEntry } from "../../../testing/project.ts";
import { config, dedent, folder, TOOLCHAINS, useEditor } from "./harness.ts";

const FAULTY = dedent(`
  export class Price {
    label = this.format();
    region = "EU";
    format() { return this.region.toLowerCase(); }
  }
  export const wrong: string = 1;`);

const SOUND = dedent(`
  export class View {
    constructor() { this.draw(); }
    draw(): void {}
  }
  export class Menu extends View {
    area = this.side ** 2;
    side = 2;
    /** @afterSuper */
    #count = [1].map((n) => \`\${n}\`);
    items = ["a"];
    constructor(readonly name: string) { super(); }
    override draw(): void { this.items.push(this.name); }
  }`);

describe.each(TOOLCHAINS)("on %s", (toolchain) => {
  const editor = useEditor(
    toolchain,
    {
      ...folder("probed", config({}, { plugins: [{ name: "probe" }, pluginEntry] }), { "price.ts": FAULTY }),
      ...folder("typing", config({ policy: "graph" }, { lib: ["es5"] }), { "menu.ts": SOUND }),
    },
    (project) => {
      project.link("probe", fileURLToPath(new URL("probe", import.meta.url)));
      return { args: ["--cancellationPipeName", project.path("cancel*")], nodeArgs: ["--expose-gc"] };
    },
  );
  const file = "probed/src/price.ts";

  async function useEveryFeature() {
    const diagnostics = await editor.diagnostics(file);
    return {
      codes: diagnostics.map(({ code }) => code),
      fixes: (await editor.fixes(file, { ...editor.find(file, "label = this.format()"), code: 990001 })).length,
      fixAll: (await editor.fixAll(file)).changes.length,
      hover: await editor
        .hover(file, "label")
        .then(({ displayString, documentation }) => [displayString, documentation.includes("fieldwise")]),
      hints: await editor.hints(file),
    };
  }
  const WORKING = { codes: [2322, 990001], fixes: 1, fixAll: 1, hover: ["(property) Price.label: string", true], hints: [] };

  test("half-typed code raises no exception, none of our diagnostics and none that we mend", async () => {
    const typed = "typing/src/menu.ts";
    // The file as it grows, and each line as it is typed into the finished rest.
    const states = [...SOUND.matchAll(/\w+|\S/g)].flatMap(({ index, 0: token }) => {
      const head = SOUND.slice(0, index + token.length);
      // So far it is a field that hides the base's method, which is a fault.
      if (head.endsWith("override draw")) return [head, head];
      return [head, head + SOUND.slice(SOUND.indexOf("\n", index))];
    });
    const noisy = [];
    // The two compilers take turns.
    for (const text of states.filter((_, index) => (index >> 1) % 2 === TOOLCHAINS.indexOf(toolchain))) {
      await editor.open(typed, text);
      const diagnostics = await editor.diagnostics(typed);
      await editor.hints(typed);
      if (text.includes("area "))
        await editor.hover(typed, "area").catch(({ message }) => expect(message).toBe("No content available."));
      // While `side` has no initializer, the compiler is right about it.
      const noise = diagnostics.filter(
        ({ source, code }) => source === "fieldwise" || (code === 2729 && text.includes("side =")),
      );
      noisy.push(...noise.map((diagnostic) => `${diagnostic.text} in\n${text}`));
    }
    expect(noisy).toEqual([]);
    expect(editor.failures()).toEqual([]);
  });

  test("a mended error stays away while a base or a subclass is half typed, and an unrelated one stays", async () => {
    const typed = "typing/src/menu.ts";
    const classes = dedent(`
      abstract class Shape { abstract sides: number; constructor() { String(this.sides); } /* base */ }
      class Square extends Shape { sides = 4; area = this.side ** 2; side = 2; /* subclass */ }
      class Other { /* other */ }
      export abstract class Alone { abstract size: number; constructor() { String(this.size); } }`);
    for (const place of ["base", "subclass", "other"]) {
      await editor.open(typed, classes.replace(`/* ${place} */`, "extra = ;"));
      expect(await editor.diagnostics(typed), place).toMatchObject([{ code: 2715, start: { line: 4 } }]);
    }
  });

  test("no fix is offered in a file with a syntax error", async () => {
    await editor.open(file, `${FAULTY}const = ;`);
    expect(await useEveryFeature()).toMatchObject({ fixes: 0, fixAll: 0 });
  });

  test("the editor's cancellation stops a request", async () => {
    await editor.open(file);
    await editor.diagnostics(file);
    // tsserver looks for the signal at most once in 20 ms.
    await new Promise((resolve) => setTimeout(resolve, 25));
    fs.writeFileSync(editor.project.path(`cancel${editor.nextSequence()}`), "");
    expect(await editor.fixAll(file)).toEqual({ canceled: true });
    expect(await useEveryFeature()).toEqual(WORKING);
  });

  test("a request can be cancelled at any point, and asked again", async () => {
    const cancelledAt = async (poll) => {
      // New text, so that nothing is analysed yet.
      await editor.open(file, `${FAULTY}// ${poll}`);
      await editor.request("probe.cancelAt", { poll });
      const answer = await editor.fixAll(file);
      return { answer, ...(await editor.request("probe.cancelAt", {})) };
    };
    const whole = await cancelledAt(undefined);
    expect(whole.polls).toBeGreaterThan(3);
    for (let poll = 1; poll <= whole.polls; poll += Math.ceil(whole.polls / 8)) {
      expect(await cancelledAt(poll)).toEqual({ answer: { canceled: true }, polls: poll });
      expect(await editor.codes(file)).toEqual(WORKING.codes);
      expect(await editor.fixAll(file)).toEqual(whole.answer);
    }
    expect(editor.failures()).toEqual([]);
  });

  test("no old program stays alive", async () => {
    await editor.open(file);
    for (let edit = 0; edit < 4; edit++) {
      await editor.replace(file, '"EU', '"EU ');
      expect(await useEveryFeature()).toEqual(WORKING);
    }
    expect((await editor.request("probe.programs")).made).toBeGreaterThanOrEqual(12);
    // V8's background compiler may hold one for a moment.
    await expect.poll(() => editor.request("probe.programs"), { timeout: 20_000 }).toMatchObject({ alive: 1 });
  });

  test("an internal failure is logged, and leaves the editor's own features working", async () => {
    await editor.open(file, `class Base {}\nclass Sub extends Base {}\n${FAULTY}`);
    await editor.request("probe.break", { broken: true });
    expect(await useEveryFeature()).toEqual({ codes: [2322], fixes: 0, fixAll: 0, hover: [WORKING.hover[0], false], hints: [] });
    const logged = editor
      .failures()
      .map((line) => /fieldwise: (.*) for .*price\.ts failed: Error: broken by the probe/.exec(line)?.[1]);
    expect(logged).toEqual(["diagnostics", "quick fixes", "fix all", "hover", "inlay hints"]);

    await editor.request("probe.break", { broken: false });
    expect(await useEveryFeature()).toEqual(WORKING);
  });
});
