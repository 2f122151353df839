import fc from 'fast-check';
import { toJSONSchema } from 'formique/json-schema';
import { describe, expect, test, vi } from 'vitest';
import { axeViolations, htmlProblems, make, mount, post } from '../support/forms.js';
import { visit } from '../support/no-scripts.js';
import { schemasOf } from '../support/schemas.js';

const SEND = ['submit', 'go', 'Send'];
const NAME = ['text', 'name', 'Name', { required: true }];
const LINES = ['repeater', 'lines', 'Lines', {}, {}, [['number', 'qty', 'Quantity']]];
const FIELDS = [
  NAME,
  ['singleSelect', 'size', 'Size', {}, {}, ['S', 'M']],
  ['radio', 'via', 'Via', {}, {}, [{ value: 'post', reveal: [['text', 'street', 'Street']] }, 'mail']],
  ['checkbox', 'tags', 'Tags', {}, {}, ['a', 'b']],
  ['checkbox', 'agreed', 'Agreed'],
  ['date', 'born', 'Born', {}, { parts: true }],
  ['singleSelect', 'town', 'Town', {}, { searchable: true }, ['Ayr', 'Ely']],
  ['range', 'level', 'Level'],
  ['color', 'tint', 'Tint'],
  ['file', 'scan', 'Scan'],
  LINES,
];
const values = {
  name: 'Ada',
  size: 'S',
  via: 'post',
  street: 'High St',
  tags: ['a'],
  agreed: true,
  born: '1815-12-10',
  town: 'Ayr',
  level: 3,
  tint: '#336699',
  scan: { id: 'f1', name: 'scan.pdf' },
  lines: [{ qty: 1 }, { qty: 2 }],
};
const files = { store: async ({ name }) => ({ id: 'new', name }) };
const groupOf = (readonly, fields = FIELDS) => ['group', '', 'Details', { readonly }, {}, fields];
const buttonsIn = (page) =>
  page.$$('button,[type=submit],[type=reset]').filter((one) => !one.closest('[hidden],[aria-hidden]'));

describe.each([
  ['a group', [groupOf(true)], {}],
  ['a group with an expression', [groupOf('{{ @name == "Ada" }}')], {}],
  ['the form', [...FIELDS, SEND, ['reset', 'undo']], { readonly: true }],
  ['the form with an expression', [...FIELDS, SEND], { readonly: '{{ @name == "Ada" }}' }],
])('readonly on %s', (_, schema, params) => {
  test('keeps every answer in the values, and lets none be changed', async () => {
    const page = mount(schema, { values, files }, { params });
    page.type('name', 'Eve');
    page.type('street', 'Low St');
    page.type('size', 'M');
    page.type('born.day', '11');
    page.type('lines[0].qty', '9');
    for (const box of page.$$('[type=radio],[type=checkbox]')) box.click();
    expect(page.form.getValues()).toEqual(values);
    expect(page.$$('input:not([type=submit],[type=reset]):disabled,select:disabled')).toEqual([]);
    expect(page.$('[role=combobox]').readOnly).toBe(true);
    expect(buttonsIn(page)).toEqual([]);
    expect(page.element.hasAttribute('readonly')).toBe(false);
    expect(page.form.warnings).toEqual([]);
    expect(await page.form.parse(page.posted())).toMatchObject({ valid: true, values });
  });

  test('lets no post change an answer', async () => {
    const form = make(schema, { files }, params);
    const submission = await form.parse(
      { ...values, name: 'Eve', tags: ['b'], lines: [{ qty: 1 }, { qty: 9 }] },
      { values },
    );
    expect(submission.values).toEqual(values);
  });
});

test('a read-only form is valid HTML, and passes axe', async () => {
  const html = make([...FIELDS, SEND], { values, files, readonly: true }).toHTML();
  expect(await htmlProblems(html)).toEqual([]);
  const page = mount([...FIELDS, SEND], { values, files, readonly: true }, { html });
  expect(await axeViolations(page.window)).toEqual([]);
});

