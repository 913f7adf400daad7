// What the simulation of loading costs on large import graphs.
import { fileURLToPath } from "node:url";
import { runForJson } from "../support/process.mjs";
import { count, percent, progress, table } from "../support/table.mjs";
import { generateProject } from "../support/workspace.mjs";

const script = fileURLToPath(new URL("../modules/load-once.mjs", import.meta.url));

const GRAPHS = [
  { size: 10_000, cycle: 0, failing: 0 },
  { size: 10_000, cycle: 2_000, failing: 0 },
  { size: 10_000, cycle: 2_000, failing: 1 },
  { size: 20_000, cycle: 2_000, failing: 1 },
];

/**
 * The first modules are a ring, in which each odd one extends the class of the next. It loads from each odd module and
 * from no even one. Every other module imports two earlier ones, and every tenth has a test that nothing imports.
 */
function sourcesOf({ size, cycle, failing }) {
  const importOf = (index) => `import { C${index} } from "./m${index}.js";\n`;
  const wayIn = (index) => (index < cycle ? index | 1 : index);
  const files = { "src/m0.ts": "export class C0 {}\n" };
  for (let index = cycle > 0 ? 0 : 1; index < size; index++) {
    const [base, used = base] = index < cycle ? [(index + 1) % cycle] : [wayIn(index >> 1), wayIn(Math.floor(index * 0.9))];
    const heritage = index < cycle && index % 2 === 0 ? "" : `extends C${base}`;
    files[`src/m${index}.ts`] =
      [...new Set([base, used])].map(importOf).join("") +
      `export class C${index} ${heritage} { use${index}(): unknown { return C${used}; } }\n`;
    if (index % 10 === 1) files[`src/m${index}.test.ts`] = `${importOf(index)}new C${index}();\n`;
  }
  if (failing) files["src/wrong.test.ts"] = `${importOf(2)}new C2();\n`;
  return files;
}

export default function modules() {
  const rows = GRAPHS.map((graph) => {
    progress(`${count(graph.size)} modules, a cycle of ${count(graph.cycle)}`);
    const dir = generateProject("modules", sourcesOf(graph));
    // The compiler itself recurses along a chain of imports.
    const { compiler, loading, failing } = runForJson(["--stack-size=7000", "--max-old-space-size=4096", script, dir]);
    if (failing !== graph.failing) throw new Error(`${failing} modules were reported, and ${graph.failing} fail to load.`);
    return [count(graph.size), count(graph.cycle), failing, count(compiler), count(loading), percent(loading, compiler)];
  });
  return table(["modules", "in a cycle", "warnings", "compiler, ms", "simulation, ms", "share"], rows);
}
