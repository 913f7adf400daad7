// One program for the whole build, at one moment. A base's output depends on its subclasses, so there may not be two.
import { createHash } from "node:crypto";
import type * as TS from "typescript";
import { analyze, type Analysis, type Compiler, type FilePlan, type Superseded } from "@fieldwise/core";
import { stampOf, type ProgramFactory } from "@fieldwise/project";
import { version } from "../../../package.json";
import { INSTALLED, isTypeScript, mayHaveClass, realName } from "./files.ts";
import { toMessage, type Message } from "./messages.ts";
import type { Lowering } from "./lowering.ts";
import { cacheOf, resolveImport } from "./resolution.ts";
import type { Member, Solution } from "./solution.ts";

/** All that we have to say about one file. */
export interface Unit {
  /** The file's real name. */
  readonly name: string;
  readonly file: TS.SourceFile;
  readonly snapshot: Snapshot;
  readonly plan: FilePlan | undefined;
  readonly messages: readonly Message[];
  readonly superseded: readonly Superseded[];
  /** With the file's own text, it determines the output and the messages. */
  readonly fingerprint: string;
}

export interface Ingredients {
  readonly ts: Compiler;
  readonly programs: ProgramFactory;
  readonly solution: Solution;
  readonly lowering: Lowering;
  /** Files that the bundler compiles, whether or not a config includes them. */
  readonly extraRoots: readonly string[];
  /** In place of all other roots. */
  readonly onlyRoots?: readonly string[];
  readonly overlay?: ReadonlyMap<string, string>;
}

export class Snapshot {
  readonly program: TS.Program;
  /** The project's own files, declarations among them, by real name. */
  readonly files = new Map<string, TS.SourceFile>();
  private readonly analyses = new Map<string, Analysis>();
  /** Library code that was read and can be edited, as a linked package's can, with the stamp that it had. */
  readonly libraryFiles = new Map<string, string | undefined>();
  private readonly noted = new WeakMap<Analysis, number>();
  private readonly units = new Map<string, Unit>();

  constructor(readonly ingredients: Ingredients) {
    const { solution, extraRoots, onlyRoots } = ingredients;
    solution.discover(onlyRoots ?? [...solution.rootNames, ...extraRoots]);
    do {
      this.program = this.createProgram();
      this.files.clear();
      for (const file of this.program.getSourceFiles()) {
        const name =
          INSTALLED.test(file.fileName) || this.program.isSourceFileDefaultLibrary(file) ? undefined : realName(file.fileName);
        if (name && !this.files.has(name)) this.files.set(name, file);
      }
    } while (solution.discover(this.sources.map(({ fileName }) => fileName)));
  }

  get sources(): TS.SourceFile[] {
    return [...this.files.values()].filter(isSource);
  }

  /** One file for each way in which a bundler may be set up. */
  get samples(): Map<string, string> {
    const files = this.sources.filter((file) => isTypeScript(file.fileName) && this.memberOf(file)?.options);
    return new Map(files.map((file) => [this.configKeyOf(file), file.fileName]));
  }

  createProgram(options?: TS.CompilerOptions): TS.Program {
    const { ts, programs, solution, extraRoots, onlyRoots, overlay } = this.ingredients;
    const listed = solution.rootNames;
    // The bundler follows links and the compiler does not, so a listed file may be an extra root by another name.
    const real = new Set(extraRoots.length > 0 && !onlyRoots ? listed.map(realName) : []);
    const rootNames = onlyRoots ?? [...listed, ...extraRoots.filter((name) => !real.has(name))];
    return programs.create(solution.primary.config, {
      rootNames,
      // To the analysis, a global that is not declared is as opaque as one that a package declares.
      options: onlyRoots ? { ...options, types: [] } : options,
      overlay,
      referencesAsSource: true,
      host: {
        // Or each file's format would take another reading of its package.json.
        getModuleResolutionCache: () => cacheOf(ts, solution.primary),
        resolveModuleNameLiterals: (literals, fileName, _reference, _options, file) =>
          literals.map((literal) =>
            resolveImport(ts, solution, literal.text, fileName, (own) => ts.getModeForUsageLocation(file, literal, own)),
          ),
      },
      hostResolvesBy: solution.configs,
    });
  }

  /** Undefined for a file that is not ours to compile. */
  unit(name: string): Unit | undefined {
    const file = this.files.get(name);
    const member = file && this.memberOf(file);
    if (!file || !member?.options) return undefined;
    let unit = this.units.get(name);
    if (!unit) {
      const analysis = this.analysisFor(member);
      const results = {
        plan: analysis.plan(file),
        messages: analysis.findings(file).map(toMessage),
        superseded: analysis.superseded(file),
      };
      if (mayHaveClass(file.text)) this.noteLibraryFiles(analysis);
      const fingerprint = createHash("sha1")
        .update(JSON.stringify([version, member.options, results]))
        .digest("base64url");
      this.units.set(name, (unit = { name, file, snapshot: this, ...results, fingerprint }));
    }
    return unit;
  }

  /** The files with a class that is analysed together with one of this file's. */
  familyOf(name: string): string[] {
    const file = this.files.get(name);
    const member = file && this.memberOf(file);
    if (!file || !member?.options) return [];
    const families = this.analysisFor(member).families(file);
    return families.flatMap((family) => [...family].flatMap(({ fileName }) => realName(fileName) ?? []));
  }

  /** For when the lowering has changed. */
  forgetResults(): void {
    this.analyses.clear();
    this.units.clear();
  }

  memberOf(file: TS.SourceFile): Member | undefined {
    const { solution } = this.ingredients;
    if (!isSource(file) || INSTALLED.test(file.fileName)) return undefined;
    const isLinkedPackage = this.program.isSourceFileFromExternalLibrary(file);
    return solution.ownerOf(file.fileName) ?? (isLinkedPackage ? undefined : solution.primary);
  }

  /** Whether the file may be here only because the bundler asked for one that no config includes. */
  isStray({ fileName }: TS.SourceFile): boolean {
    return this.ingredients.extraRoots.length > 0 && !this.ingredients.solution.ownerOf(fileName);
  }

  /** Files with the same key get the same tsconfig from any bundler, whichever way it looks for one. */
  private configKeyOf({ fileName }: TS.SourceFile): string {
    const { solution } = this.ingredients;
    return `${solution.nearestConfigOf(fileName)}|${solution.ownerOf(fileName)?.config.path}`;
  }

  private noteLibraryFiles(analysis: Analysis): void {
    const all = analysis.libraryFiles();
    if (this.noted.get(analysis) === all.length) return;
    this.noted.set(analysis, all.length);
    for (const name of all.map(realName)) {
      if (name && !INSTALLED.test(name) && !this.libraryFiles.has(name)) this.libraryFiles.set(name, stampOf(name));
    }
  }

  private analysisFor(member: Member): Analysis {
    const { ts, lowering, solution } = this.ingredients;
    const key = solution.groupOf(member);
    let analysis = this.analyses.get(key);
    if (!analysis) {
      analysis = analyze(ts, this.program, member.options!, {
        portable: true,
        isCompiled: (file) => {
          const owner = this.memberOf(file);
          return owner !== undefined && solution.groupOf(owner) === key;
        },
        definesFields: (file) => lowering.definesFields(this.configKeyOf(file)),
      });
      this.analyses.set(key, analysis);
    }
    return analysis;
  }
}

function isSource(file: TS.SourceFile): boolean {
  return !file.isDeclarationFile && !file.fileName.endsWith(".json");
}
