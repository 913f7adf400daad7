// Keeps a dev server's modules, and vitest's, in step with their plans.
import path from "node:path";
import type { ViteDevServer } from "vite";
import type { TestProject, VitestPluginContext } from "vitest/node";
import { INSTALLED, mayHaveClass, orProjectError, SCRIPT, type Session } from "@fieldwise/api";
import { ProjectError } from "@fieldwise/project";

type AddToCacheKey = VitestPluginContext["experimental_defineCacheKeyGenerator"];

export class DevServer {
  /** Resolves once the session knows the test files. */
  settled: Promise<void> = Promise.resolve();
  private watched: readonly string[] = [];
  private vitest?: TestProject;

  constructor(
    private readonly server: ViteDevServer,
    private readonly session: Session,
  ) {}

  /** Tests are often outside the tsconfig, and their subclasses must be known before the first base is served. */
  attachVitest(context: VitestPluginContext): void {
    const { project } = context;
    // The experimental name is vitest 4's. Version 5 warns of it.
    const { defineCacheKeyGenerator } = context as { defineCacheKeyGenerator?: AddToCacheKey };
    const addToCacheKey = defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
    this.vitest = project;
    this.session.keepsLatecomersApart = true;
    this.settled = project
      .globTestFiles()
      .then(({ testFiles }) => this.session.expect([...testFiles, ...project.config.setupFiles]));
    // vitest's disk cache goes by a file's own text, so it cannot hold one whose output depends on others.
    addToCacheKey?.(({ id, sourceCode }) =>
      mayHaveClass(sourceCode) && SCRIPT.test(id) && !INSTALLED.test(id) ? false : undefined,
    );
  }

  onFileEvent(fileName: string, isNew: boolean): void {
    if (!this.session.isAffectedBy(fileName, isNew)) return;
    this.session.refresh();
    if (isNew && this.vitest?.matchesTestGlob(fileName)) this.session.expect([fileName]);
    this.reload(this.takeStale().filter((name) => path.normalize(name) !== path.normalize(fileName)));
  }

  /** The file may have been new to the program, with a subclass of a base that was served before. */
  afterTransform(): void {
    const stale = this.takeStale();
    this.reload(stale);
    // A page reloads, but a running test keeps the base that it has.
    if (this.vitest && stale.length > 0) throw this.session.tooLate(stale[0]!);
  }

  private takeStale(): string[] {
    const stale = orProjectError(() => this.session.takeStale());
    this.watchBeyondRoot();
    return stale instanceof ProjectError ? [] : stale;
  }

  private reload(fileNames: readonly string[]): void {
    for (const fileName of fileNames) this.server.moduleGraph.onFileChange(fileName);
    // As if saved: every version of Vite then sends its hot update, and vitest runs the file's tests.
    for (const fileName of fileNames) this.server.watcher.emit("change", path.normalize(fileName));
  }

  private watchBeyondRoot(): void {
    const { watchFiles } = this.session;
    if (watchFiles === this.watched) return;
    const root = path.join(this.server.config.root, path.sep);
    const known = new Set(this.watched);
    for (const fileName of watchFiles) if (!known.has(fileName) && !fileName.startsWith(root)) this.server.watcher.add(fileName);
    this.watched = watchFiles;
  }
}
