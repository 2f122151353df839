import type { Option } from '../../tree/node.js';
import { fold } from './fold.js';

interface Entry {
  readonly option: Option;
  readonly folded: string;
  readonly keywords: readonly string[];
}

/** A list of options never changes, so its labels are folded once and kept for as long as it lives. */
const entriesByList = new WeakMap<readonly Option[], readonly Entry[]>();

function entriesOf(options: readonly Option[]): readonly Entry[] {
  const entries =
    entriesByList.get(options) ??
    options.map((option) => ({ option, folded: fold(option.label), keywords: option.keywords?.map(fold) ?? [] }));
  entriesByList.set(options, entries);
  return entries;
}

function asWritten(text: string): string {
  return text.trim().normalize();
}

function inAnyCase(text: string): string {
  return asWritten(text).toLowerCase();
}

/** The options that a text names most closely. Bán and Bàn are different words, so folding comes last. */
export function optionsNamed(options: readonly Option[], text: string): readonly Option[] {
  const wanted = fold(text);
  const alike = entriesOf(options).flatMap(({ option, folded }) => (folded === wanted ? [option] : []));
  for (const spell of [asWritten, inAnyCase]) {
    const same = alike.filter(({ label }) => spell(label) === spell(text));
    if (same.length) return same;
  }
  return alike;
}

/** The options whose label or keywords hold the query: first those that it names, then those that start with it. */
export function filterOptions(options: readonly Option[], query: string): readonly Option[] {
  const wanted = fold(query);
  if (!wanted) return options;
  const equal: Option[] = [];
  const synonyms: Option[] = [];
  const starting: Option[] = [];
  const containing: Option[] = [];
  for (const { option, folded, keywords } of entriesOf(options)) {
    if (folded === wanted) equal.push(option);
    else if (keywords.includes(wanted)) synonyms.push(option);
    else if (folded.startsWith(wanted)) starting.push(option);
    else if (folded.includes(wanted) || keywords.some((word) => word.includes(wanted))) containing.push(option);
  }
  return [...new Set([...optionsNamed(equal, query), ...equal]), ...synonyms, ...starting, ...containing];
}
