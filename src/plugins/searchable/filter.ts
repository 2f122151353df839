import type { Option } from '../../tree/node.js';

/** Lets "zur" find Zürich. */
export function simplify(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .trim();
}

interface Entry {
  readonly option: Option;
  readonly simplified: string;
}

/** A list of options never changes, so its labels are simplified once and kept for as long as it lives. */
const entriesByList = new WeakMap<readonly Option[], readonly Entry[]>();

function entriesOf(options: readonly Option[]): readonly Entry[] {
  const entries =
    entriesByList.get(options) ?? options.map((option) => ({ option, simplified: simplify(option.label) }));
  entriesByList.set(options, entries);
  return entries;
}

/** The options whose label holds the query: first those that are it, then those that start with it. */
export function filterOptions(options: readonly Option[], query: string): readonly Option[] {
  const wanted = simplify(query);
  if (!wanted) return options;
  const equal: Option[] = [];
  const starting: Option[] = [];
  const containing: Option[] = [];
  for (const { option, simplified } of entriesOf(options)) {
    if (simplified === wanted) equal.push(option);
    else if (simplified.startsWith(wanted)) starting.push(option);
    else if (simplified.includes(wanted)) containing.push(option);
  }
  return [...equal, ...starting, ...containing];
}
