// `npm run fuzz`: a long run of the property tests.
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { ORDERS } from "../../packages/core/src/index.ts";
import { batches, cases, report, tally } from "./harness/campaign.ts";

const USAGE = `Usage: npm run fuzz -- [options]
  --runs N           how many programs (2000)
  --seed S           the same seed gives the same programs (random)
  --typescript V     5.9 or 6.0 (6.0)
  --order O          only one of ${ORDERS.join(", ")} (all)
  --jobs N           how many threads share the programs (one for each core)
  --reports N        how many failures of each property each thread shrinks and prints (1)
  --quiet            leave the emitted code out of those reports`;

function readOptions() {
  const text = (fallback?: string) => ({ type: "string" as const, default: fallback });
  const { values } = parseArgs({
    options: {
      runs: text("2000"),
      seed: text(String(Date.now() % 1e9)),
      typescript: text("6.0"),
      order: text(),
      jobs: text(String(availableParallelism())),
      reports: text("1"),
      quiet: { type: "boolean" },
    },
  });
  for (const name of ["runs", "seed", "jobs", "reports"])
    if (!/^\d+$/.test(values[name])) throw new Error(`--${name} takes a whole number.`);
  if (!["5.9", "6.0"].includes(values.typescript!)) throw new Error("--typescript takes 5.9 or 6.0.");
  if (Number(values.jobs) === 0) throw new Error("--jobs takes at least 1.");
  if (![undefined, ...ORDERS].includes(values.order)) throw new Error(`--order takes one of ${ORDERS.join(", ")}.`);
  return values;
}

const compilerOf = (root: string, version: string) => createRequire(`${root}/toolchains/ts${version}/`)("typescript");

/** One thread's share of the programs. It posts each report and each program's marks. */
async function work({ root, index, options: { runs, seed, typescript, order, jobs, reports, quiet } }) {
  const toolchain = { ts: compilerOf(root, typescript) };
  const counts: Record<string, number> = {};
  for await (const found of cases(
    toolchain,
    batches(Number(seed), Number(runs), order ? { order } : {}, { index, of: Number(jobs) }),
  )) {
    tally(counts, found);
    const { marks, failure } = found;
    const isReported = failure && counts[`failed: ${failure.property}`] <= Number(reports);
    parentPort!.postMessage({ marks, failure, text: isReported && (await report(toolchain, found, !quiet)) });
  }
}

if (!isMainThread) await work(workerData);

export async function main(root: string): Promise<number> {
  let options;
  try {
    options = readOptions();
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    return 2;
  }
  console.log(`${options.runs} programs, seed ${options.seed}, TypeScript ${compilerOf(root, options.typescript).version}`);
  const counts: Record<string, number> = {};
  const inThread = (index: number) =>
    new Promise((resolve, reject) => {
      const worker = new Worker(new URL(import.meta.url), {
        workerData: { root, index, options },
      });
      worker.on("exit", resolve).on("error", reject);
      worker.on("message", (found) => {
        tally(counts, found);
        if (found.text) console.log(`\n${found.text}`);
        if (counts.programs % 2000 === 0) console.error(`${counts.programs} done`);
      });
    });
  await Promise.all(Array.from({ length: Number(options.jobs) }, (_, index) => inThread(index)));
  for (const [mark, count] of Object.entries(counts).sort()) {
    console.log(`${String(count).padStart(7)} ${((100 * count) / counts.programs).toFixed(1).padStart(5)}%  ${mark}`);
  }
  return Object.keys(counts).some((mark) => mark.startsWith("failed")) ? 1 : 0;
}
