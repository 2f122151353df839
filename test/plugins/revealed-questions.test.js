import { expect, test } from 'vitest';
import { make, mount, parseHtml, post } from '../support/forms.js';

/** What a browser without scripts would post from some markup, with these answers put in. */
const postFrom = (html, answers) =>
  post([
    ...[...parseHtml(html).querySelectorAll('[name^=_formique][type=hidden]')]
      .filter((input) => !input.closest('[disabled]'))
      .map(({ name, value }) => [name, value]),
    ...Object.entries(answers),
  ]);

test('a question that was hidden starts from its default when a post reveals it, or later', async () => {
  const inner = [
    ['text', 't', 'T', {}, { value: 'default' }],
    ['checkbox', 'c', 'C', {}, { checked: true }],
    ['repeater', 'r', 'R', { min: 1 }, {}, [['text', 'x']]],
  ];
  const schema = [
    ['checkbox', 'on'],
    ['group', '', '', {}, { when: '{{ @on }}' }, inner],
  ];
  const form = make(schema);
  const defaults = { on: true, t: 'default', c: true, r: [{}] };
  expect(await form.parse(postFrom(form.toHTML(), { on: 'on' }))).toMatchObject({
    valid: false,
    errors: {},
    values: defaults,
  });
  const page = mount(schema, {}, { html: form.toHTML(await form.parse(post(''))) });
  page.control('on').click();
  expect(page.form.getValues()).toEqual(defaults);
});

test('with scripts off, a list that an answer has filled comes back to be chosen from', async () => {
  const form = make([
    ['radio', 'a', 'A', {}, {}, ['x']],
    ['singleSelect', 'b', 'B', {}, {}, '{{ @a ? ["y"] : [] }}'],
  ]);
  const first = await form.parse(postFrom(form.toHTML(), { a: 'x', b: '' }));
  expect(first.valid).toBe(false);
  expect((await form.parse(postFrom(form.toHTML(first), { a: 'x', b: '' }))).valid).toBe(true);
});
