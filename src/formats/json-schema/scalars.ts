import { literal } from '../../index.js';
import { type Data, isScalar, listOf, own } from '../../tree/data.js';
import { ANY_JSON, byPosition, DATA_URL, DATE_TIME, TIME } from './converters.js';
import { isKnownFormat } from './document.js';
import { type Draft, startDraft, textOf, uiOptions } from './presentation.js';
import { type Shape, type Spot } from './shape.js';

/** By `format`, `ui:widget` or `ui:inputType`. */
const TEXT_TYPES: Readonly<Record<string, string>> = {
  text: 'text',
  textarea: 'textarea',
  password: 'password',
  hidden: 'hidden',
  email: 'email',
  tel: 'tel',
  search: 'search',
  color: 'color',
  uri: 'url',
  url: 'url',
  date: 'date',
  'alt-date': 'date',
  time: 'time',
  'date-time': 'datetime-local',
  datetime: 'datetime-local',
  'alt-datetime': 'datetime-local',
  'data-url': 'file',
  file: 'file',
};

function widgetOf(spot: Spot, shape: Shape, known: RegExp): string {
  const { widget, inputType } = uiOptions(spot);
  const name = textOf(widget ?? inputType) ?? '';
  if (!name || known.test(name)) return name;
  shape.conversion.report(
    spot.place,
    `has the widget "${name}", which has no counterpart for its type. It gets the usual control.`,
  );
  return '';
}

const requiredRule = (spot: Spot, shape: Shape): true | undefined =>
  (spot.isRequired && !shape.isNullable) || undefined;

/** A pattern of JSON Schema may match anywhere in the text, and one of HTML must match all of it. */
function wholePattern(pattern: unknown, spot: Spot, shape: Shape): string | undefined {
  if (typeof pattern !== 'string') return undefined;
  try {
    new RegExp(pattern, 'u');
  } catch {
    return void shape.conversion.report(
      spot.place,
      'has a pattern that is no valid regular expression, so no answer to it can pass. Mend it.',
    );
  }
  return literal(/^\^[^|]*[^\\]\$$/.test(pattern) ? pattern : `[\\s\\S]*(?:${pattern})[\\s\\S]*`);
}

export function fileDraft(spot: Spot, shape: Shape, rules: Data): Draft {
  return startDraft('file', spot, shape, { ...rules, accept: textOf(uiOptions(spot).accept), convert: DATA_URL });
}

export function stringDraft(spot: Spot, shape: Shape): Draft {
  const format = textOf(shape.get('format')) ?? '';
  if (format && !isKnownFormat(format) && !own(TEXT_TYPES, format))
    shape.conversion.report(spot.place, `has the unknown format "${format}", which is not checked.`);
  const widget = widgetOf(spot, shape, new RegExp(`^(${Object.keys(TEXT_TYPES).join('|')})$`));
  // A one-line control would strip the line breaks of its default.
  const type = own(TEXT_TYPES, widget || format) ?? (String(shape.get('default')).includes('\n') ? 'textarea' : 'text');
  const required = requiredRule(spot, shape);
  if (type === 'file') return fileDraft(spot, shape, { required });
  if (type === 'time' || type === 'datetime-local') {
    const draft = startDraft(type, spot, shape, { required, step: 'any', convert: type === 'time' ? TIME : DATE_TIME });
    draft[2] += ' (UTC)';
    return draft;
  }
  if (/^(date|color|hidden)$/.test(type)) return startDraft(type, spot, shape, { required });
  const pattern = wholePattern(shape.get('pattern'), spot, shape);
  return startDraft(type, spot, shape, {
    required,
    pattern,
    minlength: shape.bound('minLength'),
    maxlength: shape.bound('maxLength'),
  });
}

