import { expect, test } from 'vitest';
import { make, mount, parseHtml, post } from '../support/forms.js';

const parse = (schema, input, settings) => make(schema, settings).parse(input);

test('a blank dropdown is no value, not 0', async () => {
  expect(
    (
      await parse(
        [
          ['singleSelect', 'a', 'A', {}, {}, [0, 1]],
          ['number', 'b'],
        ],
        post('a=&b='),
      )
    ).values,
  ).toStrictEqual({});
});

test('an option keeps its declared type', async () => {
  const schema = [
    ['singleSelect', 'a', 'A', { required: true }, {}, [{ value: true }, { value: false }]],
    ['radio', 'b', 'B', {}, {}, [1, 2, '03']],
  ];
  expect((await parse(schema, post('a=false&b=2'))).values).toEqual({ a: false, b: 2 });
  const { type, form } = mount(schema);
  type('a', 'false');
  expect(form.getValues()).toEqual({ a: false });
});

test('a box that starts ticked and is missing from the post is false', async () => {
  const form = make(
    [
      ['checkbox', 'a', 'A', {}, { checked: true }],
      ['checkbox', 'b'],
    ],
    { values: { b: true } },
  );
  expect(form.toHTML().match(/checked/g)).toHaveLength(2);
  const submission = await form.parse(post(''));
  expect(submission.values).toEqual({ a: false, b: false });
  expect(form.toHTML(submission)).not.toContain('checked');
});

test('a select whose blank option is not the first starts blank', () => {
  const options = ['A', 'B', { value: '', label: 'None' }];
  const { control, form } = mount([['singleSelect', 'p', 'P', {}, {}, options]]);
  expect(control('p').value).toBe('');
  expect(parseHtml(form.toHTML()).querySelector('select').value).toBe('');
});
