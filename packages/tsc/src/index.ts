export { attach, type AttachSettings } from "./attach.ts";
export { createEmitter } from "./emitter.ts";
export { announcePlugin } from "./tools/identify.ts";
export { hintsForJit } from "./tools/angular-jit.ts";
