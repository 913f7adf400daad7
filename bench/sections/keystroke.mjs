// From a keystroke to the edited file's diagnostics, in a real tsserver.
import { setTimeout } from "node:timers/promises";
import { startServer } from "../../testing/tsserver.mjs";
import { CANARY, EDITS, editableCopy } from "../support/edited-project.mjs";
import { interleave, median, pairedRatio } from "../support/sampling.mjs";
import { table } from "../support/table.mjs";

const WARM_UP = 10;

async function checkCanary(server, withPlugin) {
  await server.open(CANARY.file);
  const reported = (await server.diagnostics(CANARY.file)).some(({ code }) => code === CANARY.code);
  if (reported !== withPlugin) throw new Error(`The plugin ${withPlugin ? "did not run" : "ran"} in tsserver.`);
  await server.close(CANARY.file);
}

async function type(server, { file, anchor }) {
  // Lets the other server's background threads finish.
  await setTimeout(30);
  const started = performance.now();
  await server.replace(file, anchor, `${anchor} void 0;`);
  await server.diagnostics(file);
  return performance.now() - started;
}

export default async function keystroke({ rounds = 40 }) {
  const plain = startServer(editableCopy("editor-plain", false));
  const plugin = startServer(editableCopy("editor-plugin", true));
  try {
    const rows = [];
    for (const edit of EDITS) {
      await Promise.all([plain.open(edit.file), plugin.open(edit.file)]);
      const contenders = { plain: () => type(plain, edit), plugin: () => type(plugin, edit) };
      await interleave(WARM_UP, contenders);
      const samples = await interleave(rounds, contenders);
      rows.push([edit.name, median(samples.plain).toFixed(0), pairedRatio(samples.plugin, samples.plain)]);
    }
    await Promise.all([checkCanary(plain, false), checkCanary(plugin, true)]);
    return table(["keystroke in", "tsserver, ms", "with the plugin"], rows);
  } finally {
    await Promise.all([plain.stop(), plugin.stop()]);
  }
}
