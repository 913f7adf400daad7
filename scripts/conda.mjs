// Programs that the stacks need and npm does not have.
import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const tools = fileURLToPath(new URL("../stacks/.tools", import.meta.url));

/** The path of `program` from the conda-forge package `spec`, such as `nodejs=24`. Installs it on first use. */
export function fromCondaForge(spec, program) {
  const prefix = path.join(tools, spec.replace(/[^\w.]+/g, "-"));
  const file = path.join(prefix, "bin", program);
  if (existsSync(file)) return file;
  const args = ["create", "--yes", "--quiet", "--prefix", prefix, "--override-channels", "--channel", "conda-forge", spec];
  const { error, status } = spawnSync("micromamba", args, { stdio: "inherit" });
  if (status === 0) return file;
  rmSync(prefix, { recursive: true, force: true });
  throw new Error(
    error
      ? `The stacks need ${spec}. Put its \`${program}\` on the PATH, or \`micromamba\`, which gets it from conda-forge.`
      : `micromamba could not install ${spec} from conda-forge.`,
  );
}