export function numberDraft(spot: Spot, shape: Shape, isInteger: boolean): Draft {
  const widget = widgetOf(spot, shape, /^(range|updown|number|text|hidden)$/);
  if (widget === 'hidden') return startDraft(widget, spot, shape, { convert: ANY_JSON });
  const multiple = shape.bound('multipleOf');
  const step = isInteger && !Number.isInteger(multiple) ? 1 : multiple;
  // A control counts its steps from `min`, so each bound moves inwards to the nearest allowed value.
  const inwards = (inclusive: string, exclusive: string, sign: number): number | undefined => {
    const limits = [shape.bound(inclusive), shape.bound(exclusive)].flatMap((limit, isExclusive) => {
      if (limit === undefined) return [];
      const steps = Number(((limit * sign) / (step ?? 1)).toPrecision(15));
      return step
        ? Number(((isExclusive ? Math.floor(steps) + 1 : Math.ceil(steps)) * step).toPrecision(15))
        : limit * sign;
    });
    return limits.length ? Math.max(...limits) * sign + 0 : undefined;
  };
  const [min, max] = [inwards('minimum', 'exclusiveMinimum', 1), inwards('maximum', 'exclusiveMaximum', -1)];
  // A slider without both ends would have those of HTML, 0 and 100.
  const isSlider = widget === 'range' && min !== undefined && max !== undefined;
  return startDraft(isSlider ? widget : 'number', spot, shape, {
    required: requiredRule(spot, shape),
    min,
    max,
    step: step ?? 'any',
  });
}

/** Only a schema that allows nothing but `true` demands a tick. */
export function booleanDraft(spot: Spot, shape: Shape, onlyTrue: boolean): Draft {
  const widget = widgetOf(spot, shape, /^(radio|select|checkbox|hidden)$/);
  if (widget === 'hidden') return startDraft(widget, spot, shape, { convert: ANY_JSON });
  if (widget === 'radio' || widget === 'select' || (shape.isNullable && !widget)) {
    const options = [
      { value: true, label: 'Yes' },
      { value: false, label: 'No' },
    ];
    return startDraft(
      widget === 'select' ? 'singleSelect' : 'radio',
      spot,
      shape,
      { required: requiredRule(spot, shape) },
      options,
    );
  }
  return startDraft(
    'checkbox',
    spot,
    shape,
    onlyTrue ? (spot.isRequired ? { required: true } : { optional: true }) : {},
  );
}

export function hasPlainOptions(listed: NonNullable<Shape['listed']>): boolean {
  return (
    listed.every(({ value }) => value === null || isScalar(value)) &&
    new Set(listed.map(({ value }) => String(value))).size === listed.length
  );
}

export function optionsOf(listed: NonNullable<Shape['listed']>, spot: Spot): Data[] {
  const { enumNames, enumDisabled } = uiOptions(spot);
  const isPlain = hasPlainOptions(listed);
  return listed.map(({ value, title }, index) => ({
    value: isPlain ? (typeof value === 'string' ? literal(value) : value) : `#${index}`,
    label: textOf(listOf(enumNames)[index] ?? title ?? value ?? 'None') ?? literal(JSON.stringify(value)),
    ...(listOf(enumDisabled).includes(value) && { disabled: true }),
  }));
}

export function choiceDraft(spot: Spot, shape: Shape, listed: NonNullable<Shape['listed']>): Draft {
  const widget = widgetOf(spot, shape, /^(radio|select|hidden)$/);
  const convert = hasPlainOptions(listed) ? undefined : byPosition(listed.map(({ value }) => value));
  const required = requiredRule(spot, shape);
  const draft =
    widget === 'hidden'
      ? startDraft(widget, spot, shape, { convert: ANY_JSON })
      : startDraft(
          widget === 'radio' ? widget : 'singleSelect',
          spot,
          shape,
          { required, convert },
          optionsOf(listed, spot),
        );
  const [only] = listed;
  if (required && listed.length === 1)
    draft[4].value ??= typeof only!.value === 'string' ? literal(only!.value) : only!.value;
  return draft;
}

export function jsonDraft(spot: Spot, shape: Shape, type: string): Draft {
  const draft = startDraft(type, spot, shape, { required: requiredRule(spot, shape), convert: ANY_JSON });
  if (type === 'textarea') draft[4].hint ??= 'Write it as JSON.';
  return draft;
}
