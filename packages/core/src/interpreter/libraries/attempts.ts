// Code that is followed only as long as that is cheap. Past its budget it is undone, and counts as unknown code.
import { limitOf } from "../limits.ts";
import type { Machine } from "../machine.ts";
import type { Value } from "../values.ts";

/** Syntax nodes for one call of a helper. */
export const HELPER_WORK = 400;

/** Undefined if the code passes a limit. */
export function attempt(m: Machine, work: number, code: () => Value, isShared = false): Value | undefined {
  const goBack = m.checkpoint();
  try {
    return m.withBudget(work, isShared, code);
  } catch (error) {
    if (limitOf(error) === undefined) throw error;
    goBack();
    return undefined;
  }
}

/** For code that is given nothing tracked, and is followed only for its result. If it throws, that is not known to us. */
export function attemptHelper(m: Machine, code: () => Value, work = HELPER_WORK): Value | undefined {
  if (m.isInHelper) return code();
  const start = m.flow.open();
  m.isInHelper = !m.loader;
  const result = attempt(m, work, code, !m.isInLibrary);
  m.isInHelper = false;
  if (!m.flow.isDead || m.isInLibrary) return result;
  m.flow.restart(start);
  return undefined;
}
