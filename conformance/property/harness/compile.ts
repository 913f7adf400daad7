// Compiles many generated programs in one ts.Program: as tsc does, through the tree emitter, and through the text emitter.
import { analyze, parseOptions, type ClassReport, type Finding } from "../../../packages/core/src/index.ts";
import { applyPlan } from "../../../packages/text/src/index.ts";
import { createEmitter } from "../../../packages/tsc/src/emitter.ts";
import { HOST_DECLARATIONS, print } from "../generate/print.ts";
import { memberId, type Program, type Settings } from "../model.ts";
import { instrument } from "../plain/instrument.ts";

/** JavaScript by file name, in the order that the files run. */
export type Output = Map<string, string>;

export interface Build {
  findings: Finding[];
  rewritten: boolean;
  /** Under `minimal`. */
  moved: Program["moved"];
  output: Output;
}

export interface Compiled {
  suffix: string;
  plain(): Output;
  /** tsc's output for the source with calls of a watcher in it. */
  instrumented(): Output;
  build(emitter: Emitter): Build;
}

export const EMITTERS = ["tree", "text"] as const;
export type Emitter = (typeof EMITTERS)[number];

export interface Toolchain {
  ts: typeof import("typescript");
  /** Spoils the plugin's work on purpose, to show that the properties notice. */
  sabotage?: {
    plan?: (plan, file, emitter: Emitter) => unknown;
    findings?: (findings: Finding[]) => Finding[];
    options?: object;
  };
}

const HOST_FILE = "/host.d.ts";
const parsedLibraries = new Map<string, unknown>();

function compilerOptions(ts, { target, define, legacy }: Settings) {
  return {
    target: ts.ScriptTarget[target],
    module: ts.ModuleKind.CommonJS,
    useDefineForClassFields: define,
    experimentalDecorators: legacy,
    lib: ["lib.es2022.d.ts", "lib.esnext.disposable.d.ts", "lib.webworker.d.ts"],
    types: [],
    strict: true,
    noImplicitAny: false,
    skipLibCheck: true,
  };
}

const suffixOf = (program: Program, index: number) => (program.layout.startsWith("script") ? `_${index}` : "");

function programOf(ts, texts: Map<string, string>, options) {
  const disk = ts.createCompilerHost(options);
  return ts.createProgram([...texts.keys()], options, {
    ...disk,
    getCurrentDirectory: () => "/",
    fileExists: (name: string) => texts.has(name),
    directoryExists: undefined,
    realpath: undefined,
    getSourceFile(name: string, language) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), language);
      if (!parsedLibraries.has(name)) parsedLibraries.set(name, disk.getSourceFile(name, language));
      return parsedLibraries.get(name);
    },
  });
}

/** All the programs have the same settings. */
export function createCompilerProgram(ts, programs: Program[], moreOptions = {}) {
  const options = { ...compilerOptions(ts, programs[0].settings), ...moreOptions };
  const texts = new Map([[HOST_FILE, HOST_DECLARATIONS]]);
  const files = programs.map((program, index) =>
    [...print(program, suffixOf(program, index))].map(([name, text]) => {
      texts.set(`/p${index}/${name}`, text);
      return `/p${index}/${name}`;
    }),
  );
  return { compilerProgram: programOf(ts, texts, options), files };
}

function emit(compilerProgram, file, transformer?) {
  let code = "";
  compilerProgram.emit(file, (_, text) => (code = text), undefined, false, transformer && { before: [transformer] });
  return code;
}

/** Lowers texts each on its own, as `transpileModule` does, but with one checker for all. An error stands for its text. */
function lowerer(ts, texts: Map<string, string | Error>, options) {
  const sound = new Map([...texts].filter((entry): entry is [string, string] => typeof entry[1] === "string"));
  const compilerProgram = programOf(ts, sound.set(HOST_FILE, HOST_DECLARATIONS), {
    ...options,
    lib: undefined,
    noLib: true,
    noResolve: true,
    noCheck: true,
    isolatedModules: true,
  });
  return (name: string) => {
    const file = compilerProgram.getSourceFile(name);
    if (!file) throw texts.get(name);
    const [problem] = compilerProgram.getSyntacticDiagnostics(file);
    if (problem) throw new Error(`${ts.flattenDiagnosticMessageText(problem.messageText, "\n")}\n${file.text}`);
    return emit(compilerProgram, file);
  };
}

