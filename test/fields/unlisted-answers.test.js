import { describe, expect, test } from 'vitest';
import { createPage, make, mount, parseHtml, post, tick } from '../support/forms.js';

const REFUSED = { a: 'Choose one of the listed options for A' };
const chosenIn = (root) => [...root.querySelectorAll(':checked')].map(({ value }) => value).filter(Boolean);

describe.each([
  ['checkbox', [1, 9], ['1', '9']],
  ['multipleSelect', [1, 9], ['1', '9']],
  ['radio', 9, ['9']],
  ['singleSelect', 9, ['9']],
])('a %s', (type, a, texts) => {
  describe.each([
    ['fixed', [1, 2]],
    ['computed', () => [1, 2]],
    ['loaded', async () => [1, 2]],
  ])('with %s options that lack a loaded value', (_, options) => {
    const schema = [[type, 'a', 'A', {}, {}, options]];

    test('shows it, refuses it and warns once', async () => {
      const { form, element } = mount(schema, { values: { a } });
      expect((await form.validate()).errors).toEqual(REFUSED);
      expect(chosenIn(element)).toEqual(texts);
      expect(element.textContent).toContain('9 (not available)');
      expect(form.warnings).toMatchObject([{ code: 'unlisted-value', path: 'a' }]);
    });

    test('keeps it in served markup, and when that is adopted', async () => {
      const server = make(schema);
      const html = server.toHTML(await server.prepare({ values: { a } }));
      expect(chosenIn(parseHtml(html))).toEqual(texts);
      const { form, element, posted } = mount(schema, {}, { html });
      expect((await server.parse(posted())).errors).toEqual(REFUSED);
      expect((await form.validate()).errors).toEqual(REFUSED);
      expect(chosenIn(element)).toEqual(texts);
    });
  });
});

const roles = [['checkbox', 'a', 'A', {}, {}, [1, 2, { value: 3, disabled: true }]]];

test('unticking it mends the error, and its box stays where the focus is', async () => {
  const { form, $ } = mount(roles);
  form.setValues({ a: [1, 9] });
  await form.validate();
  const box = $('[value="9"]');
  box.click();
  expect(await form.validate()).toMatchObject({ valid: true, values: { a: [1] } });
  expect(box.isConnected).toBe(true);
  form.reset();
  expect(box.isConnected).toBe(false);
});

test('a loaded value whose option is disabled is posted, and can be unticked', async () => {
  const { form, posted, $ } = mount(roles, { values: { a: [3] } });
  expect((await form.parse(posted())).errors).toEqual(REFUSED);
  $('[value="3"]').click();
  expect((await form.validate()).valid).toBe(true);
});

test('a post gets at most 20 of its unlisted answers back, and gives no warning', async () => {
  const form = make(roles);
  const submission = await form.parse(post(Array.from({ length: 500 }, (_, index) => ['a', `x${index}`])));
  expect(chosenIn(parseHtml(form.toHTML(submission)))).toHaveLength(20);
  expect(form.warnings).toEqual([]);
});

test.each([
  ['fixed', [1, 2]],
  ['loaded', async () => [1, 2]],
])('a draft does not drop it from %s options', async (_, options) => {
  const schema = [['checkbox', 'a', 'A', {}, {}, options]];
  const window = createPage();
  const settings = { values: { a: [9] }, persist: { key: 'k' } };
  const first = mount(schema, settings, { window });
  await tick();
  first.$('[value="1"]').click();
  first.form.destroy();
  const { element } = mount(schema, settings, { window });
  await tick();
  expect(chosenIn(element)).toEqual(['1', '9']);
});

describe.each([
  ['computed', ({ make }) => [make * 10 + 1]],
  ['loaded', async ({ make }) => [make * 10 + 1]],
])('a %s list that depends on another answer', (_, models) => {
  const schema = [
    ['singleSelect', 'make', 'Make', {}, {}, [1, 2]],
    ['singleSelect', 'model', 'Model', {}, {}, models],
  ];
  const values = { make: 1, model: 11 };

  test('clears an answer that the person has made void, though the values are handed back', async () => {
    const { form, type, element } = mount(schema, { values });
    await form.validate();
    type('make', '2');
    form.setValues(form.getValues());
    expect((await form.validate()).valid).toBe(true);
    expect(chosenIn(element)).toEqual(['2']);
    expect(form.warnings).toEqual([]);
  });

  test('does not show the void answer of a post', async () => {
    const form = make(schema, { values });
    const html = form.toHTML(await form.parse(post('make=2&model=11')));
    expect(chosenIn(parseHtml(html))).toEqual(['2']);
    expect(form.warnings).toEqual([]);
  });
});
