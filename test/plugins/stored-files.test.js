import { describe, expect, test, vi } from 'vitest';
import { toJSONSchema } from '../../src/formats/json-schema/describe.js';
import { htmlProblems, make, parseHtml } from '../support/forms.js';
import { visit } from '../support/no-scripts.js';

const pdf = (name = 'cv.pdf', bytes = 3) => new File(['x'.repeat(bytes)], name, { type: 'application/pdf' });
const SAVED = { id: 'saved', name: 'old.pdf', size: 2500, type: 'application/pdf' };

function memoryStore(...known) {
  const byId = new Map(known.map((file) => [file.id, file]));
  return {
    store: vi.fn(async ({ name, size, type }) => {
      const stored = { id: `id${byId.size}`, name, size, type };
      byId.set(stored.id, stored);
      return stored;
    }),
    find: vi.fn(async (id) => byId.get(id)),
  };
}

function formData(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

const cvForm = (rules, settings) => make([['file', 'cv', 'CV', rules]], settings);
const codesOf = (form) => form.warnings.map(({ code }) => code);

describe('a posted file', () => {
  test('is stored once, and survives the errors of other fields', async () => {
    const files = memoryStore();
    const schema = [
      ['text', 'name', 'Name', { required: true }],
      ['file', 'cv', 'CV', { required: true }],
      ['submit', 'go', 'Send'],
    ];
    const person = await visit(make(schema, { files }));
    person.fill({ cv: pdf() });
    expect(Object.keys((await person.press('Send')).errors)).toEqual(['name']);
    expect(person.$('.form-files').textContent).toBe('cv.pdf 3 bytesRemove cv.pdf');
    expect(person.$('[type=file]').required).toBe(false);
    expect(await htmlProblems(person.html)).toEqual([]);
    person.fill({ name: 'Ada' });
    const { values } = await person.enter();
    expect(values).toEqual({ name: 'Ada', cv: { id: 'id0', name: 'cv.pdf', size: 3, type: 'application/pdf' } });
    expect(files.store).toHaveBeenCalledOnce();
  });

  test('stays on its own step, is reviewed, and is removed by a round trip', async () => {
    const schema = [
      ['step', 'one', 'Papers', [['file', 'cv', 'CV', { required: true }]]],
      ['step', 'two', 'Check', {}, { review: true }, []],
    ];
    const person = await visit(make(schema, { files: memoryStore() }));
    person.fill({ cv: pdf('cv.pdf', 2500) });
    await person.press('Continue');
    expect(person.$('.form-review').textContent).toContain('cv.pdf (2.5 kB)');
    await person.press('Back');
    const { valid, values } = await person.press('Remove cv.pdf');
    expect({ valid, values, notice: person.notice() }).toEqual({ valid: false, values: {}, notice: 'cv.pdf removed' });
  });

  test('reveals the questions that depend on it', async () => {
    const schema = [
      ['file', 'cv', 'CV'],
      ['file', 'letter', 'Letter', {}, { when: '{{ @cv?.size > 1 }}' }],
      ['submit', 'go', 'Send'],
    ];
    const person = await visit(make(schema, { files: memoryStore() }));
    person.fill({ cv: pdf() });
    expect((await person.press('Send')).valid).toBe(false);
    person.fill({ letter: pdf('letter.pdf') });
    const { valid, values } = await person.press('Send');
    expect(valid).toBe(true);
    expect(values).toMatchObject({ cv: { name: 'cv.pdf' }, letter: { name: 'letter.pdf' } });
  });

  test('moves with its row', async () => {
    const schema = [['repeater', 'rows', 'Rows', { min: 2 }, {}, [['file', 'cv', 'CV']]]];
    const person = await visit(make(schema, { files: memoryStore() }));
    person.fill({ 'rows[1].cv': pdf() });
    await person.press(person.$('[data-key=up]'));
    const { values } = await person.send(person.formData());
    expect(values.rows.map(({ cv }) => cv?.name)).toEqual(['cv.pdf', undefined]);
  });

  test('that breaks a rule is refused by name and not stored, and the others are', async () => {
    const files = memoryStore();
    const form = cvForm({ multiple: true, maxsize: 5 }, { files });
    const { errors, values } = await form.parse(formData(['cv', pdf('big.pdf', 6)], ['cv', pdf()]));
    expect(errors.cv).toMatch(/^big\.pdf was not added\. .*5 bytes or smaller$/);
    expect(values.cv.map(({ name }) => name)).toEqual(['cv.pdf']);
    expect(files.store).toHaveBeenCalledOnce();
  });

  test('replaces the one that a single field has', async () => {
    const form = cvForm({}, { files: memoryStore(SAVED) });
    expect((await form.parse(formData(['cv', 'saved'], ['cv', pdf()]))).values.cv.name).toBe('cv.pdf');
  });

  test('is not stored for a hidden field, or when the field has too many', async () => {
    const files = memoryStore();
    const schema = [
      ['file', 'one', 'One'],
      ['file', 'many', 'Many', { multiple: true }],
      ['file', 'unseen', 'Unseen', {}, { when: '{{ false }}' }],
    ];
    const names = ['one', 'one', 'many', 'many', 'many', 'unseen'];
    const form = make(schema, { files, limits: { files: 2 } });
    const { errors } = await form.parse(formData(...names.map((name) => [name, pdf()])));
    expect(Object.keys(errors)).toEqual(['one', 'many']);
    expect(files.store).not.toHaveBeenCalled();
  });

  test('is not stored when the request was cut off in it', async () => {
    const files = memoryStore(SAVED);
    const form = cvForm({ multiple: true }, { files, limits: { requestBytes: 1000 } });
    const body = formData(['cv', 'saved'], ['cv', pdf('big.pdf', 5000)]);
    const whole = new Request('http://127.0.0.1/', { method: 'POST', body });
    const request = new Request(whole.url, { method: 'POST', headers: whole.headers, body: await whole.arrayBuffer() });
    const { errors, values } = await form.parse(request);
    expect(errors.cv).toMatch(/too large/);
    expect(values.cv).toEqual([SAVED]);
    expect(files.store).not.toHaveBeenCalled();
  });

  test('is refused, with a warning, when the store throws', async () => {
    const form = cvForm({}, { files: { store: () => Promise.reject(new Error('disk full')) } });
    expect((await form.parse(formData(['cv', pdf()]))).errors).toEqual({
      cv: 'cv.pdf could not be uploaded. Try again',
    });
    expect(codesOf(form)).toEqual(['store-failed']);
  });
});

describe('a posted id', () => {
  test('gets its name, size and type from find', async () => {
    const { valid, values } = await cvForm({}, { files: memoryStore(SAVED) }).parse({ cv: { id: 'saved', name: 'x' } });
    expect({ valid, values }).toEqual({ valid: true, values: { cv: SAVED } });
  });

  test.each([{ maxsize: 10 }, { accept: 'image/*' }])('is held to %o by what find gives', async (rules) => {
    const form = cvForm(rules, { files: memoryStore(SAVED) });
    const { errors } = await form.parse({ cv: { id: 'saved', name: 'a.png', size: 1, type: 'image/png' } });
    expect(Object.keys(errors)).toEqual(['cv']);
  });

  test.each([
    ['is unknown', { find: async () => undefined }, []],
    ['cannot be looked up', {}, ['no-find']],
    ['makes find throw', { find: () => Promise.reject(new Error('down')) }, ['find-failed']],
    ['has no size to check', { find: async (id) => ({ id, name: 'a' }) }, ['file-unchecked']],
  ])('is refused when it %s', async (_, files, warnings) => {
    const form = cvForm({ maxsize: '1 MB' }, { files: { store() {}, ...files } });
    const { errors, values } = await form.parse({ cv: SAVED });
    expect(errors).toEqual({ cv: expect.stringContaining('could not be found. Choose it again') });
    expect(values).toEqual({});
    expect(codesOf(form)).toEqual(warnings);
  });

  test('is believed through the initial values of the form, or of that request alone', async () => {
    const files = { store() {} };
    const form = cvForm({}, { files });
    expect((await cvForm({}, { files, values: { cv: SAVED } }).parse({ cv: 'saved' })).values).toEqual({ cv: SAVED });
    expect((await form.parse({ cv: 'saved' }, { values: { cv: SAVED } })).values).toEqual({ cv: SAVED });
    expect((await form.parse({ cv: 'saved' })).valid).toBe(false);
  });

  test('may be a number in JSON', async () => {
    const seventh = { ...SAVED, id: '7' };
    expect((await cvForm({}, { files: memoryStore(seventh) }).parse({ cv: 7 })).values).toEqual({ cv: seventh });
  });

  test('is not looked up when the field has too many', async () => {
    const files = memoryStore();
    const cv = Array.from({ length: 101 }, (_, index) => ({ id: `id${index}` }));
    expect((await cvForm({ multiple: true }, { files }).parse({ cv })).errors.cv).toMatch(/no more than 100 files/);
    expect(files.find).not.toHaveBeenCalled();
  });

  test('is asked for again when it is refused on another page', async () => {
    const schema = ['one', 'two', 'three'].map((name) => ['step', name, name, [['file', `${name}File`, name]]]);
    const form = make(schema, { files: memoryStore() });
    const post = formData(['oneFile', 'gone'], ['_formique.step', 'two'], ['_formique', 'next:']);
    expect(parseHtml(form.toHTML(await form.parse(post))).querySelector('.form-notice').textContent).toContain('one');
  });
});

test('the context of parse reaches store and find', async () => {
  const files = memoryStore(SAVED);
  await cvForm({ multiple: true }, { files }).parse(formData(['cv', 'saved'], ['cv', pdf()]), { context: 'Ada' });
  expect(files.find).toHaveBeenCalledWith('saved', { context: 'Ada' });
  expect(files.store.mock.calls[0][1]).toMatchObject({ path: 'cv', context: 'Ada' });
});

test('toJSONSchema describes stored files', () => {
  const { properties } = toJSONSchema(cvForm({ multiple: true }, { files: memoryStore() }));
  expect(properties.cv).toMatchObject({ type: 'array', items: { required: ['id', 'name'] } });
});

test('a label that is a question stays whole in the messages', async () => {
  const form = make([['file', 'cv', 'What is your proof?', { accept: 'image/*' }]], { files: memoryStore() });
  expect((await form.parse({ cv: pdf() })).errors.cv).toMatch(/“What is your proof\?” must be an image$/);
});

test('settings.files without a store is an error', () => {
  expect(() => cvForm({}, { files: true })).toThrow(/store, find/);
});

test.each([
  ['en', { accept: '.pdf,image/*' }, 'a PDF or an image'],
  ['en', { accept: '.doc,.docx,application/msword' }, 'be a file in Word format'],
  ['en', { accept: 'image/svg+xml' }, 'a file in SVG format'],
  ['fr', { maxsize: '2.5 MB' }, '2,5\u202fMo'],
])('in %s, %o is put into words', async (locale, rules, words) => {
  const { errors } = await cvForm(rules, { locale }).parse({ cv: new File([new Uint8Array(3e6)], 'a.txt') });
  expect(errors.cv).toContain(words);
});

test('parseAsync hands its context on too', async () => {
  const files = {
    store() {},
    find: async (id, { context }) => (context === 'owner' ? { id, name: 'a.pdf' } : undefined),
  };
  const form = make([['file', 'cv']], { files });
  expect(await form.parseAsync({ cv: { id: '1' } }, { context: 'owner' })).toEqual({ cv: { id: '1', name: 'a.pdf' } });
});
