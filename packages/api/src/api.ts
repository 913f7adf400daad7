// fieldwise/api
import { ProjectError } from "@fieldwise/project";
import type * as Api from "../../../types/api.cjs";
import { Project } from "./project.ts";
import { Session } from "./session.ts";

export { ProjectError };
export { formatDiagnostic } from "./messages.ts";

export function openProject(options: Api.ProjectOptions = {}): Api.Project {
  const { root = process.cwd(), tsconfig, files = [], ...rest } = options;
  const names = [root, tsconfig ?? "", ...(Array.isArray(files) ? files : [undefined])];
  if (typeof options !== "object" || Object.keys(rest).length > 0 || names.some((name) => typeof name !== "string")) {
    throw new ProjectError(`openProject() takes nothing, or { root: "path", tsconfig: "path", files: ["path"] }.`);
  }
  const session = new Session(root, tsconfig);
  session.expect(files);
  return new Project(session);
}
