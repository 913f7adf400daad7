// Sends diagnostics once typing pauses. An edit to one document may change those of any other.
import { setTimeout } from "node:timers/promises";
import type { Diagnostic } from "vscode-languageserver";

const PAUSE_MS = 100;

/** Lazy, since a round is dropped as soon as there is another edit. */
type Round = () => Iterable<[uri: string, diagnostics: Diagnostic[]]>;

/** Returns the function to call after each change. A URI that a round no longer names is cleared. */
export function createPublisher(round: Round, publish: (uri: string, diagnostics: Diagnostic[]) => void): () => void {
  const showing = new Set<string>();
  let latest = 0;

  async function run(turn: number): Promise<void> {
    await setTimeout(PAUSE_MS);
    if (turn !== latest) return;
    const left = new Set(showing);
    for (const [uri, diagnostics] of round()) {
      publish(uri, diagnostics);
      left.delete(uri);
      if (diagnostics.length > 0) showing.add(uri);
      else showing.delete(uri);
      // Lets requests and edits in.
      await setTimeout(1);
      if (turn !== latest) return;
    }
    for (const uri of left) {
      publish(uri, []);
      showing.delete(uri);
    }
  }

  return () => void run(++latest);
}
