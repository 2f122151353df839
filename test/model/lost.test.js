import { describe, expect, test } from 'vitest';
import { htmlProblems, make, mount, parseHtml, post, tick } from '../support/forms.js';

const SCHEMA = [
  ['text', 'name', 'Name', { required: true }],
  ['password', 'pin', 'PIN'],
  ['file', 'cv', 'CV'],
  ['submit', 'go', 'Go'],
];
const ROWS = [['repeater', 'docs', 'Document', [['file', 'scan', 'Scan']]]];

const named = (root) => [...root.querySelectorAll('.form-notice [data-key=lost] > *')].map((n) => n.textContent);
const namesIn = (root) => named(root).map((text) => text.replace(/^,? /, ''));

function multipart(entries) {
  const data = new FormData();
  for (const [name, value] of Object.entries(entries)) data.append(name, value);
  return data;
}

async function sentBack(schema, input) {
  const server = make(schema);
  return server.toHTML(JSON.parse(JSON.stringify({ ...(await server.parse(input)), values: undefined })));
}

const file = () => new File(['x'], 'private.pdf');

describe('a page that the server sent back', () => {
  test('names the password and the optional file, with links, and holds neither', async () => {
    const html = await sentBack(SCHEMA, multipart({ pin: 'hunter2', cv: file() }));
    const links = [...parseHtml(html).querySelectorAll('.form-notice a')];
    expect(links.map((link) => link.getAttribute('href'))).toEqual(['#pin', '#cv']);
    expect(namesIn(parseHtml(html))).toEqual(['PIN', 'CV']);
    expect(html).not.toMatch(/hunter2|private\.pdf/);
    expect(await htmlProblems(html)).toEqual([]);
  });

  test.each([
    ['a revealed question', ['text', 'vat', 'VAT', {}, { when: '{{ @name }}' }]],
    ['a changed total', ['output', 'total', 'Total', {}, { value: '{{ (@name ?? "").length }}' }]],
  ])('names the file when it comes back for %s', async (_, field) => {
    const schema = [field, ...SCHEMA];
    const hidden = [...parseHtml(make(schema).toHTML()).querySelectorAll('[type=hidden]')];
    const markers = Object.fromEntries(hidden.map(({ name, value }) => [name, value]));
    const submission = await make(schema).parse(multipart({ ...markers, name: 'Ada', cv: file() }));
    expect(submission.valid).toBe(false);
    expect(namesIn(parseHtml(make(schema).toHTML(submission)))).toEqual(['CV']);
  });

  test('names nothing that was not given, and neither does a first page', async () => {
    expect(await sentBack(SCHEMA, post('name='))).not.toContain('form-notice');
    const form = make(SCHEMA);
    expect(form.toHTML(await form.prepare({ values: { pin: 'stored' } }))).not.toContain('form-notice');
  });

  test('names them when it is made from values and errors alone', () => {
    const html = make(SCHEMA).toHTML({ values: { pin: '1' }, errors: { name: 'Taken' } });
    expect(namesIn(parseHtml(html))).toEqual(['PIN']);
  });

  test('goes on naming a file on the next page, and lets the form go without it', async () => {
    const { posted, type } = mount(SCHEMA, {}, { html: await sentBack(SCHEMA, multipart({ cv: file() })) });
    expect(namesIn(parseHtml(await sentBack(SCHEMA, posted())))).toEqual(['CV']);
    type('name', 'Ada');
    expect((await make(SCHEMA).parse(posted())).valid).toBe(true);
  });

  test('follows a row that a button has moved', async () => {
    const entries = { '_formique.rows.docs': '2', 'docs[1].scan': file(), _formique: 'remove:docs[0]' };
    expect(namesIn(parseHtml(await sentBack(ROWS, multipart(entries))))).toEqual(['Scan (Document 1)']);
  });

  test('once adopted, names each until it is given again, and none after a send', async () => {
    const html = await sentBack(SCHEMA, multipart({ pin: '1', cv: file() }));
    const { element, type, submit, $ } = mount(SCHEMA, { onSubmit() {} }, { html });
    expect(namesIn(element)).toEqual(['PIN', 'CV']);
    type('pin', '2');
    expect(namesIn(element)).toEqual(['CV']);
    type('name', 'Ada');
    submit();
    await tick();
    expect($('.form-notice')).toBeNull();
  });

  test('once adopted, follows rows as they go', async () => {
    const entries = { '_formique.rows.docs': '2', 'docs[1].scan': file(), _formique: 'add:docs' };
    const { element, press } = mount(ROWS, {}, { html: await sentBack(ROWS, multipart(entries)) });
    press('Remove Document 1');
    expect(namesIn(element)).toEqual(['Scan (Document 1)']);
    press('Remove Document 1');
    expect(namesIn(element)).toEqual([]);
  });
});

