import { expect, test } from 'vitest';
import { make, mount } from '../support/forms.js';

const parse = (schema, input, settings) => make(schema, settings).parse(input);

test('"constructor" and "__proto__" are keys like any other', async () => {
  const schema = [
    ['text', 'constructor', 'C', { required: true }],
    ['group', '__proto__', 'P', {}, {}, [['text', 'polluted']]],
    ['text', 'toString'],
  ];
  const { values, errors } = await parse(schema, JSON.parse('{"__proto__":{"polluted":"x"}}'));
  expect(JSON.stringify(values)).toBe('{"__proto__":{"polluted":"x"}}');
  expect(errors.constructor).toBe('Enter C');
  expect({}.polluted).toBeUndefined();
});

test('"a.b", "a[b]" and "tags[]" are keys like any other', async () => {
  const schema = [
    ['text', 'a.b'],
    ['text', 'a[b]'],
    ['checkbox', 'tags[]', 'Tags', {}, {}, ['x']],
  ];
  const values = { 'a.b': '1', 'a[b]': '2', 'tags[]': ['x'] };
  expect((await parse(schema, mount(schema, { values }).posted())).values).toEqual(values);
});
