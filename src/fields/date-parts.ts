// A date that is typed into three boxes.
import { display, isData, isText } from '../tree/data.js';
import { type FormElement, h } from '../tree/element.js';
import { labelFromName } from '../tree/labels.js';
import type { Attribute } from './attribute.js';
import type { Field } from './field.js';
import type { FieldType } from './field-type.js';
import { partAttributes, partsFieldset } from './in-parts.js';
import { DATE_PARTS, dateStyleOf, readDateParts } from './local-dates.js';
import type { Parts } from './parts.js';
import { AS_PLAIN_TEXT } from './scaled.js';

export const PARTS: Attribute = {
  name: 'parts',
  summary: 'On a date: boxes for the day, the month and the year, in place of a picker.',
  accepts: ['boolean'],
  afterReading({ config, place }, { type, warn }) {
    if (!config?.parts || type.partNames) return;
    warn('bad-attribute', place, `Field "${place}" has a "parts" that cannot be read. Write parts: true.`);
  },
};

/** The parts that the one message is about: all that are missing, or else the first that is wrong, or else all. */
function markedParts({ raw, locale }: Field): readonly string[] {
  const { missing, wrong } = readDateParts(raw, locale);
  if (missing.length) return missing;
  return wrong.length ? wrong.slice(0, 1) : dateStyleOf(locale).order;
}

function explain(field: Field): string | undefined {
  const marked = markedParts(field);
  if (marked.length === DATE_PARTS.length) return undefined;
  const named = DATE_PARTS.filter((part) => marked.includes(part))
    .map(labelFromName)
    .join('');
  if (!readDateParts(field.raw, field.locale).missing.length) return `formatWrong${named}`;
  return marked.length > 1 ? `formatMissingBoth${named}` : `formatMissing${named}`;
}

function split(value: unknown): string[] | undefined {
  // A body parser may have gathered the three names into an object.
  if (isData(value) && DATE_PARTS.some((part) => part in value)) return DATE_PARTS.map((part) => display(value[part]));
  const [, year, month, day] = (isText(value) && /^(\d{4,})-(\d\d)-(\d\d)$/.exec(value.trim())) || [];
  return year ? [String(Number(day)), String(Number(month)), year] : undefined;
}

function render(field: Field, parts: Parts): FormElement {
  const { order } = dateStyleOf(field.locale);
  const marked = markedParts(field);
  const boxes = order.map((part) => {
    const shared = partAttributes(field, parts, { part, first: order[0], marked });
    const attributes = {
      inputmode: 'numeric',
      ...shared,
      ...AS_PLAIN_TEXT,
      size: part === 'day' ? 2 : 4,
      spellcheck: 'false',
      autocomplete: display(shared.autocomplete).replace(/\bbday$/, `bday-${part}`) || undefined,
      value: display(field.raw[DATE_PARTS.indexOf(part)]) || undefined,
    };
    const label = h('label', { for: shared.id }, [parts.say(`part${labelFromName(part)}`, {}, field.props)]);
    return h('div', { 'data-key': part }, [label, h('input', attributes, [], 'control')]);
  });
  return partsFieldset(parts, boxes);
}

/** It has the value, the rules and the words of the date that it stands in for. */
export function inParts(date: FieldType): FieldType {
  return {
    ...date,
    name: 'date-parts',
    attributes: [PARTS],
    isNative: false,
    isOneLine: false,
    partNames: DATE_PARTS,
    phrases: {
      ...date.phrases,
      partDay: 'Day',
      partMonth: 'Month',
      partYear: 'Year',
      formatMissingDay: '{label} must include a day',
      formatMissingMonth: '{label} must include a month',
      formatMissingYear: '{label} must include a year',
      formatMissingBothDayMonth: '{label} must include a day and a month',
      formatMissingBothDayYear: '{label} must include a day and a year',
      formatMissingBothMonthYear: '{label} must include a month and a year',
      formatWrongDay: '{label} must be a real date. Check the day',
      formatWrongMonth: '{label} must be a real date. Check the month',
      formatWrongYear: '{label} must have a year of 4 digits',
    },
    render,
    isDrawnAlike: undefined,
    linkedOption: (field) => markedParts(field)[0],
    split,
    decode: (_text, _props, locale, raw) => readDateParts(raw, locale).date,
    explain,
  };
}
