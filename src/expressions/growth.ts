// The few methods that can make far more than they are given. They cannot be stopped midway, so they are asked first.

/** A replacement is judged by its worst case, which few come near. */
const TOLERANCE = 16;
/** The same for the groups that are kept of each match, which weigh more than characters. */
const GROUP_TOLERANCE = 3;
const GROUP_START = /\((?!\?([:=!]|<[=!]))/g;

function occurrences(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** A group inside a lookaround can capture the same stretch of text at every match. */
function capturedAround(text: string, pattern: unknown, limit: number): number {
  if (!(pattern instanceof RegExp) || !pattern.global || !/\(\?<?[=!]/.test(pattern.source)) return 0;
  let captured = 0;
  for (const match of text.matchAll(pattern)) {
    for (const group of match) captured += group?.length ?? 0;
    if (captured > limit) break;
  }
  return captured;
}

function replacedSize(text: string, pattern: unknown, replacement: string, limit: number): number {
  // $` and $' insert the text before or after each match, which can be nearly all of it.
  const copies = /\$[`']/.test(replacement) ? text.length : 1;
  const insertions = occurrences(replacement, /\$/g);
  const captured = insertions && insertions * capturedAround(text, pattern, limit);
  return Math.max(text.length * replacement.length * copies, captured);
}

/** Whether a method of a text or a list may make more than `limit` characters or items. */
export function mayOutgrow(
  owner: string | readonly unknown[],
  method: string,
  [first, second]: readonly unknown[],
  limit: number,
): boolean {
  if (typeof owner !== 'string') return method === 'join' && owner.length * String(first).length > limit;
  if (method === 'repeat') return owner.length * Number(first) > limit;
  if (method.startsWith('pad')) return Number(first) > limit;
  const worstCase = limit * TOLERANCE;
  const keepsGroups = method === 'split' || (method.startsWith('replace') && typeof second === 'function');
  if (keepsGroups) {
    const groups = first instanceof RegExp ? occurrences(first.source, GROUP_START) : 0;
    return owner.length * groups > limit * GROUP_TOLERANCE;
  }
  return method.startsWith('replace') && replacedSize(owner, first, String(second), worstCase) > worstCase;
}
