// Where a run ends, should nothing else end it.

export const LIMITS = {
  /** Syntax nodes run for one initializer or constructor. */
  work: 2_000_000,
  callDepth: 600,
  /** Expressions and statements open at once, across all calls. */
  nesting: 2500,
  /** Calls of one library function in progress. */
  recursion: 3,
  recursionInLoading: 40,
  /** Calls in progress that are each behind a further undecided test. Past that, code counts as possible. */
  undecidedCalls: 4,
} as const;

export class LimitExceeded extends Error {}

/** Which limit has ended a run. Undefined for any other error. */
export function limitOf(error: unknown): string | undefined {
  if (error instanceof LimitExceeded) return error.message;
  return error instanceof RangeError && /call stack/.test(error.message) ? "code nested deeper than the stack allows" : undefined;
}
