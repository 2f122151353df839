import { expect, test } from 'vitest';
import { mount, post } from '../support/forms.js';

test('a read-only answer is sent, and a disabled one is not', async () => {
  const schema = [
    ['text', 'a', 'A', { readonly: true }, { value: 'x' }],
    ['text', 'b', 'B', { disabled: true }, { value: 'y' }],
  ];
  const { form, posted } = mount(schema);
  expect(form.getValues()).toEqual({ a: 'x' });
  expect(String(posted())).toBe('a=x');
  expect(form.toHTML(await form.parse(post('a=x&b=forged')))).toContain('value="y"');
});
