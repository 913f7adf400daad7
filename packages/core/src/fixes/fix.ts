// What a fix is. The editor and `fieldwise fix` both get theirs from this folder, which does no I/O.
import type * as TS from "typescript";
import type { Analysis, AnalysisSettings, Compiler, Finding } from "../api.ts";
import type { Options } from "../options.ts";

export interface FixContext {
  readonly ts: Compiler;
  readonly program: TS.Program;
  readonly options: Options;
  /** Of `program`, under `options`. */
  readonly analysis: Analysis;
  /** For the analyses of edited text. */
  readonly settings?: AnalysisSettings;
}

export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export type FixKind =
  "move-field" | "move-initializer" | "add-after-super" | "add-before-super" | "move-assignment" | "unhide-field";

export interface Fix {
  readonly kind: FixKind;
  /** One line, imperative. */
  readonly description: string;
  /** It may be applied unattended: it swaps no side effects of unrelated code, and makes no choice for the author. */
  readonly safe: boolean;
  /** The fault that it mends. */
  readonly finding: Finding;
  /** The class that it edits, which may be in another file than the finding. */
  readonly owner: TS.ClassLikeDeclaration;
  /** To the owner's file. They do not overlap. */
  readonly edits: readonly TextEdit[];
}

export interface FixedFiles {
  /** The new text of each changed file, by its `fileName`. */
  readonly texts: ReadonlyMap<string, string>;
  /** In the order applied. Positions in a later fix refer to the text as the earlier ones left it. */
  readonly applied: readonly Fix[];
  /** The program with the new texts, to ask what is left. */
  readonly after: FixContext;
}
