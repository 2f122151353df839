import { readFlag } from '../rules/settings.js';
import { type Data, isData, isList, isScalar, toList } from '../tree/data.js';
import { unescapeBraces } from '../tree/literal.js';
import type { Option } from '../tree/node.js';

/** What only some options have. The others do without the keys, since a list may be long and go into a state. */
function readExtras({ hint, keywords, exclusive }: Data, clean: (text: string) => string): Partial<Option> {
  const words = keywords === undefined ? [] : toList(keywords).filter(isScalar);
  return {
    ...(isScalar(hint) && hint !== false && { hint: clean(String(hint)) }),
    ...(words.length > 0 && { keywords: words.map((word) => clean(String(word))) }),
    ...(readFlag(exclusive) && { exclusive: true }),
  };
}

/** Flattens option groups and gives every option its text. A list that stood in a schema comes with `unescape`. */
export function readOptions(
  given: readonly unknown[],
  report: (problem: string) => void,
  unescape?: (text: string) => string,
): Option[] {
  const clean = unescape ?? String;
  const options = new Map<string, Option>();

  function add(item: unknown, group?: string, groupDisabled?: unknown): void {
    const entry = isData(item) ? item : { value: item ?? undefined };
    const label = isScalar(entry.label) ? clean(String(entry.label)) : undefined;
    if (isList(entry.options) && group === undefined) {
      for (const member of entry.options) add(member, label ?? '', entry.disabled);
      return;
    }
    const declared = entry.value === undefined ? entry.label : entry.value;
    if (!isScalar(declared) && declared !== null)
      return report('has an option without a value. Write { value, label }.');
    const value = typeof declared === 'string' ? clean(declared) : declared;
    // A post turns every line break into CRLF, and decoding turns that into LF.
    const text = String(value).replace(/\r\n?/g, '\n');
    if (options.has(text)) return report(`has the option "${text}" twice. Give each its own value.`);
    if (entry.reveal && !unescape) report('has a computed option with "reveal". Give those fields a "when" instead.');
    if (entry.value === undefined && entry.id !== undefined && !unescape) {
      report('has a computed option with "id" and no "value", so its label is the answer. Give { value, label }.');
    }
    if (entry.hint && !isScalar(entry.hint)) report(`has a hint for "${text}" that is not text. Give it a string.`);
    const selected = readFlag(entry.selected ?? entry.checked);
    options.set(text, {
      value,
      text,
      label: label ?? text,
      selected,
      disabled: readFlag(entry.disabled ?? groupDisabled),
      group,
      ...readExtras(entry, clean),
    });
  }

  for (const item of given) add(item);
  return [...options.values()];
}

export interface Reveal {
  /** The text of the option. */
  readonly text: string;
  readonly tuples: unknown;
}

/** What the options in a schema reveal. Their faults have been reported with the list. */
export function readReveals(given: readonly unknown[]): Reveal[] {
  const entries = given
    .flatMap((item) => (isData(item) && isList(item.options) ? item.options : [item]))
    .filter(isData);
  return entries
    .filter(({ reveal }) => reveal)
    .flatMap((entry) =>
      readOptions([entry], () => {}, unescapeBraces).map(({ text }) => ({ text, tuples: entry.reveal })),
    );
}
