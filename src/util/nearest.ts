/** The candidate that `word` is most likely a slip for, if any is close. Letter case does not count. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Number.POSITIVE_INFINITY;
  const allowed = Math.max(1, Math.floor(typed.length / 3));
  for (const candidate of candidates) {
    const meant = candidate.toLowerCase();
    const slips = Math.abs(meant.length - typed.length) > allowed ? allowed + 1 : editDistance(typed, meant);
    // A part of a name is a match too, but a worse one than any slip.
    const isPart = typed.length >= 3 && meant.includes(typed);
    if (slips > allowed && !isPart) continue;
    const distance = slips <= allowed ? slips : allowed + meant.length;
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** How many insertions, deletions, replacements and swaps of neighbours turn one into the other. */
function editDistance(left: string, right: string): number {
  const width = right.length + 1;
  const table = new Uint32Array((left.length + 1) * width);
  const at = (row: number, column: number): number =>
    row === 0 || column === 0 ? row + column : (table[row * width + column] ?? 0);
  for (let row = 1; row <= left.length; row++) {
    for (let column = 1; column <= right.length; column++) {
      const isSwap =
        row > 1 && column > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      table[row * width + column] = Math.min(
        at(row - 1, column) + 1,
        at(row, column - 1) + 1,
        at(row - 1, column - 1) + (left[row - 1] === right[column - 1] ? 0 : 1),
        isSwap ? at(row - 2, column - 2) + 1 : Number.POSITIVE_INFINITY,
      );
    }
  }
  return at(left.length, right.length);
}
