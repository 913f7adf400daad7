// A session for tools that take one file at a time and cannot go back to an earlier one.
import path from "node:path";
import { ProjectError } from "@fieldwise/project";
import type * as Api from "../../../types/api.cjs";
import { realName } from "./files.ts";
import { inputOf, rewrite } from "./rewrite.ts";
import type { Session } from "./session.ts";
import type { Unit } from "./snapshot.ts";

export class Project implements Api.Project {
  constructor(readonly session: Session) {}

  check(): Api.Diagnostic[] {
    const { snapshot } = this.session;
    return [...snapshot.files.keys()].sort().flatMap((name) => snapshot.unit(name)?.messages ?? []);
  }

  rewrite(fileName: string, { code, compile }: Api.RewriteOptions = {}): Api.Rewritten | undefined {
    const absolute = path.resolve(this.session.root, fileName);
    if (code === undefined && !realName(absolute)) throw new ProjectError(`${absolute} does not exist.`);
    const unit = this.session.openSync(absolute, compile);
    return unit && this.resultOf(unit, code);
  }

  refresh(): string[] {
    this.session.refresh();
    return this.session.takeStale().map((name) => path.normalize(name));
  }

  /** For a unit that has just been opened. */
  resultOf(unit: Unit, code: string = unit.file.text): Api.Rewritten {
    const { session } = this;
    session.requireNoneStale();
    const input = inputOf(unit, code, false);
    const output = input && rewrite(input, unit.name);
    const map = output?.map && { sources: [unit.name], sourcesContent: [input!.text], names: [], mappings: output.map.mappings };
    return {
      code: output?.code ?? code,
      map: map ? { version: 3, ...map } : null,
      diagnostics: unit.messages,
      fingerprint: unit.fingerprint,
      // Any file can come to hold a subclass.
      dependencies: session.watchFiles,
    };
  }
}
