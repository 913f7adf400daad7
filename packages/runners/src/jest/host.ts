// Hands each file to the user's own transformer, rewritten.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { INSTALLED, inputOf, mayHaveClass, Project, withInlineMap, type Session, type Unit } from "@fieldwise/api";
import { ProjectError, stampOf } from "@fieldwise/project";
import { mappedToSource, type Compiled } from "../maps.ts";
import { report } from "../report.ts";
import { testFilesOf } from "./tests.ts";
import { adaptTsJest, isTsJest, probeTsJest, processWithPlan } from "./ts-jest.ts";
import type { Transformer, TransformOptions } from "./types.ts";

export interface Request {
  /** The user's transformer. Jest makes a new one for each test file. */
  readonly inner: Transformer;
  readonly code: string;
  readonly fileName: string;
  readonly options: TransformOptions;
}

const IS_WATCHING = process.argv.some((arg) => /^--watch(All)?(=true)?$/.test(arg));

export class JestHost {
  private readonly project: Project;
  private lastInner?: Transformer;
  /** Each file with a class, as it was when Jest last asked for it. */
  private readonly stamps = new Map<string, string | undefined>();
  private readonly reported = new Set<string>();

  constructor(private readonly session: Session) {
    this.project = new Project(session);
  }

  getCacheKey(request: Request): string {
    const { inner, code, fileName, options } = request;
    const fingerprint = this.open(request)?.fingerprint;
    const { configString, instrument, supportsStaticESM } = options;
    const theirs = inner.getCacheKey?.(code, fileName, options) ?? [code, fileName, configString, instrument, supportsStaticESM];
    return createHash("sha1")
      .update(JSON.stringify([theirs, fingerprint]))
      .digest("hex");
  }

  process(request: Request): Compiled {
    const { inner, code, fileName, options } = request;
    const unit = this.open(request);
    if (!unit?.plan) return inner.process(code, fileName, options);
    if (isTsJest(inner))
      return processWithPlan(inner, inputOf(unit, code, false) ?? { text: code, plan: undefined }, fileName, options);
    const { code: rewritten, map } = this.project.resultOf(unit, code);
    if (!map) return inner.process(rewritten, fileName, options);
    // Coverage records positions as it instruments, so a transformer that does so must have our map by then.
    if (inner.canInstrument && options.instrument) return inner.process(withInlineMap(rewritten, map), fileName, options);
    return mappedToSource(inner.process(rewritten, fileName, options), map);
  }

  /** It reports, since Jest skips `process` for a file that it has cached. */
  private open({ inner, code, fileName, options }: Request): Unit | undefined {
    const { session } = this;
    if (inner !== this.lastInner) {
      this.lastInner = inner;
      if (isTsJest(inner)) adaptTsJest(inner, options, session);
      if (IS_WATCHING && this.stamps.size > 0) this.catchUp(options);
    }
    if (INSTALLED.test(fileName) || !mayHaveClass(code)) return undefined;
    if (this.stamps.size === 0) session.expect(testFilesOf(options.config));
    this.stamps.set(fileName, stampOf(fileName));
    const unit = session.openSync(fileName, (sample, name) =>
      isTsJest(inner) ? probeTsJest(inner, options, sample) : inner.process(sample, name, { ...options, instrument: false }).code,
    );
    session.requireNoneStale();
    if (unit) this.report(unit);
    return unit;
  }

  /**
   * Only under `--watch --runInBand` does one process see an edit. Jest then keeps a file in memory, without asking for its
   * key, until the file's time changes. This test may have been given such a file already.
   */
  private catchUp({ config }: TransformOptions): void {
    this.session.expect(testFilesOf(config));
    const kept = this.project.refresh().filter((name) => stampOf(name) === this.stamps.get(name));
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
