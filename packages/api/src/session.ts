// Follows a project through a bundler's builds, and remembers what the bundler has been given.
import path from "node:path";
import {
  createProgramFactory,
  findConfig,
  loadCompiler,
  noteSlowPath,
  ProjectError,
  stampOf,
  startTs7,
  type CompilerApi,
  type ProgramFactory,
} from "@fieldwise/project";
import { INSTALLED, isTypeScript, nearestConfig, realName, SCRIPT } from "./files.ts";
import { Latecomers } from "./latecomers.ts";
import { Lowering, type Probe, type SyncProbe } from "./lowering.ts";
import { Snapshot, type Unit } from "./snapshot.ts";
import { Solution } from "./solution.ts";

/** Its methods throw a `ProjectError` where the set-up is at fault. */
export class Session {
  readonly root: string;
  private readonly lowering = new Lowering();
  private readonly configFiles = new Set<string>();
  private readonly extraRoots = new Set<string>();
  /** The fingerprint that each file had when the bundler got it. */
  private readonly served = new Map<string, string | undefined>();
  private readonly probing = new WeakMap<Snapshot, Promise<void>>();
  private start?: string;
  private tools?: { readonly api: CompilerApi; readonly programs: ProgramFactory };
  private latest?: Snapshot | ProjectError;
  private latecomers?: Latecomers;
  private mayBeStale = false;
  /** The last file that the bundler asked for and the program lacked. */
  private latecomer?: string;
  /** Set it where files are made during the run. */
  keepsLatecomersApart = false;
  /** The configs and the project's files. Replaced whenever it changes. */
  watchFiles: readonly string[] = [];

  constructor(
    root: string,
    private readonly tsconfig?: string,
    /** For a host that needs no more of the compiler than the analysis does. It must `close` the session. */
    private triesTs7 = false,
  ) {
    this.root = realName(root) ?? path.resolve(root);
  }

  /** The snapshot that the last unit came from. */
  get snapshot(): Snapshot {
    return this.current(this.root);
  }

  /** Names files that will be compiled, so that they are planned with the rest even if no config includes them. */
  expect(fileNames: readonly string[]): void {
    for (const fileName of fileNames) {
      const name = realName(path.resolve(this.root, fileName));
      if (!name || !isTypeScript(name) || INSTALLED.test(name) || this.extraRoots.has(name)) continue;
      if (this.latest instanceof Snapshot && this.latest.files.has(name)) continue;
      this.extraRoots.add(name);
      this.drop();
    }
  }

  /** Catches up with the disk. */
  refresh(): void {
    this.latecomer = undefined;
    const isCurrent = this.orAgain(() => this.latest instanceof Snapshot && this.isCurrent(this.latest));
    if (!isCurrent || this.latecomers?.hasChanged()) this.drop();
  }

  /** Ends the process of TypeScript 7, if there is one. The session can be used again. */
  close(): void {
    if (!this.tools?.api.server) return;
    this.tools.api.server.close();
    this.tools = undefined;
    this.drop();
  }

  /** A cheap test of a watcher's event, since one `git switch` brings hundreds. */
  isAffectedBy(fileName: string, isNew: boolean): boolean {
    const name = realName(fileName) ?? fileName.replaceAll(path.sep, "/");
    if (!(this.latest instanceof Snapshot)) return SCRIPT.test(name) || name.endsWith(".json");
    const file = (this.latecomers?.holderOf(name) ?? this.latest).files.get(name);
    if (!file && this.latest.libraryFiles.has(name)) return true;
    return file ? this.tools!.programs.hasChanged(file) : this.configFiles.has(name) || (isNew && SCRIPT.test(name));
  }

  /** What we have to say about a file as things stand. Undefined if it is not ours to compile. */
  peek(fileName: string): Unit | undefined {
    const name = this.admit(fileName);
    return name === undefined ? undefined : this.unitOf(name);
  }

