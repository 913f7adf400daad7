// Builds folders of fixtures/ with a real tspc, in a project that has the libraries installed.
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { createProject } from "../../testing/project.ts";

const LIBRARIES = Object.keys(
  JSON.parse(fs.readFileSync(path.join(import.meta.dirname, "../package.json"), "utf8")).devDependencies,
);

/** `folders` maps a folder of fixtures/ to its place in the project. */
export function projectWith(folders: Record<string, string>, files: Record<string, string>, toolchain?: string) {
  const project = createProject(files, toolchain);
  for (const name of LIBRARIES) project.link(name, path.join(import.meta.dirname, "../node_modules", name));
  for (const [folder, place] of Object.entries(folders)) {
    fs.cpSync(path.join(import.meta.dirname, "fixtures", folder), project.path(place), { recursive: true });
  }
  return {
    ...project,
    /** Expects no diagnostic. */
    build: (...args: string[]) => expect(project.tspc(...args)).toMatchObject({ output: "", status: 0 }),
    /** The JSON that a program prints. */
    run(file: string) {
      const { status, stdout, stderr } = project.node("--expose-gc", file);
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
  };
}
