// Hands each file to the user's own transformer, rewritten.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { INSTALLED, inputOf, mayHaveClass, Project, Session, withInlineMap, type Unit } from "@fieldwise/api";
import { ProjectError, stampOf } from "@fieldwise/project";
import { mappedToSource, type Compiled } from "../maps.ts";
import { report } from "../report.ts";
import { testFilesOf } from "./tests.ts";
import { adaptTsJest, isTsJest, probeTsJest, processWithPlan } from "./ts-jest.ts";
import type { Transformer, TransformOptions } from "./types.ts";

const IS_WATCHING = process.argv.some((arg) => /^--watch(All)?(=true)?$/.test(arg));

export class JestHost {
  private project?: Project;
  private test?: unknown;
  private readonly stamps = new Map<string, string | undefined>();
  private readonly reported = new Set<string>();

  constructor(
    private readonly inner: Transformer,
    private readonly tsconfig: string | undefined,
  ) {}

  getCacheKey(code: string, fileName: string, options: TransformOptions): string {
    const unit = this.open(code, fileName, options);
    // Jest skips `process` for a file that it has cached.
    if (unit) this.report(unit);
    const { configString, instrument, supportsStaticESM } = options;
    const theirs = this.inner.getCacheKey?.(code, fileName, options) ?? [
      code,
      fileName,
      configString,
      instrument,
      supportsStaticESM,
    ];
    return createHash("sha1")
      .update(JSON.stringify([theirs, unit?.fingerprint]))
      .digest("hex");
  }

  process(code: string, fileName: string, options: TransformOptions): Compiled {
    const { inner } = this;
    const unit = this.open(code, fileName, options);
    if (unit) this.report(unit);
    if (!unit?.plan) return inner.process(code, fileName, options);
    if (isTsJest(inner)) {
      const input = inputOf(unit, code, false);
      return processWithPlan(inner, input ?? { text: code, plan: undefined }, fileName, options);
    }
    const { code: rewritten, map } = this.project!.resultOf(unit, code);
    if (!map) return inner.process(rewritten, fileName, options);
    // Coverage records positions as it instruments, so a transformer that does so must have our map by then.
    if (inner.canInstrument && options.instrument) return inner.process(withInlineMap(rewritten, map), fileName, options);
    return mappedToSource(inner.process(rewritten, fileName, options), map);
  }

  private open(code: string, fileName: string, options: TransformOptions): Unit | undefined {
    const { inner } = this;
    this.project ??= new Project(new Session(options.config.rootDir, this.tsconfig?.replace("<rootDir>", ".")));
    const { session } = this.project;
    if (isTsJest(inner)) adaptTsJest(inner, options, session);
    const isNextTest = this.test !== options.cacheFS;
    this.test = options.cacheFS;
    if (isNextTest && IS_WATCHING && this.stamps.size > 0) this.catchUp(options);
    if (INSTALLED.test(fileName) || !mayHaveClass(code)) return undefined;
    if (this.stamps.size === 0) session.expect(testFilesOf(options.config));
    this.stamps.set(fileName, stampOf(fileName));
    const unit = session.openSync(fileName, (sample, name) =>
      isTsJest(inner) ? probeTsJest(inner, options, sample) : inner.process(sample, name, { ...options, instrument: false }).code,
    );
    session.requireNoneStale();
    return unit;
  }

  /**
   * Only under `--watch --runInBand` does one process see an edit. Jest then keeps a file in memory, without asking for its
   * key, until the file's time changes. This test may have been given such a file already.
   */
  private catchUp({ config }: TransformOptions): void {
    const { session } = this.project!;
    session.expect(testFilesOf(config));
    const kept = this.project!.refresh().filter((name) => stampOf(name) === this.stamps.get(name));
    for (const name of kept) fs.utimesSync(name, new Date(), new Date());
    if (kept.length > 0)
      throw new ProjectError(`Jest has kept ${kept[0]} from before an edit that changes it. Run the tests again.`);
  }

  private report({ name, fingerprint, messages }: Unit): void {
    const isNew = !this.reported.has(name + fingerprint);
    this.reported.add(name + fingerprint);
    report(messages.filter(({ severity }) => isNew || severity === "error"));
  }
}
