/** Two neighbours that have changed places count as one edit. */
export function editDistance(a: string, b: string): number {
  // Each row holds the distances from one more letter of `a` to every start of `b`.
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const replacing = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapping = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(at(i, j - 1) + 1, at(i - 1, j) + 1, replacing, swapping));
    }
  }
  return at(a.length, b.length);
}

/** A sentence that offers the nearest candidate, or nothing when none is near. */
export function suggest(word: string, candidates: Iterable<string>): string {
  let best = '';
  let bestDistance = word.length > 3 ? 3 : 2;
  for (const candidate of word.length > 100 ? [] : candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance >= bestDistance) continue;
    best = candidate;
    bestDistance = distance;
  }
  return best && `Did you mean "${best}"?`;
}

/** Makes `minLength`, `min_length` and `MinLength` one word. */
export function fold(word: string): string {
  return word.toLowerCase().replace(/[-_\s]/g, '');
}
