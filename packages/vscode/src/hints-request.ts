// VS Code asks tsserver for inlay hints only while one of TypeScript's kinds is on, so the extension asks for ours itself.

/** VS Code lets an extension send only commands that start with an underscore. */
export const HINTS_COMMAND = "_fieldwise.inlayHints";

export interface HintsArguments<File> {
  readonly file: File;
  readonly start: number;
  readonly length: number;
}

export interface Hint {
  readonly text: string;
  readonly position: number;
}
