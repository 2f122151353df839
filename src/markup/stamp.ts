// Most fields of a long form look the same with scripts and without. A server stamps its markup with a fingerprint of
// all that it drew those from, so a browser that arrives at the same fingerprint need not draw them again.
import { excusedRules, type Field } from '../fields/field.js';
import { isMatrix } from '../fields/matrix.js';
import { isPrepared } from '../model/prepared.js';
import { type Data, display, fingerprint } from '../tree/data.js';
import { isHandlerName } from '../tree/element.js';
import type { Option } from '../tree/node.js';
import type { View } from './view.js';

export const STAMP_ATTRIBUTE = 'data-stamp';

/** It goes up when the markup of such fields changes, so that the page of another release is mended. */
const EDITION = 1;
/** A shorter form is drawn again in less time than a stamp would save. */
export const FEWEST_STAMPED_FIELDS = 50;
/** All that such fields can say. */
const PHRASES = ['markRequired', 'markOptional', 'choose', 'optionsOr', 'newTab'];

export interface Stamp {
  readonly text: string;
  /** The fields that it vouches for. */
  readonly fields: Set<Field>;
}

function isDrawnAlike(field: Field, { model, hooks }: View): boolean {
  const { node, type, props } = field;
  if (node.dynamic || node.reveals || !type.isDrawnAlike?.(field)) return false;
  if (model.errors.has(field) || model.lost.has(field)) return false;
  // An option that is disabled, or not listed, has words that depend on the answer.
  const { options } = props;
  if (options && (model.unlisted.optionsOf(field) !== options || options.some(({ disabled }) => disabled)))
    return false;
  for (const name in props.attributes) if (isHandlerName(name)) return false;
  return hooks.every((each) => each.leavesAlone?.(field));
}

/** The id of an option or a hint starts with its field's. Where another id does too, the order of drawing may matter. */
function mayIdsClash(fields: readonly Field[], { ids, takenIds }: View): boolean {
  const stems = new Set<string>();
  const addStems = (id: string): void => {
    for (let end = id.indexOf('-'); end >= 0; end = id.indexOf('-', end + 1)) stems.add(id.slice(0, end));
  };
  takenIds.forEach(addStems);
  fields.forEach((field) => addStems(ids.of(field)));
  return fields.some((field) => !field.children && stems.has(ids.of(field)));
}

function inWords(settings: Readonly<Data> | undefined, toText: (value: unknown) => string = String): string {
  let words = '';
  for (const name in settings) words += `\0${name}\0${typeof settings[name]}${toText(settings[name])}`;
  return words;
}

function mark(isOn: unknown): string {
  return isOn ? '+' : '-';
}

function sourcesOf(field: Field, { ids }: View): string {
  const { type, path, props, ruleSet } = field;
  const { label, hint = '', richLabel, richHint, rules } = props;
  let words = `${type.name}\0${path}\0${ids.of(field)}\0${label}\0${hint}\0`;
  words += mark(rules.required) + mark(rules.readonly) + mark(rules.disabled) + mark(isPrepared(field));
  words += mark(props.hidden) + mark(props.inheritsReadonly) + mark(isMatrix(field.parent));
  const excused = excusedRules(field);
  if (richLabel || richHint || rules.clean || excused)
    words += JSON.stringify([richLabel, richHint, rules.clean, excused]);
  words = ruleSet.reduce((earlier, rule) => earlier + inWords(rule.attributes?.(rules[rule.name])), words);
  return words + inWords(props.attributes) + inWords(props.config, display);
}

export function stampOf(view: View): Stamp | undefined {
  const { model, appearance } = view;
  if (model.form.plan.fieldCount < FEWEST_STAMPED_FIELDS || appearance.transform) return undefined;
  const every = model.fields();
  const fields = every.filter((field) => isDrawnAlike(field, view));
  if (!fields.length || mayIdsClash(every, view)) return undefined;
  // Many fields share one list of options.
  const lists = new Map<readonly Option[] | undefined, number>();
  const withField = (hash: number, field: Field): number => {
    const { options } = field.props;
    const ofOptions = lists.get(options) ?? fingerprint(JSON.stringify(options ?? []));
    lists.set(options, ofOptions);
    return fingerprint(sourcesOf(field, view), hash ^ ofOptions);
  };
  const ofForm = JSON.stringify([EDITION, appearance.marker, PHRASES.map((key) => model.form.say(key))]);
  return { text: fields.reduce(withField, fingerprint(ofForm)).toString(36), fields: new Set(fields) };
}
