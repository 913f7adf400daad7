import { VERDICTS } from "./verdicts.mjs";

/** The recorded entry for a finding, and what it says in a word. */
export function verdictOf({ code, place, message }) {
  const entry = VERDICTS.find(
    (candidate) => [candidate.code].flat().includes(code) && candidate.at.test(place) && (candidate.about?.test(message) ?? true),
  );
  return { entry, verdict: !entry ? "unread" : entry.real ? "real" : "false" };
}
