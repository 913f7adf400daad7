// SARIF 2.1.0, which code-scanning services read.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { TITLES } from "@fieldwise/core";
import { VERSION } from "../version.ts";
import { checkoutRoot, pathInCheckout } from "./checkout.ts";
import type { Place, Problem } from "./problem.ts";

const LEVELS: Readonly<Record<Problem["severity"], string>> = { error: "error", warning: "warning", message: "note" };
const ROOT = "%SRCROOT%";

export function problemsAsSarif(problems: readonly Problem[]): object {
  const rules = Object.entries(TITLES).map(([code, title]) => ({ id: `TS${code}`, shortDescription: { text: title } }));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "fieldwise", version: VERSION, rules } },
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(path.join(checkoutRoot(), path.sep)).href } },
        columnKind: "utf16CodeUnits",
        results: problems.map(resultOf),
      },
    ],
  };
}

function resultOf({ code, severity, message, details, place, related }: Problem): object {
  return {
    ruleId: `TS${code}`,
    level: LEVELS[severity],
    message: messageOf([message, ...details.map((detail) => detail.trim())].join(" ")),
    locations: place ? [locationOf(place)] : [],
    relatedLocations: related.map((hop, id) => ({
      id,
      ...(hop.place && locationOf(hop.place)),
      message: messageOf(hop.message),
    })),
  };
}

/** In a SARIF message, square brackets make a link. */
function messageOf(text: string): object {
  return { text: text.replace(/[[\]]/g, "\\$&") };
}

function locationOf({ fileName, line, column, endLine, endColumn }: Place): object {
  const uri = pathInCheckout(fileName).split("/").map(encodeURIComponent).join("/");
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: ROOT },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
  };
}
