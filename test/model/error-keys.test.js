import { expect, test } from 'vitest';
import { make, mount, parseHtml, tick } from '../support/forms.js';

const schema = [
  ['repeater', 'contacts', 'Contacts', { min: 2 }, {}, [['text', 'name', 'Name']]],
  ['checkbox', 'roles', 'Roles', {}, {}, ['a', 'b']],
  ['text', 'a/b~c', 'Odd'],
  ['submit', 'go', 'Go'],
];
const invalidIn = (root) => [...new Set([...root.querySelectorAll('[aria-invalid]')].map(({ name }) => name))];
const served = (errors, fields = schema) => parseHtml(make(fields).toHTML({ errors }));

test.each([
  ['contacts[1].name', 'contacts[1].name'],
  ['contacts.1.name', 'contacts[1].name'],
  ['contacts[1][name]', 'contacts[1].name'],
  ["contacts[1]['name']", 'contacts[1].name'],
  ['.contacts[1].name', 'contacts[1].name'],
  ['$.contacts[1].name', 'contacts[1].name'],
  ['/contacts/1/name', 'contacts[1].name'],
  ['#/contacts/1/name', 'contacts[1].name'],
  ['/a~1b~0c', 'a/b~c'],
  ['roles.1', 'roles'],
  ['roles[]', 'roles'],
])('an error keyed %s shows on %s', (key, name) => {
  expect(invalidIn(served({ [key]: 'No' }))).toEqual([name]);
});

test.each(['contacts.2.name', 'contacts.0.name.1', 'other'])('an error keyed %s is only in the summary', (key) => {
  const page = served({ [key]: 'No' });
  expect(invalidIn(page)).toEqual([]);
  expect(page.querySelector('.form-error-summary li').textContent).toBe('No');
});

test('a field whose name is the very key wins over one that is spelt alike', () => {
  const fields = [
    ['group', 'a', 'A', {}, {}, [['text', 'b']]],
    ['text', 'a[b]'],
  ];
  expect(invalidIn(served({ 'a[b]': 'No' }, fields))).toEqual(['a[b]']);
});

test('setErrors and the reply of onSubmit take the same keys', async () => {
  const { form, element, submit } = mount(schema, { onSubmit: () => ({ errors: { '/contacts/1/name': 'No' } }) });
  form.setErrors({ 'contacts.0.name': 'No' });
  expect(invalidIn(element)).toEqual(['contacts[0].name']);
  submit();
  await tick();
  expect(invalidIn(element)).toEqual(['contacts[1].name']);
});
