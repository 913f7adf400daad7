// Finds and parses the code behind a module that the program does not compile.
import { isBuiltin } from "node:module";
import path from "node:path";
import type * as TS from "typescript";
import { cached, type Context } from "../context.ts";
import { findBuilds, isDeclarationFile } from "./builds.ts";
import { DISK, type LibraryFileSystem } from "./file-system.ts";
import type { Request } from "./imports.ts";
import { parseLibraryFile } from "./parse.ts";

export const MAX_FILE_BYTES = 2_000_000;

const SMALL_FILE_BYTES = 12_000;

/** By these a module exports names that its text does not have. */
const EXPORTS_UNNAMED = /export\s*\*|xportStar|__export\(|Object\.keys\(|exports\s*=\s*require/;

/** Why some code was not read, as the end of a sentence. */
export interface Unread {
  readonly reason: string;
}

export class Sources {
  private readonly context: Context;
  private readonly files: LibraryFileSystem;
  private readonly builds = new Map<string, readonly string[]>();
  /** A barrel's hundreds of requests are each asked about for every name. */
  private readonly byRequest = new WeakMap<Request, readonly string[]>();
  private readonly parsed = new Map<string, TS.SourceFile | Unread>();
  private readonly texts = new Map<string, string | Unread>();
  private readonly sizes = new Map<string, number>();
  private readonly passesOn = new Map<string, boolean>();
  private readonly realNames = new Map<string, string>();
  private sourceByOutput: ReadonlyMap<string, string> | undefined;

  constructor(context: Context) {
    this.context = context;
    this.files = context.settings.libraryFileSystem ?? DISK;
  }

  /** Every file that has been opened so far. */
  get fileNames(): string[] {
    return [...this.texts.keys()];
  }

  /** The files that may run for a module, the most readable first. */
  buildsOf(request: Request): readonly string[] {
    return cached(this.byRequest, request, () => this.resolve(request));
  }

  private resolve({ importer, specifier, typings }: Request): readonly string[] {
    return cached(this.builds, `${typings?.fileName ?? path.dirname(importer)}\0${specifier}`, () => {
      const source = typings && (typings.isDeclarationFile ? this.sourceOf(typings.fileName) : typings.fileName);
      if (source) return [source];
      const builds = this.buildsOnDisk(importer, specifier);
      // Under `paths`, only the compiler knows where a module is.
      const beside = builds.length === 0 ? typings?.fileName.replace(/\.d\.([cm]?)ts$/, ".$1js") : undefined;
      if (beside) return this.files.stat(beside) ? [beside] : [];
      return [...new Set(builds.map((name) => this.sourceOf(name) ?? name))];
    });
  }

  private buildsOnDisk(importer: string, specifier: string): readonly string[] {
    const { files } = this;
    const from = cached(this.realNames, importer, () => files.realPath(importer));
    const find = (): string[] => findBuilds(files, from, specifier);
    return files.resolutions ? cached(files.resolutions, `${path.dirname(from)}\0${specifier}`, find) : find();
  }

  /** `node:events`, if the request is for one of Node's own modules. */
  nodeModuleOf({ specifier, typings }: Request): string | undefined {
    return !typings && isBuiltin(specifier) ? specifier.replace(/^(node:)?/, "node:") : undefined;
  }

  sizeOf(fileName: string): number {
    return cached(this.sizes, fileName, () => this.files.stat(fileName)?.size ?? 0);
  }

  /** Whether the module takes next to no time to parse. */
  isSmall(request: Request): boolean {
    return this.buildsOf(request).every((name) => this.sizeOf(name) < SMALL_FILE_BYTES);
  }

  /** A small file of the same package. */
  isSmallPart(request: Request): boolean {
    return request.specifier.startsWith(".") && this.isSmall(request);
  }

  /** False if the text of the module shows that it has no such export. */
  mayExport(request: Request, name: string): boolean {
    const mentions = (fileName: string): boolean => {
      const text = this.textOf(fileName);
      return typeof text !== "string" || text.includes(name) || cached(this.passesOn, fileName, () => EXPORTS_UNNAMED.test(text));
    };
    return this.buildsOf(request).some(mentions);
  }

  read(fileName: string): TS.SourceFile | Unread {
    return cached(this.parsed, fileName, () => {
      const text = this.textOf(fileName);
      if (typeof text !== "string") return text;
      return parseLibraryFile(this.context.ts, fileName, text) ?? { reason: `${path.basename(fileName)} does not parse` };
    });
  }

  private textOf(fileName: string): string | Unread {
    return cached(this.texts, fileName, () => {
      const name = path.basename(fileName);
      if (!/\.[cm]?[jt]sx?$/.test(fileName)) return { reason: `${name} is not JavaScript` };
      if (this.sizeOf(fileName) > MAX_FILE_BYTES) return { reason: `${name} is larger than 2 MB` };
      // An editor has text that is not saved yet. Asked for a referenced project's source, a build gives its declarations.
      const open = this.context.program.getSourceFile(fileName);
      if (open && !open.isDeclarationFile) return open.text;
      return this.files.readFile(fileName) ?? { reason: `${name} cannot be read` };
    });
  }

  /** The source from which a referenced project makes this file. */
  private sourceOf(output: string): string | undefined {
    this.sourceByOutput ??= this.indexOutputs();
    const source = this.sourceByOutput.get(output);
    return source !== undefined && this.files.stat(source) ? source : undefined;
  }

  private indexOutputs(): Map<string, string> {
    const { ts, program } = this.context;
    const sources = new Map<string, string>();
    const projects = new Set(program.getResolvedProjectReferences());
    for (const project of projects) {
      for (const reference of project?.references ?? []) projects.add(reference);
      for (const source of project?.commandLine.fileNames ?? []) {
        if (isDeclarationFile(source)) continue;
        for (const output of ts.getOutputFileNames(project!.commandLine, source, false)) sources.set(output, source);
      }
    }
    return sources;
  }
}
