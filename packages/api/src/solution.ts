// The tsconfig files of a build, and which of them speaks for each source file.
import fs from "node:fs";
import path from "node:path";
import type * as TS from "typescript";
import { optionDiagnostics, type Options } from "@fieldwise/core";
import {
  configPathOf,
  isSolution,
  ProjectError,
  readConfigs,
  speakerFor,
  type CompilerApi,
  type ProjectConfig,
} from "@fieldwise/project";
import { nearestConfig } from "./files.ts";

export interface Member {
  readonly config: ProjectConfig;
  /** The package.json that it lies under. */
  readonly manifest: string | undefined;
  /** Undefined for a project that is left alone, because others have the entry and it has not. */
  readonly options: Options | undefined;
}

export class Solution {
  private readonly members: Member[] = [];
  private readonly owners = new Map<string, Member>();
  private readonly nearest = new Map<string, string | undefined>();
  /** The configs that a project, and not merely a solution, references. */
  private readonly referenced = new Set<string>();
  private readonly visited = new Set<string | undefined>([undefined]);
  /** Its compiler options are the program's, and it speaks for files that no config includes. */
  readonly primary: Member;

  /** `watched` collects the names of the configs, even if reading them fails. */
  constructor(
    private readonly api: CompilerApi,
    start: string,
    private readonly isPinned: boolean,
    private readonly watched: Set<string>,
  ) {
    const configs = this.read(start);
    this.add(configs, !configs.some(({ entry }) => entry));
    const size = ({ config, options }: Member): number => (options ? config.parsed.fileNames.length : -1);
    this.primary = this.members.reduce((best, member) => (size(member) > size(best) ? member : best));
    if (isPinned) this.visited.add(this.nearestConfigOf(start));
  }

  get configs(): ProjectConfig[] {
    return this.members.map(({ config }) => config);
  }

  get rootNames(): string[] {
    return [...this.owners].filter(([, { options }]) => options).map(([fileName]) => fileName);
  }

  /** Differs between two readings if anything that shapes the program does. */
  get signature(): string {
    return JSON.stringify(
      this.members.map(({ config: { parsed }, options }) => [
        parsed.options,
        parsed.fileNames,
        parsed.projectReferences,
        options,
      ]),
    );
  }

  ownerOf(fileName: string): Member | undefined {
    return this.owners.get(fileName);
  }

  /**
   * Members with the same key are analysed together, and are library code to the rest. `tsc -b` compiles a referenced project
   * before it knows of any subclass elsewhere, as tsc does another package, and every tool must give the same answer.
   */
  groupOf({ config, options, manifest }: Member): string {
    return JSON.stringify([options, manifest, this.referenced.has(config.path) && config.path]);
  }

  nearestConfigOf(fileName: string): string | undefined {
    const directory = path.dirname(fileName);
    if (!this.nearest.has(directory)) this.nearest.set(directory, nearestConfig(directory));
    return this.nearest.get(directory);
  }

  /** Takes in each file's own project, such as a linked package's, if it has our entry. Says whether there was a new one. */
  discover(fileNames: readonly string[]): boolean {
    const before = this.members.length;
    for (const fileName of fileNames) {
      const configPath = this.isPinned && this.owners.has(fileName) ? undefined : this.nearestConfigOf(fileName);
      if (this.visited.has(configPath)) continue;
      const configs = this.readIfOurs(configPath!);
      if (configs.some(({ entry }) => entry)) this.add(configs, false);
    }
    return this.members.length > before;
  }

  private readIfOurs(configPath: string): ProjectConfig[] {
    try {
      return this.read(configPath);
    } catch (error) {
      if (error instanceof ProjectError && !fs.readFileSync(configPath, "utf8").includes("fieldwise")) return [];
      throw error;
    }
  }

  private read(configPath: string): ProjectConfig[] {
    this.visited.add(configPath);
    this.watched.add(configPath);
    const configs = readConfigs(this.api, configPath);
    for (const config of configs) for (const fileName of [config.path, ...config.extended]) this.watched.add(fileName);
    return configs;
  }

  private add(configs: readonly ProjectConfig[], useDefaults: boolean): void {
    const speaker = useDefaults ? configs.at(-1) : speakerFor(configs);
    for (const config of configs) {
      if (this.members.some((member) => member.config.path === config.path)) continue;
      this.visited.add(config.path);
      this.checkEntry(config);
      for (const reference of isSolution(config) ? [] : (config.parsed.projectReferences ?? []))
        this.referenced.add(configPathOf(reference));
      const manifest = nearestConfig(path.dirname(config.path), "package.json");
      const member = { config, manifest, options: config.entry ? optionsOf(config) : speaker && optionsOf(speaker) };
      this.members.push(member);
      for (const fileName of config.parsed.fileNames) {
        const rival = this.owners.get(fileName);
        if (!rival || rank(member, fileName) > rank(rival, fileName)) this.owners.set(fileName, member);
      }
    }
  }

  private checkEntry({ path: configPath, parsed, problems }: ProjectConfig): void {
    const { ts } = this.api;
    const lines = optionDiagnostics(ts, problems, parsed.options.configFile as TS.JsonSourceFile).map(
      ({ file, start, code, messageText }) => {
        const position = file?.getLineAndCharacterOfPosition(start!);
        const place = configPath + (position ? `(${position.line + 1},${position.character + 1})` : "");
        return `${place}: TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n").replace(/\n\s*/g, " ")}`;
      },
    );
    if (lines.length > 0) throw new ProjectError(lines.join("\n"));
  }
}

/** Globs start at their own config, which need not be the program's. */
function optionsOf({ path: configPath, options }: ProjectConfig): Options {
  return options.exclude ? { ...options, exclude: options.exclude.map((glob) => path.resolve(configPath, "..", glob)) } : options;
}

/** Of two configs that include a file, one with the entry wins, then the nearer. */
function rank({ config }: Member, fileName: string): number {
  const directory = path.posix.dirname(config.path);
  return config.entry ? 1 + (fileName.startsWith(`${directory}/`) ? directory.length : 0) : 0;
}
