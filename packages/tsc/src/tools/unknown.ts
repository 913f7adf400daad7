// A tool that we do not know may check through us and then emit by other means. That shows only when its process ends.
import type * as TS from "typescript";

const dropped = new Map<string, () => void>();
let hasEmitted = false;

export function noteEmit(): void {
  hasEmitted = true;
}

/** `report` is called if the process ends well and no script was emitted through us. */
export function reportUnlessEmitted({ fileName }: TS.SourceFile, report: () => void): void {
  if (dropped.size === 0) {
    process.once("exit", (code) => {
      if (code === 0 && !hasEmitted) for (const each of dropped.values()) each();
    });
  }
  dropped.set(fileName, report);
}
