/** Two neighbours that have changed places count as one edit. */
function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  let earlier = previous;
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? earlier[j - 1]! + 1 : Infinity;
      row.push(Math.min(row[j]! + 1, previous[j + 1]! + 1, previous[j]! + (a[i] === b[j] ? 0 : 1), swap));
    }
    [earlier, previous] = [previous, row];
  }
  return previous[b.length]!;
}

/** A sentence that offers the nearest candidate, or nothing when none is near. */
export function suggest(word: string, candidates: Iterable<string>): string {
  let best = '';
  let bestDistance = word.length > 3 ? 3 : 2;
  for (const candidate of word.length > 100 ? [] : candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best && `Did you mean "${best}"?`;
}

/** Makes `minLength`, `min_length` and `MinLength` one word. */
export function fold(word: string): string {
  return word.toLowerCase().replace(/[-_\s]/g, '');
}
