// What the hosts (tsc, editor, bundlers, command line) see of an analysis.
import type * as TS from "typescript";
import type { Code } from "./diagnostics/messages.ts";
import type { LibraryFileSystem } from "./libraries/file-system.ts";
import type { FilePlan } from "./plan/edits.ts";

/** The host's own compiler. Nothing in the packages imports one. */
export type Compiler = typeof TS;

export interface AnalysisSettings {
  /** Another tool will lower the class fields, so the plan may not rely on how tsc does it. */
  readonly portable?: boolean;
  /** Which source files the plans will be applied to, if not those that tsc would emit. The rest are library code. */
  readonly isCompiled?: (file: TS.SourceFile) => boolean;
  /** Whether a file's fields get define semantics, where the tool that lowers them disagrees with the compiler options. */
  readonly definesFields?: (file: TS.SourceFile) => boolean | undefined;
  /** Where library code is read from, if not from the disk. */
  readonly libraryFileSystem?: LibraryFileSystem;
  /** Called now and then; throws to cancel. The analysis can be asked again afterwards. */
  readonly checkCancelled?: () => void;
  /** A name in one file led to a declaration in another. Besides `families`, this is the only way into another file's function bodies. */
  readonly onReference?: (from: TS.SourceFile, to: TS.SourceFile) => void;
  readonly loading?: LoadingMemory;
  readonly declarations?: DeclarationMemory;
}

/** Lets a watcher or an editor spare the checker a question that an earlier one has answered. */
export interface DeclarationMemory {
  recall(name: TS.Node, find: () => TS.Declaration | undefined): TS.Declaration | undefined;
}

/** Lets a watcher or an editor skip the simulation of loading, after an edit that cannot bear on it. */
export interface LoadingMemory {
  /** Whether the file is known to have no finding about the order in which modules load. */
  isSound(file: TS.SourceFile): boolean;
  foundSound(file: TS.SourceFile): void;
  /** The simulation ran this function, or constructed this class. */
  ran(code: TS.Node): void;
}

/** Lazy: asking about a file analyses only the hierarchies that its classes belong to. */
export interface Analysis {
  /** Our diagnostics in text order, less those that the user has silenced. */
  findings(file: TS.SourceFile): readonly Finding[];
  /** The same, but each at its own field where `findings` merges those that have one cause. Fixes go by these. */
  separateFindings(file: TS.SourceFile): readonly Finding[];
  /** The compiler's diagnostics to drop: faults that we mend or report, and TS2578 for directives that we use. */
  superseded(file: TS.SourceFile): readonly Superseded[];
  /** Undefined where the output is the compiler's own. */
  plan(file: TS.SourceFile): FilePlan | undefined;
  classes(file: TS.SourceFile): readonly ClassReport[];
  /** Classes that are analysed together form a family. For each that has a class here, its files: one set, whichever file asks. */
  families(file: TS.SourceFile): readonly ReadonlySet<TS.SourceFile>[];
  /** Whether the file has a finding about the order in which modules load. An edit in any file can change that. */
  failsToLoad(file: TS.SourceFile): boolean;
  /** The files of libraries and of other projects that the answers so far depend on, besides those of the program. */
  libraryFiles(): readonly string[];
  /** Whether the function's body has a say in which classes there are, or in which extends which. */
  shapesHierarchy(fn: TS.FunctionLikeDeclaration): boolean;
}

export interface Superseded {
  readonly code: number;
  readonly start: number;
}

export interface Location {
  readonly file: TS.SourceFile;
  readonly start: number;
  readonly length: number;
}

export interface Hop extends Location {
  /** As in a message's path: `format()`, `unit`, `new Basket()`. */
  readonly label: string;
  /** A sentence for a related location. */
  readonly message: string;
}

export type Severity = "error" | "warning";

export interface Finding extends Location {
  readonly code: Code;
  readonly severity: Severity;
  /** One line: the fault and its path. */
  readonly message: string;
  /** One line: what to do. */
  readonly remedy: string;
  readonly related: readonly Hop[];
  /** The declarations involved, for quick fixes. */
  readonly subject: Subject;
  /** If it stands for several findings with one cause: those, which may be in other files. */
  readonly parts?: readonly Finding[];
}

export type FieldNode = TS.PropertyDeclaration | TS.ParameterDeclaration;
export type InitializerNode = FieldNode | TS.ClassStaticBlockDeclaration;

