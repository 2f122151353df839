import type { FieldType } from '../../fields/field-type.js';
import { type Data, isData, isList, own } from '../../tree/data.js';
import type { Hints, Reading } from '../reading.js';
import type { Vocabulary } from '../vocabulary.js';
import { CONTROL_ATTRIBUTES, isOpenAttribute } from './html-attributes.js';
import { didYouMean, nearMiss, wordFor } from './near-miss.js';
import { FIELD_WORDS, OPTION_WORDS, RULES_OF_TEXT, TYPE_WORDS } from './other-words.js';

const OPTION_KEYS = 'value label selected checked disabled hint keywords exclusive reveal options'.split(' ');

/** A long form repeats the same few keys, so each is judged once. */
function remembered<Key, Result>(judge: (key: Key) => Result): (key: Key) => Result | undefined {
  const results = new Map<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, judge(key));
    return results.get(key);
  };
}

/** Gives a function from a name in lower case to the attribute or rule that it was meant as. */
function attributeJudge(
  vocabulary: Vocabulary,
  type: FieldType,
  isCustom: boolean,
): (name: string) => string | undefined {
  const attributes = vocabulary.attributes.map(({ name }) => name);
  const known = new Set([...attributes.map((name) => name.toLowerCase()), ...CONTROL_ATTRIBUTES]);
  const ours = [
    ...attributes.filter((name) => vocabulary.findAttribute(type, name.toLowerCase())),
    ...[...vocabulary.rulesOf(type), ...vocabulary.spellings.filter(({ spells }) => spells === 'attribute')].map(
      ({ name }) => name,
    ),
  ];
  return remembered((name) => {
    if (known.has(name) || isOpenAttribute(name)) return undefined;
    // The control of a custom type may have any attribute, `description` among them.
    if (isCustom) return nearMiss(name, ours);
    // `condition` means something only beside `dependsOn`, so alone it is taken for `when`.
    return nearMiss(name, [...ours, ...CONTROL_ATTRIBUTES], FIELD_WORDS) ?? nearMiss(name, ['condition']);
  });
}

/** Finds the likely word for what a tuple gets wrong. */
export function fieldHints(vocabulary: Vocabulary, customTypes: Readonly<Data>): Hints {
  const judgeOf = remembered((type: FieldType) =>
    attributeJudge(vocabulary, type, Object.hasOwn(customTypes, type.name)),
  );
  // Two edits would take a record's `inclusive` for `exclusive`.
  const optionKeyFor = remembered((key: string) => nearMiss(key, OPTION_KEYS, OPTION_WORDS, 1));

  function findOptionProblems(options: readonly unknown[], problems: Set<string>, isInGroup: boolean): void {
    for (const option of options) {
      if (!isData(option)) continue;
      const members = !isInGroup && isList(option.options) ? option.options : undefined;
      if (members) findOptionProblems(members, problems, true);
      for (const key of Object.keys(option)) {
        const word = optionKeyFor(key);
        // A record may have any other members, and a group of options needs no value.
        if (!word || word in option || (members && word === 'value')) continue;
        problems.add(`has an option with "${key}", which is ignored. ${didYouMean(word)}`);
      }
    }
  }

  return {
    forType(given) {
      const word = wordFor(given, TYPE_WORDS);
      return word && didYouMean(word);
    },
    forRule({ type, rules }: Reading, key) {
      const names = rules.map(({ name }) => name);
      const rule = nearMiss(key, names, FIELD_WORDS);
      if (rule) return didYouMean(rule);
      const word = judgeOf(type)?.(key.toLowerCase());
      if (!word || vocabulary.isRuleName(word)) return undefined;
      return `${didYouMean(word)} That is an attribute, for the fifth slot.`;
    },
    forUnsupportedRule({ type, rules }, key) {
      if (key === 'multiple' && type.isDropdown) return 'Use the type "multipleSelect".';
      const word = own(RULES_OF_TEXT, key);
      return word && rules.some(({ name }) => name === word) ? didYouMean(word) : undefined;
    },
    checkAttribute({ type, report }, key, name) {
      const word = judgeOf(type)?.(name);
      if (word) report('unknown-attribute', `has the unknown attribute "${key}". ${didYouMean(word)}`);
    },
    problemsWithOptions(options) {
      const problems = new Set<string>();
      findOptionProblems(options, problems, false);
      return [...problems];
    },
  };
}
