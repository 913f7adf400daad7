// A workflow command of GitHub Actions, which shows as an annotation on the line.
import { printable } from "../terminal/text.ts";
import { pathInCheckout } from "./checkout.ts";
import type { Place, Problem } from "./problem.ts";

const COMMANDS: Readonly<Record<Problem["severity"], string>> = { error: "error", warning: "warning", message: "notice" };

export function formatAnnotation({ severity, code, message, details, place, related }: Problem): string {
  const properties = Object.entries({ ...(place && propertiesOf(place)), title: `fieldwise TS${code}` }).map(
    ([name, value]) => `${name}=${escaped(String(value)).replace(/[:,]/g, encodeURIComponent)}`,
  );
  const hops = related.map((hop) => (hop.place ? `${pathInCheckout(hop.place.fileName)}:${hop.place.line}: ` : "") + hop.message);
  const lines = [message, ...details.map((detail) => detail.trim()), ...hops];
  return `::${COMMANDS[severity]} ${properties.join(",")}::${lines.map(escaped).join("%0A")}`;
}

function propertiesOf({ fileName, line, column, endLine, endColumn }: Place): object {
  // GitHub takes columns only within one line.
  return { file: pathInCheckout(fileName), line, endLine, ...(line === endLine && { col: column, endColumn }) };
}

/** `printable` leaves no line end that could start another command. */
function escaped(text: string): string {
  return printable(text).replaceAll("%", "%25");
}