describe('a restored draft', () => {
  function reloaded(schema, values, settings) {
    const { form, window } = mount(schema, { persist: { key: 'k' }, ...settings });
    form.setValues(values);
    const stored = window.sessionStorage.getItem('formique:k');
    return { stored, ...mount(schema, { persist: { key: 'k' }, ...settings }, { window }) };
  }

  test('names in its notice all that it refused to store, until a reset', () => {
    const schema = [...SCHEMA, ['text', 'diary', 'Diary', {}, { persist: false }]];
    const { $, element, form } = reloaded(schema, { name: 'Ada', pin: '1', cv: file(), diary: 'x' });
    expect($('.form-notice').textContent).toMatch(/restored.*Give them again: PIN, CV, Diary$/);
    form.reset();
    expect(namesIn(element)).toEqual([]);
  });

  test('names a hidden question only while it shows', () => {
    const schema = [
      ['text', 'name'],
      ['password', 'pin', 'PIN', {}, { when: '{{ @name }}' }],
    ];
    const { element, type } = reloaded(schema, { name: 'Ada', pin: '1' });
    type('name', '');
    expect(namesIn(element)).toEqual([]);
    type('name', 'Bo');
    expect(namesIn(element)).toEqual(['PIN']);
  });

  test.each([
    ['Ring 0044 7700 900007 after six', 'Ring […] after six'],
    ['Card 4242 4242 4242 4242 12 25, thanks', 'Card […], thanks'],
    ['Order 7 4242-4242-4242-4242 and 5555.5555.5555.4444', 'Order […] and […]'],
    ['4242424242424242', ''],
  ])('keeps the rest of "%s", and says so', (name, rest) => {
    const { stored, control, element } = reloaded(SCHEMA, { name });
    expect(stored).not.toMatch(/4242.?4242|7700 9|5555\./);
    expect(control('name').value).toBe(rest);
    expect(namesIn(element)).toEqual([
      rest ? 'Name (only the number at […], which looked like a card number)' : 'Name',
    ]);
  });

  test("leaves a record's own long number alone", () => {
    const schema = [...SCHEMA, ['tel', 'phone']];
    const { control, element } = reloaded(schema, { name: 'Ada' }, { values: { phone: '0044 7700 900007' } });
    expect(control('phone').value).toBe('0044 7700 900007');
    expect(namesIn(element)).toEqual([]);
  });

  test('keeps a hidden id with its row', () => {
    const row = [
      ['hidden', 'id'],
      ['text', 'title'],
    ];
    const schema = [['repeater', 'docs', 'Document', row]];
    const docs = [
      { id: 'a', title: 'First' },
      { id: 'b', title: 'Second' },
    ];
    const settings = { persist: { key: 'k' }, values: { docs } };
    const { press, window } = mount(schema, settings);
    press('Remove Document 1');
    expect(mount(schema, settings, { window }).form.getValues()).toEqual({ docs: [docs[1]] });
  });
});