export interface Subject {
  /** 990001, 990003, 990005, 990006: the member whose initialization reads too soon. */
  readonly reader?: InitializerNode;
  /** The field that is read too soon. */
  readonly target?: FieldNode;
  /** 990003, 990004: the constructor's top-level statement that assigns the target. */
  readonly assignment?: TS.Statement;
  /** 990003: the constructor's top-level statement that reads the target above its assignment. */
  readonly statement?: TS.Node;
  /** 990004, 990007, 990011: early fields that cause the fault by being early, and that `@afterSuper` holds back. */
  readonly flags?: readonly FieldNode[];
  /** 990004, 990011: the fields for which `@beforeSuper` is a remedy. */
  readonly beforeSuper?: readonly FieldNode[];
  /** 990012: the modifier that stops the target from hiding anything. */
  readonly modifier?: "declare" | "accessor";
  /** The class that is affected. For a 990011 on a `#private` method, only a tag on it will do. */
  readonly owner?: TS.ClassLikeDeclaration;
}

export type GroupReason =
  | "no-this"
  | "parameter-property"
  | "no-initializer"
  | "arrow-function"
  | "before-super-tag"
  | "uses-this"
  | "decorated"
  | "after-super-tag"
  | "static-block";

/** How a field's timing differs from plain TypeScript. */
export type Change =
  /** Its initializer, which may have effects, runs before `super()`. */
  | "runs-before-super"
  /** Base construction reaches it, and finds it set. */
  | "visible-to-base"
  /** Its value stands in for a base class's initializer. */
  | "replaces-default"
  /** Its declaration no longer erases an earlier write. */
  | "keeps-write"
  /** It is set in another place among the class's fields, for a dependency. */
  | "reordered";

export type DifferenceCause =
  | "read-too-soon"
  | "erased-value"
  | "parameter-read"
  | "forward-reference"
  | "shared-variable"
  | "test"
  | "surviving-write"
  | "surviving-copy"
  | "replaced-default"
  | "found-by-base"
  | "unseen-use"
  | "order-of-calls";

/** How one member, which may be a `#private` method, differs from plain TypeScript. */
export interface Difference {
  /** `mend`: a fault is gone. `change`: working code finds other values. `possible`: only code that we cannot see could tell. */
  readonly kind: "mend" | "change" | "possible";
  readonly cause: DifferenceCause;
  readonly name: string;
  readonly at: Location;
  /** To the access that matters. */
  readonly path: readonly Hop[];
  /** The place in a base that leads to it, which many classes may share. */
  readonly origin?: Location | undefined;
  /** For `shared-variable`. */
  readonly variable?: string;
}

export interface Dependency {
  readonly field: InitializerNode;
  readonly name: string;
  /** From the first call or read in the initializer to the read of the field. */
  readonly path: readonly Hop[];
}

export interface FieldReport {
  readonly name: string;
  readonly node: InitializerNode;
  readonly isStatic: boolean;
  /** By the specification's groups, whatever the `order` option. */
  readonly group: "early" | "late";
  readonly reason: GroupReason;
  /** Fields of this class or of a base that are read while it is initialized. */
  readonly dependencies: readonly Dependency[];
  /** Empty where nobody could tell the difference. */
  readonly changes: readonly Change[];
  /** How base construction reaches the field, if it does. */
  readonly reachedBy?: readonly Hop[];
}

export interface TimelineStep {
  /** `opaque-base`: the construction of a base whose source is not in the program. */
  readonly kind: "before-super" | "field" | "super-arguments" | "opaque-base" | "constructor";
  readonly className: string;
  /** For `field`. */
  readonly field?: FieldReport;
}

export interface BaseReport {
  readonly name: string;
  readonly node?: TS.ClassLikeDeclaration;
  /** For a base without a node: all of its construction was followed in a library's code. A built-in has none. */
  readonly isRead?: boolean;
  /** Why it was not, to follow "because". The cautious rules then hold. */
  readonly unread?: string;
}

export interface ClassReport {
  readonly name: string;
  readonly node: TS.ClassLikeDeclaration;
  /** Nearest first; the last has no node if its source is not in the program. */
  readonly bases: readonly BaseReport[];
  /** Instance and static members in text order, parameter properties first. */
  readonly fields: readonly FieldReport[];
  /** Its emitted code differs from the compiler's own, if only to serve a subclass. */
  readonly rewritten: boolean;
  /** One for each member that differs from plain TypeScript, in text order. */
  differences(): readonly Difference[];
  /** What `new` does, across the hierarchy, under the options in force. */
  timeline(): readonly TimelineStep[];
  /** Static fields and blocks in the order that they run. */
  staticTimeline(): readonly FieldReport[];
}
