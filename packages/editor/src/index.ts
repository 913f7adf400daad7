export { createEditorPlugin } from "./plugin.ts";

// The plugin's answers without the compiler's, for the language server.
export { changedLines } from "./changed-lines.ts";
export { FIX_ALL, fixableAt, fixAllIn, quickFixes } from "./code-fixes.ts";
export { diagnosticsIn, stillHolding, wrongOptions } from "./diagnostics.ts";
export { MENDABLE } from "./half-typed.ts";
export { hoverAt } from "./hover.ts";
export { hintsIn } from "./inlay-hints.ts";
export { createWorkspace, type Workspace } from "./workspace.ts";