test('no valid post changes the values of a read-only form, whatever its schema', async () => {
  const initial = { more: true };
  let valid = 0;
  const holds = async (schema, readonly, texts) => {
    const form = make(schema, { values: initial, readonly });
    const names = Array.from(form.toHTML().matchAll(/ name="(f\d[^"]*|more)"/g), ([, name]) => name);
    const submission = await form.parse(post(names.map((name, index) => [name, texts[index % texts.length]])));
    if (!submission.valid) return;
    valid++;
    expect(submission.values).toEqual(form.getValues());
  };
  const texts = fc.array(fc.constantFrom('', '1', '2', 'on'), { minLength: 1 });
  await fc.assert(fc.asyncProperty(schemasOf(), fc.constantFrom(true, '{{ @more }}'), texts, holds), {
    numRuns: Number(process.env.RUNS ?? 60),
  });
  expect(valid).toBeGreaterThan(10);
});

describe('a constant lock on the server', () => {
  test('ignores what a post says of it, rows and their buttons included', async () => {
    const form = make([groupOf(true, [NAME, LINES]), ['text', 'note']], { values });
    expect(await form.parse(post('name=Eve&note=hi'))).toMatchObject({
      valid: true,
      values: { name: 'Ada', lines: values.lines, note: 'hi' },
    });
    expect((await form.parse(post('_formique=remove:lines[0]'))).values.lines).toEqual(values.lines);
  });

  test('keeps a default without initial values, and reads the rest from the post', async () => {
    const form = make([groupOf(true, [NAME, ['text', 'plan', 'Plan', {}, { value: 'basic' }]])]);
    expect((await form.parse(post('name=Ada&plan=gold'))).values).toEqual({ name: 'Ada', plan: 'basic' });
  });

  test('follows its row when rows are removed', async () => {
    const schema = [['repeater', 'lines', 'Lines', {}, {}, [groupOf(true, [NAME]), ['number', 'qty']]]];
    const page = mount(schema, { values: { lines: [{ name: 'a' }, { name: 'b' }] } });
    page.press('Remove Lines 1');
    const posted = page.posted();
    posted.set('lines[0].name', 'z');
    expect((await page.form.parse(posted)).values).toEqual({ lines: [{ name: 'b' }] });
  });
});

describe('a computed lock', () => {
  const schema = [['checkbox', 'done', 'Done'], groupOf('{{ @done }}', [NAME, LINES]), SEND];

  test('comes and goes, and spares neither new rows nor a rule of the field itself', () => {
    const own = ['text', 'code', 'Code', { readonly: true }];
    const page = mount([['checkbox', 'done', 'Done'], groupOf('{{ @done }}', [NAME, own, LINES])]);
    page.control('done').click();
    page.form.setValues({ lines: [{ qty: 1 }] });
    expect(page.$$('[readonly]').map(({ name }) => name)).toEqual(['name', 'code', 'lines[0].qty']);
    expect(buttonsIn(page)).toEqual([]);
    page.control('done').click();
    expect(page.$$('[readonly]').map(({ name }) => name)).toEqual(['code']);
    expect(buttonsIn(page)).toHaveLength(2);
  });

  test.each([
    ['before it closed', false, true],
    ['after it opened', true, false],
  ])('takes what was typed %s', async (_, before, after) => {
    const sent = { done: after, name: 'Eve', lines: [{ qty: 5 }] };
    const submission = await make(schema).parse(sent, { values: { done: before, name: 'Ada' } });
    expect(submission).toMatchObject({ valid: true, values: sent });
  });

  test('refuses a change while it has been closed all along', async () => {
    const { errors } = await make(schema).parse(
      { done: true, name: 'Eve', lines: [{ qty: 5 }] },
      { values: { done: true, name: 'Ada' } },
    );
    expect(errors).toEqual({
      name: 'Name is read-only and cannot be changed',
      lines: 'Lines is read-only and cannot be changed',
    });
  });

  test('may differ from row to row, and from request to request', async () => {
    const isLocked = ({ shipped }, { context }) => shipped && !context.isAdmin;
    const row = [groupOf(isLocked, [['checkbox', 'shipped'], NAME])];
    const form = make([['repeater', 'lines', 'Lines', { key: 'id' }, {}, row]]);
    const lines = [
      { id: 1, shipped: true, name: 'a' },
      { id: 2, shipped: false, name: 'b' },
    ];
    const sent = { lines: lines.toReversed().map((line) => ({ ...line, name: 'z' })) };
    const parseAs = (isAdmin) => form.parse(sent, { values: { lines }, context: { isAdmin } });
    expect(Object.keys((await parseAs(false)).errors)).toEqual(['lines[1].name']);
    expect((await parseAs(true)).valid).toBe(true);
  });

  test('stays closed when its function throws', async () => {
    const form = make([groupOf((_, { context }) => !context.canEdit, [NAME])], { values });
    expect(await form.parse({ name: 'Eve' })).toMatchObject({ valid: false, values: { name: 'Ada' } });
  });
});

