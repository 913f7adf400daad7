// The packages that `doctor` covers: each has its own scripts and tools.
import path from "node:path";
import { findConfig, loadCompiler, readConfigs } from "@fieldwise/project";
import { asJson, packageFolderOf, readJson, survey, type Survey } from "../stacks/survey.ts";

/** The project's, those of the projects that it references and, unless `-p` is given, the workspaces below this folder. */
export function surveyPackages(project: string | undefined): Survey[] {
  const members = project === undefined ? workspaceConfigs(process.cwd()) : [];
  const hasOwn = members.length === 0 || loadCompiler(".").ts.sys.fileExists("tsconfig.json");
  const pending = [...(hasOwn ? [findConfig(process.cwd(), project)] : []), ...members];
  const surveys = new Map<string, Survey>();
  for (const configPath of pending) {
    const folder = packageFolderOf(configPath);
    if (surveys.has(folder)) continue;
    const api = loadCompiler(path.dirname(configPath));
    const configs = readConfigs(api, configPath);
    surveys.set(folder, survey(api, configs));
    pending.push(...configs.map((config) => config.path).reverse());
  }
  return [...surveys.values()];
}

function workspaceConfigs(root: string): string[] {
  const api = loadCompiler(root);
  const { sys } = api.ts;
  const { workspaces } = readJson(api, path.join(root, "package.json"));
  const listed = Object.values(asJson(asJson(workspaces).packages ?? workspaces)).map(String);
  const yaml = /^packages:.*((?:[\r\n]+[ \t#-].*)*)/m.exec(sys.readFile(path.join(root, "pnpm-workspace.yaml")) ?? "")?.[1] ?? "";
  const globs = [...listed, ...Array.from(yaml.matchAll(/^\s*-\s*["']?([^"'\s]+)/gm), ([, glob]) => glob!)];
  const included = globs.filter((glob) => !glob.startsWith("!")).map((glob) => `${glob}/package.json`);
  const excluded = globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
  const manifests = included.length > 0 ? sys.readDirectory(root, [".json"], excluded, included) : [];
  return manifests.map((manifest) => path.join(path.dirname(manifest), "tsconfig.json")).filter(sys.fileExists);
}