/** A member's name as the generator has it. */
export const nameIn = (text: string) => text.replace(/^\[keys\.|Key\]$|[["\]]/g, "").replace("x_y", "x-y");

function movedIn(reports: ClassReport[]): Program["moved"] {
  const idsOf = (members: (report: ClassReport) => { name: string }[]) =>
    reports.flatMap((report) =>
      members(report).map(({ name }) => memberId(Number(/^C(\d)/.exec(report.name)?.[1]), nameIn(name))),
    );
  return {
    mended: idsOf((report) => report.differences().filter(({ cause }) => cause === "read-too-soon" || cause === "erased-value")),
    takenAlong: idsOf(({ fields }) => fields.filter(({ changes }) => changes.includes("runs-before-super"))),
  };
}

export function compile({ ts, sabotage }: Toolchain, programs: Program[]): Compiled[] {
  const { settings } = programs[0];
  const lowering = compilerOptions(ts, settings);
  const { compilerProgram, files } = createCompilerProgram(ts, programs, { noCheck: true });
  const { order, policy } = settings;
  const { options } = parseOptions({ order, ...(order !== "native" && { policy }), ...sabotage?.options });
  const analyses = {
    tree: analyze(ts, compilerProgram, options),
    text: analyze(ts, compilerProgram, options, { portable: true }),
  };

  function planOf(file, emitter: Emitter) {
    const plan = analyses[emitter].plan(file);
    return plan && sabotage?.plan ? sabotage.plan(plan, file, emitter) : plan;
  }

  function rewrite(name: string): [string, string | Error][] {
    try {
      const file = compilerProgram.getSourceFile(name);
      const plan = planOf(file, "text");
      return plan ? [[name, applyPlan(file.text, plan, name).code]] : [];
    } catch (error) {
      return [[name, error as Error]];
    }
  }

  // Node has neither decorators, auto-accessors nor `using`.
  const runnable = (code: string) =>
    settings.target === "ESNext" && /@decorate|accessor |using /.test(code)
      ? lowerer(ts, new Map([["/next.ts", code]]), {
          ...lowering,
          target: ts.ScriptTarget.ES2022,
          useDefineForClassFields: true,
        })("/next.ts")
      : code;

  const withWatcher = (name: string, index: number): [string, string] => [
    name,
    instrument(ts, compilerProgram.getSourceFile(name), index, settings),
  ];

  let lowerRewritten;
  let lowerInstrumented;
  return programs.map((program, index) => {
    const sources = files[index].map((name) => compilerProgram.getSourceFile(name));
    const plainCode = new Map();
    const plainOf = (file) => plainCode.get(file) ?? plainCode.set(file, runnable(emit(compilerProgram, file))).get(file);
    const outputOf = (codeOf): Output =>
      new Map(sources.map((file) => [file.fileName.replace(/^.*\/|\.ts$/g, ""), codeOf(file)]));
    let plain;
    let instrumented;
    return {
      suffix: suffixOf(program, index),
      plain: () => (plain ??= outputOf(plainOf)),
      instrumented() {
        lowerInstrumented ??= lowerer(ts, new Map(files.flat().map(withWatcher)), lowering);
        return (instrumented ??= outputOf((file) => runnable(lowerInstrumented(file.fileName))));
      },
      build(emitter) {
        const findings = sources.flatMap((file) => analyses[emitter].separateFindings(file));
        const output = outputOf((file) => {
          const plan = planOf(file, emitter);
          if (!plan) return plainOf(file);
          if (emitter === "tree")
            return runnable(
              emit(
                compilerProgram,
                file,
                createEmitter(ts, () => plan),
              ),
            );
          lowerRewritten ??= lowerer(ts, new Map(files.flat().flatMap(rewrite)), lowering);
          return runnable(lowerRewritten(file.fileName));
        });
        return {
          findings: sabotage?.findings?.(findings) ?? findings,
          rewritten: sources.some((file) => planOf(file, emitter)),
          moved: order === "minimal" ? movedIn(sources.flatMap((file) => analyses[emitter].classes(file))) : undefined,
          output,
        };
      },
    };
  });
}
