import { expect, test } from 'vitest';
import { make, post } from '../support/forms.js';

const ownOptions = (_, { context }) => [context.owns];
const ownOptionsLater = async (values, details) => ownOptions(values, await details);
const ownSearch = async (_, { context, query, value }) =>
  [{ value: context.owns, label: `Item ${context.owns}` }].filter((one) => one.value === value || one.label === query);
const isOwn = async (value, _, { context }) => value === (await context.owns);

test.each([
  ['a rule of a field', [['text', 'item', 'Item', { validate: isOwn }]], {}],
  ['the rule of the form', [['text', 'item']], { validate: ({ item }, all, details) => isOwn(item, all, details) }],
  ['a computed rule', [['text', 'item', 'Item', { pattern: (_, { context }) => context.owns }]], {}],
  ['a source of options', [['singleSelect', 'item', 'Item', {}, {}, ownOptions]], {}],
  ['an async source', [['radio', 'item', 'Item', {}, {}, ownOptionsLater]], {}],
  ['a source that is searched', [['singleSelect', 'item', 'Item', {}, { searchable: true }, ownSearch]], {}],
])('%s gets the context of its own request', async (_, schema, settings) => {
  const form = make(schema, settings);
  const parseFor = (owns) => form.parse(post('item=a'), { context: { owns } });
  const submissions = await Promise.all(['a', 'b', 'a'].map(parseFor));
  expect(submissions.map(({ valid }) => valid)).toEqual([true, false, true]);
  expect(form.warnings).toEqual([]);
});

test('a search for a name that was typed without scripts gets the context', async () => {
  const form = make([['singleSelect', 'item', 'Item', {}, { searchable: true }, ownSearch]]);
  expect(await form.parseAsync(post('item=Item a'), { context: { owns: 'a' } })).toEqual({ item: 'a' });
});

test('the values of a request replace settings.values, also for a question that a post reveals', async () => {
  const schema = [
    ['checkbox', 'more'],
    ['text', 'note', 'Note', {}, { when: '{{ @more }}' }],
    ['number', 'price', 'Price', { disabled: true }],
    ['output', 'total', 'Total', {}, { value: '{{ @price }}' }],
  ];
  const form = make(schema, { values: { note: 'shared', price: 1 } });
  const submission = await form.parse(post('more=on&_formique.unseen=note'), { values: { note: 'own', price: 2 } });
  expect(submission.values).toEqual({ more: true, note: 'own', total: 2 });
});
