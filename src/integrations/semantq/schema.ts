// The tuples that the later Formique reads in another way than the main class does.
import { type Data, dataOf, display, isData, isFunction, isList, isText, listOf, toList } from '../../tree/data.js';
import type { Warn } from '../../tree/error.js';

type Tuple = readonly unknown[];

const RULES = 3;
const ATTRIBUTES = 4;
const FLAG = /^(disabled|readonly|required|multiple|checked)$/;
const ELEMENT =
  /^(h[1-6]|p|div|span|section|article|aside|header|footer|nav|blockquote|address|pre|code|[uod]l|table|figure|details|a|b|i|em|strong|small|label|button|hr|br|img)$/i;

/** HTML writes a flag as an attribute with no value. */
function withFlags(given: Data): Data {
  return Object.fromEntries(
    Object.entries(given).map(([key, value]) => [key, value === '' ? FLAG.test(key) || '' : value]),
  );
}

/** The function gets each answer as lower-case text. Its field is hidden while there is no answer. */
function inLowerCase(condition: (answer: string) => unknown): (value: unknown) => boolean {
  return (value) => {
    const answers = toList(value).filter((answer) => answer || answer === 0);
    return answers.some((answer) => condition(display(answer).toLowerCase()));
  };
}

function withOurSlots(tuple: Tuple): Tuple {
  const slots = [...tuple];
  const [type, name, , rules, given] = tuple;
  // Options or tuples may stand in either slot, and have to move aside before it can hold attributes.
  if (isList(given) || isFunction(given)) slots.splice(ATTRIBUTES, 0, {});
  const { value, placeholder, ...otherRules } = dataOf(rules);
  const attributes = withFlags(dataOf(given));
  if (value !== undefined) attributes.value ??= value;
  if (placeholder !== undefined) attributes.placeholder ??= placeholder;
  if (isFunction(attributes.condition)) attributes.condition = inLowerCase(attributes.condition);
  if (type === 'html' && isText(name) && ELEMENT.test(name)) {
    slots[1] = '';
    attributes.element = name.toLowerCase();
  }
  if (isData(rules)) slots[RULES] = withFlags(otherRules);
  if (Object.keys(attributes).length) slots[ATTRIBUTES] = attributes;
  return slots;
}

function categoryOf(given: unknown): Data {
  if (!isData(given)) return { value: display(given).toLowerCase().replace(/\s+/g, '-'), label: given };
  const { id, options, ...option } = given;
  const hasChoice = listOf(options).some((child) => dataOf(child).selected);
  return { selected: hasChoice, ...option, value: option.value ?? id };
}

/** One select for the category, and one for each category's options, which is posted under the category's id. */
function cascade([, name, label, rules, attributes, ...rest]: Tuple, names: Set<unknown>, warn: Warn): Tuple[] {
  const [categories = [], sublists] = rest.filter(isList);
  // With six slots, a hyphen parts the labels of the two selects.
  const [parentLabel, ...childWords] = sublists ? [label] : display(label).split('-');
  const lists = (sublists ?? categories).filter(isData).filter(({ options }) => listOf(options).length);
  const parents = categories.map(categoryOf);
  const children = lists.map((list) => {
    const id = display(list.id ?? list.value);
    const isUsable = !names.has(id) && !/[.[\]]/.test(id);
    const childName = isUsable ? id : `${display(name)}-${id.replace(/[.[\]]/g, '-')}`;
    names.add(childName);
    if (!isUsable) {
      const problem = `The choice under "${id}" is posted as "${childName}", since a field cannot have the name "${id}" here.`;
      warn('bad-name', display(name), `${problem} Read that name on your server, or give the category another id.`);
    }
    if (!parents.some(({ value }) => display(value).toLowerCase() === id.toLowerCase())) {
      const problem = `Field "${display(name)}" has a list "${id}" that no category opens.`;
      warn('bad-option', display(name), `${problem} Give the list the value of its category as its id.`);
    }
    const childLabel = childWords.join('-').trim() || (list.label ?? id);
    const { class: className, style, disabled } = dataOf(attributes);
    const shared = Object.entries({ class: className, style, disabled }).filter(([, value]) => value !== undefined);
    const childAttributes = { ...Object.fromEntries(shared), dependsOn: name, condition: id };
    return ['singleSelect', childName, childLabel, rules, childAttributes, list.options];
  });
  const ownLabel = isText(parentLabel) ? parentLabel.trim() || undefined : parentLabel;
  return [['singleSelect', name, ownLabel, rules, attributes, parents], ...children];
}

/** A slot holds the tuples of a container or options, and an option may reveal more tuples. */
function withContents(slot: unknown, warn: Warn): unknown {
  if (!isList(slot)) return slot;
  if (slot.some(isList)) return translateSchema(slot, warn);
  return slot.map((item) =>
    isData(item) && item.reveal ? { ...item, reveal: withContents(item.reveal, warn) } : item,
  );
}

export function translateSchema(schema: readonly unknown[], warn: Warn): unknown[] {
  const names = new Set(schema.filter(isList).map(([, name]) => name));
  return schema.flatMap((item) => {
    if (!isList(item)) return [item];
    const [type, name] = item;
    if (type === 'recaptcha') {
      const remedy = 'Check for spam on your server, or add the widget to the form with a script of your own.';
      warn('unsupported', display(name), `The reCAPTCHA field is left out, so it protects nothing. ${remedy}`);
      return [];
    }
    const tuple = withOurSlots(item).map((slot, index) => {
      if (index < RULES) return slot;
      const isLoneField = type === 'repeater' && isList(slot) && isText(slot[0]);
      return withContents(isLoneField ? [slot] : slot, warn);
    });
    return type === 'dynamicSingleSelect' ? cascade(tuple, names, warn) : [tuple];
  });
}