  /** As `peek`, for a file that the bundler is about to compile. */
  async open(fileName: string, probe: Probe): Promise<Unit | undefined> {
    const latecomer = this.keepsLatecomersApart ? this.asLatecomer(fileName) : undefined;
    if (latecomer !== undefined) {
      const latecomers = (this.latecomers ??= new Latecomers(this.snapshot));
      if (!latecomers.reachesClass(latecomer)) return undefined;
      await this.learnLowering(latecomers.main, probe);
      const unit = await latecomers.open(latecomer, (snapshot) => this.learnLowering(snapshot, probe));
      if (unit && latecomers === this.latecomers) return unit;
    }
    const name = this.admit(fileName);
    if (name === undefined) return undefined;
    // Another file may replace the snapshot while we wait.
    for (let probed; probed !== this.snapshot;) await this.learnLowering((probed = this.snapshot), probe);
    return this.serve(name);
  }

  openSync(fileName: string, probe?: SyncProbe): Unit | undefined {
    const name = this.admit(fileName);
    if (name === undefined) return undefined;
    const { snapshot } = this;
    if (probe && !this.probing.has(snapshot)) {
      this.probing.set(snapshot, Promise.resolve());
      if (this.lowering.learnSync(snapshot.samples, probe)) this.forgetResults();
    }
    return this.serve(name);
  }

  /** Whether the bundler has the file as we last planned it. */
  isServed(unit: Unit): boolean {
    return this.served.get(unit.name) === unit.fingerprint;
  }

  /** The files that the bundler must compile again, each named once. */
  takeStale(): string[] {
    if (!this.mayBeStale || this.served.size === 0) return [];
    const stale = [...this.served.keys()].filter((name) => this.unitOf(name)?.fingerprint !== this.served.get(name));
    this.mayBeStale = false;
    for (const name of stale) this.served.delete(name);
    return stale.filter((name) => this.snapshot.files.has(name));
  }

  /** For a tool that knows by itself what to compile again. */
  forgetServed(): void {
    this.served.clear();
  }

  /** For a tool that cannot compile a file again. */
  requireNoneStale(): void {
    const [stale] = this.takeStale();
    if (stale === undefined) return;
    // The tool still holds the file, so the fault stands.
    this.served.set(stale, "stale");
    this.mayBeStale = true;
    throw this.tooLate(stale);
  }

  /** For a file that went stale in the middle of a build, where it cannot be compiled again. */
  tooLate(name: string): ProjectError {
    return new ProjectError(
      this.latecomer === undefined
        ? `${name} was compiled before a file that it depends on changed. Build again.`
        : `${name} was compiled before fieldwise saw a file that changes its output. Add files such as ${this.latecomer} to "include" in the tsconfig.`,
    );
  }

  /** The real name of a file that the present program lacks. */
  private asLatecomer(fileName: string): string | undefined {
    const name = isTypeScript(fileName) ? realName(fileName) : undefined;
    const isKnown = !name || INSTALLED.test(name) || !(this.latest instanceof Snapshot) || this.latest.files.has(name);
    return isKnown ? undefined : name;
  }

  /** Brings the file into the program, as it is on disk. JavaScript comes in only by `allowJs`. */
  private admit(fileName: string): string | undefined {
    const name = SCRIPT.test(fileName) ? realName(fileName) : undefined;
    if (!name || INSTALLED.test(name)) return undefined;
    if (!isTypeScript(name) && !this.tools && !this.findStart(name)) return undefined;
    const file = this.current(name).files.get(name);
    if (file && this.tools!.programs.hasChanged(file)) this.drop();
    if (!this.snapshot.files.has(name)) {
      if (!isTypeScript(name)) return undefined;
      this.latecomer = name;
      this.expect([name]);
    }
    return name;
  }

