// node load-once.mjs PROJECT: the processor time of the compiler's check and of the simulation of loading, in a fresh process.
import { analyze, openProject, ownFiles } from "../support/program.mjs";

function timed(work) {
  const started = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(started);
  return { result, milliseconds: (user + system) / 1000 };
}

const compiler = timed(() => {
  const program = openProject(process.argv[2])();
  program.getSemanticDiagnostics();
  return program;
});
const analysis = analyze(compiler.result);
const loading = timed(() => ownFiles(compiler.result).filter((file) => analysis.failsToLoad(file)));
console.log(JSON.stringify({ compiler: compiler.milliseconds, loading: loading.milliseconds, failing: loading.result.length }));
