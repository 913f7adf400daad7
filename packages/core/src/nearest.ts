/** The candidate that a word is most likely a misspelling of, if one is close. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const close = candidates
    .map((candidate) => ({ candidate, distance: editDistance(typed, candidate.toLowerCase()) }))
    .filter(({ candidate, distance }) => {
      const isCutShort = typed.length >= 3 && candidate.toLowerCase().startsWith(typed);
      return isCutShort || distance <= Math.max(typed.length, candidate.length) / 3;
    });
  return close.sort((a, b) => a.distance - b.distance)[0]?.candidate;
}

/** Two letters that change places count as one edit. */
function editDistance(from: string, to: string): number {
  let above: number[] = [];
  let row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const next = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const substitution = row[column]! + (from[line] === to[column] ? 0 : 1);
      const isSwap = line > 0 && column > 0 && from[line] === to[column - 1] && from[line - 1] === to[column];
      next.push(Math.min(substitution, row[column + 1]! + 1, next[column]! + 1, isSwap ? above[column - 1]! + 1 : Infinity));
    }
    [above, row] = [row, next];
  }
  return row[to.length]!;
}