describe('a read-only form with steps', () => {
  const schema = [
    ['step', 'one', 'One', {}, {}, [NAME, ['text', 'old', 'Old', { validate: () => 'No longer allowed' }]]],
    ['step', 'two', 'Two', {}, { review: true }, []],
  ];
  const settings = { values: { old: 'x' }, readonly: true };

  test('turns them, and offers neither Change nor a way to send', async () => {
    const onSubmit = vi.fn();
    const page = mount(schema, { ...settings, onSubmit });
    page.press('Continue');
    await vi.waitFor(() => expect(buttonsIn(page).map((button) => button.textContent)).toEqual(['Back']));
    expect(page.$('a[data-path]')).toBeNull();
    page.submit();
    expect(page.errors()).toEqual([]);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('does the same with scripts off', async () => {
    const person = await visit(make(schema, settings));
    await person.press('Continue');
    expect(person.labels()).toEqual(['Back']);
    expect(person.$('[type=submit]').disabled).toBe(true);
  });
});

test('a read-only view neither shows nor drops the draft of its record', () => {
  const settings = { values, persist: { key: 'order' } };
  const { window, press, form } = mount([LINES], settings);
  press('Remove Lines 1');
  form.destroy();
  const view = mount([LINES], { ...settings, readonly: true }, { window });
  expect(view.form.getValues().lines).toEqual(values.lines);
  view.form.destroy();
  expect(mount([LINES], settings, { window }).form.getValues().lines).toEqual([{ qty: 2 }]);
});

test('a searchable select shows several read-only answers in its box', () => {
  const towns = ['multipleSelect', 'towns', 'Towns', {}, { searchable: true }, ['Ayr', 'Ely']];
  const page = mount([['checkbox', 'done'], groupOf('{{ @done }}', [towns])], { values: { towns: ['Ayr', 'Ely'] } });
  page.control('done').click();
  expect(page.$('[role=combobox]').value).toBe('Ayr, Ely');
  expect(buttonsIn(page)).toEqual([]);
  page.control('done').click();
  expect(page.$('[role=combobox]').value).toBe('');
});

test.each([
  ['update', {}, (form, readonly) => form.update({ params: { readonly } })],
  ['an expression', { readonly: '{{ @closed }}' }, (form, closed) => form.setValues({ closed })],
])('%s locks a mounted form and opens it again', (_, params, lock) => {
  const page = mount([['checkbox', 'closed'], NAME, LINES, SEND], { values, persist: { key: 'order' } }, { params });
  const buttonCount = buttonsIn(page).length;
  page.type('name', 'Eve');
  lock(page.form, true);
  expect(page.control('name').readOnly).toBe(true);
  expect(buttonsIn(page)).toEqual([]);
  lock(page.form, false);
  expect(page.control('name').readOnly).toBe(false);
  expect(page.form.getValues().name).toBe('Eve');
  expect(buttonsIn(page).filter((button) => !button.closest('.form-notice'))).toHaveLength(buttonCount);
});

test('a read-only step keeps the submit button that stands in it', () => {
  expect(buttonsIn(mount([['step', 'one', 'One', { readonly: true }, {}, [NAME, SEND]]]))).toHaveLength(1);
});

test('a suggestion that was changed and stored is shown as it was stored', () => {
  const schema = [NAME, ['text', 'slug', 'Slug', {}, { value: '{{ @name }}' }]];
  const stored = { name: 'Ada', slug: 'lovelace' };
  expect(make(schema, { values: stored, readonly: true }).getValues()).toEqual(stored);
});

test('a JSON Schema does not require what a lock exempts', () => {
  expect(toJSONSchema(make([groupOf(() => true, [NAME])])).required).toBeUndefined();
});
