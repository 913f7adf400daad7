// Runs the analysis for `check`: over a whole workspace, or over the projects that hold the named files.
import fs from "node:fs";
import path from "node:path";
import type { Options } from "@fieldwise/core";
import { findConfig, type ProjectConfig } from "@fieldwise/project";
import type { Values } from "../arguments.ts";
import { ancestors } from "../files/ancestors.ts";
import { covers, type Target } from "../files/targets.ts";
import type { Problem } from "../problems/problem.ts";
import {
  filesWithSyntaxErrors,
  inspect,
  problemsOf,
  type OpenWorkspace,
  type Workspace,
  type WORKSPACE_FLAGS,
} from "../workspace.ts";

type Flags = Values<typeof WORKSPACE_FLAGS>;

/** Plain data, so that one project's checker is freed before the next is made. */
export interface Checked {
  readonly config: ProjectConfig;
  readonly options: Options;
  readonly fileNames: readonly string[];
  readonly unparsed: readonly string[];
  readonly problems: readonly Problem[];
  /** Those of other files, whose path leads through a checked one. */
  readonly elsewhere: readonly Problem[];
}

export function checkWorkspace(flags: Flags): Checked[] {
  return inspect((open) => {
    const workspace = open(flags, "native");
    return workspace.configs.map((config) => checkProject(workspace, config, () => true));
  });
}

/** `strays` are the targets that no project holds. */
export function checkTargets(flags: Flags, targets: readonly Target[]): { results: Checked[]; strays: Target[] } {
  return inspect((open) => checkTargetsWith(open, flags, targets));
}

function checkTargetsWith(open: OpenWorkspace, flags: Flags, targets: readonly Target[]): ReturnType<typeof checkTargets> {
  const results = new Map<string, Checked>();
  const workspaces = new Map<string, Workspace>();
  const isWanted = (fileName: string): boolean => targets.some((target) => covers(target, fileName));

  function isCheckedIn(project: string, target: Target): boolean {
    if (!workspaces.has(project)) workspaces.set(project, open({ ...flags, project }, "native"));
    const workspace = workspaces.get(project)!;
    const holds = (fileNames: readonly string[]): boolean => fileNames.some((fileName) => covers(target, fileName));
    const listing = workspace.configs.filter(({ parsed }) => holds(parsed.fileNames));
    // A file that no config lists may still be imported by one that is listed.
    const configs = listing.length > 0 ? listing : workspace.configs;
    for (const config of configs)
      if (!results.has(config.path)) results.set(config.path, checkProject(workspace, config, isWanted));
    return listing.length > 0 || configs.some((config) => holds(results.get(config.path)!.fileNames));
  }

  const strays = targets.filter((target) => {
    const projects = flags.project === undefined ? configsAround(target) : [flags.project];
    return !projects.some((project) => isCheckedIn(project, target));
  });
  // With no tsconfig at all, this says so.
  if (workspaces.size === 0) findConfig(process.cwd());
  return { results: [...results.values()], strays };
}

/** Nearest first, as an editor looks: a hook runs at the root of a monorepo, and names files of several packages. */
function configsAround({ realPath, isFolder }: Target): string[] {
  const current = ancestors(process.cwd()).find(hasConfig);
  const folders = ancestors(isFolder ? realPath : path.dirname(realPath)).filter(hasConfig);
  const below = current === undefined ? folders : [...folders.filter((folder) => !ancestors(current).includes(folder)), current];
  return below.map((folder) => path.join(folder, "tsconfig.json"));
}

function hasConfig(folder: string): boolean {
  return fs.existsSync(path.join(folder, "tsconfig.json"));
}

function checkProject(workspace: Workspace, config: ProjectConfig, isWanted: (fileName: string) => boolean): Checked {
  const project = workspace.analyse(config);
  const files = project.files.filter(({ fileName }) => isWanted(fileName));
  const others = project.files.filter(({ fileName }) => !isWanted(fileName));
  const families = new Set(others.length > 0 ? files.flatMap((file) => project.analysis.families(file)) : []);
  const relatives = others.filter((file) => [...families].some((family) => family.has(file)));
  return {
    config,
    options: project.options,
    fileNames: files.map(({ fileName }) => fileName),
    unparsed: filesWithSyntaxErrors({ ...project, files }),
    problems: problemsOf({ ...project, files }),
    elsewhere: problemsOf({ ...project, files: relatives }).filter(({ related }) =>
      related.some(({ place }) => place && isWanted(place.fileName)),
    ),
  };
}
