// Later versions of the original Formique spell conditions and dependent lists in their own way.
import { referenceTo } from '../../tree/literal.js';
import { type Data, display, isData, isList, isScalar } from '../../tree/data.js';

function withWhen(tuple: readonly unknown[]): readonly unknown[] {
  const attributes = tuple[4];
  if (!isData(attributes) || !('dependsOn' in attributes || 'dependents' in attributes)) return tuple;
  const { dependsOn, condition, ...others } = attributes;
  delete others.dependents;
  if (typeof dependsOn === 'string') {
    const test = isScalar(condition)
      ? `String(answer).toLowerCase() === ${JSON.stringify(String(condition).toLowerCase())}`
      : 'answer || answer === 0';
    others.when =
      typeof condition === 'function'
        ? (values: Data) => (condition as (value: unknown) => unknown)(values[dependsOn])
        : `{{ [${referenceTo(dependsOn)}].flat().some((answer) => ${test}) }}`;
  }
  return tuple.with(4, others);
}

/** Two selects: the category under the tuple's name, and one of its options under `<name>Child`. */
function twoSelects([, name, label, rules, attributes, ...rest]: readonly unknown[]): unknown[][] {
  const categories = ([attributes, ...rest].find(isList) ?? []).filter(isData);
  const shared = isData(attributes) ? attributes : {};
  const [parentLabel, ...childLabel] = display(label).split('-');
  const parents = categories.map(({ id, value, label }) => ({ value: id ?? value, label }));
  const optionsFor = (_: Data, { siblings }: { siblings: Data }): unknown =>
    categories[parents.findIndex(({ value }) => value === siblings[display(name)])]?.options;

  return [
    ['singleSelect', name, parentLabel?.trim(), rules, shared, '', parents],
    [
      'singleSelect',
      `${display(name)}Child`,
      childLabel.join('-').trim() || label,
      rules,
      { when: optionsFor },
      '',
      optionsFor,
    ],
  ];
}

export function rewriteSpellings(tuples: readonly unknown[]): readonly unknown[] {
  const isSpelledSo = (item: unknown): boolean =>
    isList(item) && (item[0] === 'dynamicSingleSelect' || withWhen(item) !== item);
  if (!tuples.some(isSpelledSo)) return tuples;
  return tuples.flatMap((item) => {
    if (!isList(item)) return [item];
    return item[0] === 'dynamicSingleSelect' ? twoSelects(withWhen(item)) : [withWhen(item)];
  });
}
