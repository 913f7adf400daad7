// A rebuild in watch mode on TypeScript 6.
import { startWatcher } from "../scale/watcher.mjs";
import { EDITS, editableCopy } from "../support/edited-project.mjs";
import { interleave, median, pairedRatio } from "../support/sampling.mjs";
import { count, table } from "../support/table.mjs";
import { tools } from "../support/workspace.mjs";

const WARM_UP = 3;

export default async function watch({ rounds = 15 }) {
  const [plain, plugin] = [false, true].map((withPlugin) =>
    startWatcher([tools.tspc], editableCopy(`watch-${withPlugin ? "plugin" : "plain"}`, withPlugin), withPlugin),
  );
  try {
    await Promise.all([plain.nextBuild(), plugin.nextBuild()]);
    const rows = [];
    for (const edit of EDITS) {
      const contenders = { plain: () => plain.edit(edit), plugin: () => plugin.edit(edit) };
      await interleave(WARM_UP, contenders);
      const samples = await interleave(rounds, contenders);
      rows.push([edit.name, count(median(samples.plain)), pairedRatio(samples.plugin, samples.plain)]);
    }
    return table(["edit", "`tspc --watch`, ms", "with the plugin"], rows);
  } finally {
    plain.stop();
    plugin.stop();
  }
}
