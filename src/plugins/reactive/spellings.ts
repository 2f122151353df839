// Later versions of the original Formique spell conditions and dependent lists in their own way.
import type { Spelling } from '../../schema/schema-plugin.js';
import { type Data, dataOf, display, isData, isFunction, isList, isScalar } from '../../tree/data.js';
import { referenceTo } from '../../tree/literal.js';

const ATTRIBUTES = 4;

function conditionOn(parent: string, condition: unknown): unknown {
  if (isFunction(condition)) return (values: Data) => condition(values[parent]);
  const test = isScalar(condition)
    ? `String(answer).toLowerCase() === ${JSON.stringify(String(condition).toLowerCase())}`
    : 'answer || answer === 0';
  return `{{ [${referenceTo(parent)}].flat().some((answer) => ${test}) }}`;
}

export const DEPENDS_ON: Spelling = {
  name: 'dependsOn',
  summary: 'With `condition`, another spelling of `when`.',
  spells: 'attribute',
  isEssential: true,
  rewrite(tuple) {
    const attributes = tuple[ATTRIBUTES];
    if (!isData(attributes) || !('dependsOn' in attributes || 'dependents' in attributes)) return undefined;
    const { dependsOn, condition, ...others } = attributes;
    // The parent's list of its dependents says nothing that they do not say themselves.
    delete others.dependents;
    if (typeof dependsOn === 'string') others.when = conditionOn(dependsOn, condition);
    return [tuple.with(ATTRIBUTES, others)];
  },
};

/** Two selects: the category under the tuple's name, and one of its options under `<name>Child`. */
function twoSelects([, name, label, rules, attributes, ...rest]: readonly unknown[]): unknown[][] {
  const categories = ([attributes, ...rest].find(isList) ?? []).filter(isData);
  const [parentLabel, ...childWords] = display(label).split('-');
  const childLabel = childWords.join('-').trim() || label;
  const parents = categories.map(({ id, value, label }) => ({ value: id ?? value, label }));
  const optionsFor = (_: Data, { siblings }: { siblings: Data }): unknown =>
    categories[parents.findIndex(({ value }) => value === siblings[display(name)])]?.options;
  return [
    ['singleSelect', name, parentLabel?.trim(), rules, dataOf(attributes), '', parents],
    ['singleSelect', `${display(name)}Child`, childLabel, rules, { when: optionsFor }, '', optionsFor],
  ];
}

export const DYNAMIC_SINGLE_SELECT: Spelling = {
  name: 'dynamicSingleSelect',
  summary: 'Two selects: a category, and one of its options.',
  spells: 'type',
  rewrite: (tuple) => (tuple[0] === DYNAMIC_SINGLE_SELECT.name ? twoSelects(tuple) : undefined),
};
