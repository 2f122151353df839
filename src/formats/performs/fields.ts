import { escapeHtml } from '../../emit/escape.js';
import { type Data, display, isScalar, own } from '../../tree/data.js';
import { literal, literalIfText } from '../../tree/literal.js';
import type { Tuple } from '../../types/schema.js';
import type { Report } from '../report.js';
import { uncheckedTuple } from '../unchecked-tuple.js';
import { bodyOf, translate } from './expressions.js';

/** What a type of Performs becomes. */
interface Counterpart {
  readonly type: string;
  /** Its value is true or false, which a definition may write as text. */
  readonly isFlag?: boolean;
  /** It keeps a number or a flag as text, unless an expression gives the value. */
  readonly holdsText?: boolean;
  /** It takes `min` and `max`. */
  readonly hasBounds?: boolean;
  readonly step?: 'any';
}

const HIDDEN: Counterpart = { type: 'hidden', holdsText: true };

const COUNTERPARTS: Readonly<Record<string, Counterpart>> = {
  string: { type: 'text' },
  text: { type: 'text' },
  'long-string': { type: 'textarea' },
  boolean: { type: 'checkbox', isFlag: true },
  bool: { type: 'checkbox', isFlag: true },
  int: { type: 'number', hasBounds: true },
  integer: { type: 'number', hasBounds: true },
  float: { type: 'number', hasBounds: true, step: 'any' },
  hidden: HIDDEN,
};

const KNOWN_KEY = /^(id|type|label|value|required|min|max|enabled|editable|read[oO]nly|hidden|visible|output|url)$/;

const isTrue = (flag: unknown): boolean => flag === true || flag === 'true';
const isFalse = (flag: unknown): boolean => flag === false || flag === 'false';

/** Gives `undefined` for a value that is not an expression. */
function expressionOf(value: unknown, ids: ReadonlySet<string>): string | undefined {
  const body = bodyOf(value);
  return body === undefined ? undefined : `{{ ${translate(body, ids)} }}`;
}

function negatedExpressionOf(value: unknown, ids: ReadonlySet<string>): string | undefined {
  const body = bodyOf(value);
  // The line break ends a comment that the body may end with.
  return body === undefined ? undefined : `{{ !(${translate(body, ids)}\n) }}`;
}

function rulesOf(field: Data, { hasBounds, step }: Counterpart, ids: ReadonlySet<string>): Data {
  const isReadonly = isFalse(field.editable) || [field.output, field.readonly, field.readOnly].some(isTrue);
  const rules: Data = {
    required: expressionOf(field.required, ids) ?? isTrue(field.required),
    disabled: negatedExpressionOf(field.enabled, ids) ?? isFalse(field.enabled),
    readonly: negatedExpressionOf(field.editable, ids) ?? isReadonly,
    ...(hasBounds && {
      min: expressionOf(field.min, ids) ?? literalIfText(field.min),
      max: expressionOf(field.max, ids) ?? literalIfText(field.max),
    }),
    step,
  };
  return Object.fromEntries(Object.entries(rules).filter(([, rule]) => rule !== false && rule !== undefined));
}

function valueOf({ value, output }: Data, { isFlag }: Counterpart, ids: ReadonlySet<string>): unknown {
  // The value of an output is a formula even without braces.
  const isBareFormula = isTrue(output) && typeof value === 'string' && bodyOf(value) === undefined;
  const expression = expressionOf(isBareFormula ? `{{${value}}}` : value, ids);
  return expression ?? (isFlag ? isTrue(value) : literalIfText(value));
}

function imageTuple(id: string, { url, label }: Data): Tuple {
  const escaped = (text: unknown): string => (isScalar(text) ? escapeHtml(String(text)) : '');
  return ['html', id, literal(`<img id="pf-${escaped(id)}" src="${escaped(url)}" alt="${escaped(label)}">`)];
}

/** Gives one tuple, or none for a field that is left out. `ids` are those that an expression may refer to. */
export function fieldTuples(id: string, field: Data, ids: ReadonlySet<string>, report: Report): Tuple[] {
  if (field.type === 'image') return [imageTuple(id, field)];
  const declared = own(COUNTERPARTS, display(field.type ?? 'string'));
  if (!declared) {
    const known = Object.keys(COUNTERPARTS).join(', ');
    report(id, `has the unknown type ${JSON.stringify(field.type)} and is left out. Use one of: ${known}.`);
    return [];
  }
  for (const key of Object.keys(field))
    if (!KNOWN_KEY.test(key)) report(id, `has the unknown key "${key}". Remove it.`);

  const shown = isTrue(field.hidden) || isFalse(field.visible) ? HIDDEN : declared;
  const label = literal(isScalar(field.label) ? String(field.label) : id);
  const value = valueOf(field, declared, ids);
  const wouldLoseType = shown.holdsText && (typeof value === 'number' || typeof value === 'boolean');
  const attributes = { id: literal(`pf-${id}`), value: wouldLoseType ? `{{ ${value} }}` : value };
  return [uncheckedTuple(shown.type, id, label, rulesOf(field, shown, ids), attributes)];
}

export function constantTuple(id: string, { label, value }: Data): Tuple {
  const attributes = { id: literal(`pf-${id}`), value: literalIfText(value) };
  return uncheckedTuple('output', id, literalIfText(label ?? id), {}, attributes);
}
