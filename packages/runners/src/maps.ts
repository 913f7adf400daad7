import remapping from "@jridgewell/remapping";
import type { SourceMap } from "@fieldwise/api";

const INLINE_MAP = /\n?\/\/# sourceMappingURL=data:application\/json;(?:charset=[^;]+;)?base64,([\w+/=]+)\s*$/;

export interface Compiled {
  readonly code: string;
  readonly map?: string | object | null | undefined;
}

/** Takes the map out of what a compiler made of rewritten text, and leads it on to the user's own text. */
export function mappedToSource({ code, map }: Compiled, ours: SourceMap): { code: string; map?: object } {
  const inline = INLINE_MAP.exec(code);
  const theirs = map ?? (inline && Buffer.from(inline[1]!, "base64").toString());
  if (!theirs) return { code };
  const composed = remapping([typeof theirs === "string" ? theirs : JSON.stringify(theirs), JSON.stringify(ours)], () => null);
  return { code: inline ? code.slice(0, inline.index) : code, map: { ...composed } };
}
