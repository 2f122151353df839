import { requiredAs } from '../rules/required.js';
import { display, isData } from '../tree/data.js';
import { h } from '../tree/element.js';
import { reasonOf } from '../tree/error.js';
import { numberFormat } from '../tree/formatters.js';
import { withLocalDecimal } from '../tree/local-numbers.js';
import type { Node, Props } from '../tree/node.js';
import { AFFIXES, withAffixes } from './affixes.js';
import type { Attribute } from './attribute.js';
import type { FieldType, ReadContext } from './field-type.js';

/** Intl passes over an option that it does not know, so those that it reads are noted. */
function problemWithFormat(format: unknown): string | undefined {
  if (!isData(format)) return 'it is not an object';
  const unread = new Set<unknown>(Object.keys(format));
  const watched = new Proxy(format, {
    get(target, key): unknown {
      unread.delete(key);
      return Reflect.get(target, key);
    },
  });
  try {
    const { style } = new Intl.NumberFormat('en', watched).resolvedOptions();
    const idle = ['currency', 'unit'].find((name) => format[name] && style !== name);
    if (idle) return `"${idle}" needs style: "${idle}"`;
  } catch (error) {
    return reasonOf(error);
  }
  return unread.size ? `"${display([...unread])}" is no option` : undefined;
}

function checkFormat({ config, place }: Node, { warn }: ReadContext): void {
  const problem = config?.format ? problemWithFormat(config.format) : undefined;
  if (!problem) return;
  const remedy = 'Give it options of Intl.NumberFormat, like { style: "currency", currency: "EUR" }.';
  warn('bad-attribute', place, `Field "${place}" (output) has a faulty format: ${problem}. ${remedy}`);
}

const FORMAT: Attribute = {
  name: 'format',
  summary: 'On an output: options of Intl.NumberFormat for what is shown. The value stays a number.',
  accepts: ['object'],
  read: (given) => (isData(given) ? { ...given } : given),
  afterReading: checkFormat,
};

function resultInWords(value: unknown, { config }: Props, locale: string): string {
  if (typeof value !== 'number') return display(value);
  try {
    if (isData(config?.format)) return numberFormat(locale, config.format).format(value);
  } catch {
    // Options that Intl refuses had their warning when the schema was read.
  }
  // To a German, 1.125 is more than a thousand.
  return Number.isInteger(value) ? String(value) : withLocalDecimal(String(value), locale);
}

export const output: FieldType = {
  name: 'output',
  summary: 'Shows its `value`, which is usually an {{ expression }}.',
  shape: 'result',
  rules: [requiredAs('requiredResult')],
  attributes: [...AFFIXES, FORMAT],
  render({ props }, parts) {
    const attributes = parts.control({
      class: 'form-output',
      disabled: undefined,
      required: undefined,
      // A mounted form says its results itself, when typing pauses.
      'aria-live': 'off',
    });
    const control = h('output', attributes, [resultInWords(props.value, props, parts.locale)], 'control');
    return parts.labelled(withAffixes(control, parts, props.config));
  },
  empty: () => null,
  words: (value, { props }, { locale }) => resultInWords(value, props, locale),
};
