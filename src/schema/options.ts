import { readFlag } from '../rules/settings.js';
import { isData, isList, isScalar } from '../tree/data.js';
import type { Option } from '../tree/node.js';

/** Flattens option groups and gives every option its text. `clean` unescapes text that stood in a schema. */
export function readOptions(
  given: readonly unknown[],
  report: (problem: string) => void,
  clean: (text: string) => string = String,
): Option[] {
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
    const selected = readFlag(entry.selected ?? entry.checked);
    options.set(text, {
      value,
      text,
      label: label ?? text,
      selected,
      disabled: readFlag(entry.disabled ?? groupDisabled),
      group,
    });
  }

  for (const item of given) add(item);
  return [...options.values()];
}
