// Whatever cannot be done on TypeScript 7's trees is done again on the JavaScript compiler's.
import { debuglog } from "node:util";

/** Prints under NODE_DEBUG=fieldwise. */
export const debug = debuglog("fieldwise");

export class Unsupported extends Error {
  override name = "Unsupported";
}

/** Asking the result for a member that it lacks throws, where a silent `undefined` would change the analysis. */
export function closed<T extends object>(name: string, members: T): T {
  const refuser = new Proxy(Object.prototype, {
    get(target, key, receiver) {
      if (typeof key === "symbol" || key in target) return Reflect.get(target, key, receiver);
      throw new Unsupported(`${name}.${key} is not supplied on TypeScript 7.`);
    },
  });
  return Object.setPrototypeOf(members, refuser);
}
