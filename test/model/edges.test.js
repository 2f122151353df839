// Where two features meet.
import { expect, test, vi } from 'vitest';
import { make, mount, parseHtml, post, tick } from '../support/forms.js';

/** What a browser without scripts would post from some markup, with these answers put in. */
const postFrom = (html, answers) =>
  post([
    ...[...parseHtml(html).querySelectorAll('[name^=_formique][type=hidden]')]
      .filter((input) => !input.closest('[disabled]'))
      .map(({ name, value }) => [name, value]),
    ...Object.entries(answers),
  ]);

test('convert never sees a blank or the text of a number, and may throw', async () => {
  const cents = make([['number', 'e', 'E', { convert: { toValue: (v) => v * 100, toField: (v) => v / 100 } }]]);
  expect(
    await Promise.all(
      [{ e: '15' }, { e: 1500 }, { e: '' }, { e: null }].map(async (input) => (await cents.parse(input)).values),
    ),
  ).toStrictEqual([{ e: 1500 }, { e: 1500 }, {}, {}]);
  expect((await make([['text', 'e', 'E', { convert: { toValue: BigInt } }]]).parse({ e: 'x' })).errors).toEqual({
    e: 'Check E and enter it again',
  });
});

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
  expect([first.valid, (await form.parse(postFrom(form.toHTML(first), { a: 'x', b: '' }))).valid]).toEqual([
    false,
    true,
  ]);
});

test('a disabled field of a returned form shows the value that it is given', async () => {
  const form = make([
    ['text', 'a', 'A', { disabled: true }],
    ['text', 'b'],
  ]);
  const html = form.toHTML({ ...(await form.parse({ b: 'typed' })), values: { a: 'known', b: 'old' } });
  expect([...parseHtml(html).querySelectorAll('input')].map(({ value }) => value)).toEqual(['known', 'typed']);
});

test('errors from onSubmit go to the answers that were sent, wherever those are now', async () => {
  const onSubmit = () => tick().then(() => ({ errors: { 'r[1].u': 'Taken', 'r[2].u': 'Stale' } }));
  const { submit, press, type, $$ } = mount([['repeater', 'r', 'R', {}, {}, [['text', 'u']]]], {
    onSubmit,
    values: { r: [{ u: 'a' }, { u: 'b' }, { u: 'c' }] },
  });
  submit();
  type('r[2].u', 'mended');
  press('Remove R 1');
  await vi.waitFor(() => expect($$('[aria-invalid]').map(({ value }) => value)).toEqual(['b']));
});

test('a reset calls off a submit that waits for a check', async () => {
  const onSubmit = vi.fn();
  const { form, submit, type } = mount([['text', 'a', 'A', { validate: () => tick(5) }]], { onSubmit });
  type('a', 'x');
  submit();
  form.reset();
  await tick(30);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a double click removes one row, and never sends from the page after Continue', () => {
  const onSubmit = vi.fn();
  const schema = [
    ['step', 's', 'S', [['repeater', 'r', 'R', [['text', 'x']]]]],
    ['step', 't', 'T', [['submit', 'go']]],
  ];
  const { form, $, window } = mount(schema, { onSubmit, values: { r: [{}, {}, {}] } });
  const click = (selector, detail) =>
    $(selector).dispatchEvent(new window.MouseEvent('click', { detail, bubbles: true, cancelable: true }));
  [1, 2].forEach((detail) => click('[data-key=remove]', detail));
  click('[data-key=next]', 1);
  click('#go', 2);
  expect([form.getValues().r.length, onSubmit.mock.calls.length, $('#t').hidden]).toEqual([2, 0, false]);
});

test('blank rows of plain values do not count, and an optional group is left to the server', async () => {
  expect(
    (await make([['repeater', 'l', 'L', { required: true }, {}, [['url', '']]]]).parse(post('l[0]='))).errors,
  ).toEqual({ l: 'Add at least one row to L' });
  expect(
    make([['group', 'g', 'G', { optional: true }, {}, [['text', 'z', 'Z', { required: true }]]]]).toHTML(),
  ).toContain(' novalidate');
});