  private serve(name: string): Unit | undefined {
    const unit = this.unitOf(name);
    this.served.set(name, unit?.fingerprint);
    const read = [...(unit?.snapshot.libraryFiles.keys() ?? [])].map(path.normalize);
    if (read.length > 0 && !this.watchFiles.includes(read.at(-1)!)) this.watchFiles = [...new Set([...this.watchFiles, ...read])];
    return unit;
  }

  private forgetResults(): void {
    if (this.latest instanceof Snapshot) this.latest.forgetResults();
    this.mayBeStale = true;
  }

  private drop(): void {
    for (const [name, fingerprint] of this.latecomers?.served ?? []) {
      this.extraRoots.add(name);
      this.served.set(name, fingerprint);
    }
    this.latecomers = undefined;
    this.latest = undefined;
    this.mayBeStale = true;
  }

  private findStart(fileName: string): string | undefined {
    if (this.tsconfig !== undefined) return realName(findConfig(this.root, this.tsconfig));
    const atRoot = nearestConfig(this.root);
    const isUnderRoot = atRoot !== undefined && fileName.startsWith(`${path.posix.dirname(atRoot)}/`);
    return isUnderRoot ? atRoot : (nearestConfig(path.dirname(fileName)) ?? atRoot);
  }

  /** What fails on TypeScript 7's trees is done again on the JavaScript compiler's. */
  private orAgain<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!this.tools?.api.server) throw error;
      noteSlowPath(error);
      this.triesTs7 = false;
      this.close();
      return work();
    }
  }

  private unitOf(name: string): Unit | undefined {
    return this.orAgain(() => this.current(name).unit(name));
  }

  private current(firstFile: string): Snapshot {
    return this.orAgain(() => this.ensureSnapshot(firstFile));
  }

  private ensureSnapshot(firstFile: string): Snapshot {
    if (!this.tools) {
      const start = (this.start ??= this.findStart(firstFile) ?? findConfig(this.root));
      const api = (this.triesTs7 && startTs7(path.dirname(start))) || loadCompiler(path.dirname(start));
      this.tools = { api, programs: createProgramFactory(api) };
    }
    if (!this.latest) {
      const { api, programs } = this.tools;
      for (const name of this.extraRoots) if (!realName(name)) this.extraRoots.delete(name);
      const ingredients = { ts: api.ts, programs, lowering: this.lowering, extraRoots: [...this.extraRoots] };
      this.latest = orProjectError(() => new Snapshot({ ...ingredients, solution: this.readSolution() }));
      this.watchFiles = [...this.configFiles, ...(this.latest instanceof Snapshot ? this.latest.files.keys() : [])].map(
        path.normalize,
      );
    }
    if (this.latest instanceof ProjectError) throw this.latest;
    return this.latest;
  }

  private readSolution(): Solution {
    return new Solution(this.tools!.api, this.start!, this.tsconfig !== undefined, this.configFiles);
  }

  private isCurrent(snapshot: Snapshot): boolean {
    const { programs, solution, extraRoots } = snapshot.ingredients;
    if ([...snapshot.files.values()].some(programs.hasChanged)) return false;
    if ([...snapshot.libraryFiles].some(([name, stamp]) => stampOf(name) !== stamp)) return false;
    return (
      solution.signature ===
      orProjectError(() => {
        const now = this.readSolution();
        now.discover([...now.rootNames, ...extraRoots, ...snapshot.sources.map(({ fileName }) => fileName)]);
        return now.signature;
      })
    );
  }

  private learnLowering(snapshot: Snapshot, probe: Probe): Promise<void> {
    if (!this.probing.has(snapshot)) {
      const learning = this.lowering.learn(snapshot.samples, probe).then((isNew) => (isNew ? this.forgetResults() : undefined));
      this.probing.set(snapshot, learning);
    }
    return this.probing.get(snapshot)!;
  }
}

export function orProjectError<T>(work: () => T): T | ProjectError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ProjectError) return error;
    throw error;
  }
}
