import { describe, expect, test, vi } from 'vitest';
import { createPage, make, mount, tick } from '../support/forms.js';
import { runComponent } from '../support/semantq.js';

const pdf = (name = 'cv.pdf') => new File(['abc'], name, { type: 'application/pdf' });
const SEND = ['submit', 'go', 'Send'];
const SAVED = { id: '4111111111111111', name: 'old.pdf', size: 2500 };

/** Its uploads end when a test says so, and take no notice of their signals. */
function slowStore() {
  const uploads = [];
  const store = ({ name }, options) =>
    new Promise((resolve, fail) => uploads.push({ ...options, fail, finish: () => resolve({ id: name, name }) }));
  return { store, uploads };
}

function drop(page, name, ...files) {
  const event = new page.window.Event('drop', { bubbles: true, cancelable: true });
  page.$(`[data-field="${name}"]`).dispatchEvent(Object.assign(event, { dataTransfer: { files } }));
}

const listed = (page) => page.$$('.form-files [id] > bdi').map(({ textContent }) => textContent);

describe('without a store', () => {
  test('choosing again adds to a field for several files, and replaces in any other', () => {
    const page = mount([
      ['file', 'one', 'One'],
      ['file', 'many', 'Many', { multiple: true }],
    ]);
    const [first, second] = [pdf('a.pdf'), pdf('b.pdf')];
    for (const name of ['one', 'many']) for (const file of [first, second, second]) drop(page, name, file);
    expect(listed(page)).toEqual(['b.pdf', 'a.pdf', 'b.pdf']);
    expect(page.form.getValues().one).toBe(second);
  });

  test('a wrong file is refused at once by name, and the good ones are sent', async () => {
    const onSubmit = vi.fn();
    const page = mount([['file', 'cv', 'CV', { multiple: true, accept: '.pdf' }], SEND], { onSubmit });
    drop(page, 'cv', pdf('notes.txt'), pdf());
    expect(page.errors()).toEqual([expect.stringMatching(/^notes\.txt was not added\. .* a PDF$/)]);
    page.submit();
    expect(onSubmit.mock.calls[0][0].cv.map(({ name }) => name)).toEqual(['cv.pdf']);
  });

  test('a wrong file that leaves its field empty holds the form back once', () => {
    const onSubmit = vi.fn();
    const page = mount([['file', 'cv', 'CV', { accept: '.pdf' }], SEND], { onSubmit });
    drop(page, 'cv', pdf('notes.txt'));
    page.submit();
    expect(onSubmit).not.toHaveBeenCalled();
    page.submit();
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test('a handler of the schema hears of a drop', () => {
    const onchange = vi.fn();
    drop(mount([['file', 'cv', 'CV', {}, { onchange }]]), 'cv', pdf());
    expect(onchange).toHaveBeenCalledOnce();
  });

  test('Remove names the file, focuses the control and is spoken', async () => {
    const page = mount([['file', 'cv', 'CV']]);
    drop(page, 'cv', pdf());
    page.press('Remove cv.pdf');
    expect(page.form.getValues()).toEqual({});
    expect(page.window.document.activeElement).toBe(page.control('cv'));
    await vi.waitFor(() => expect(page.status()).toBe('cv.pdf removed'), { interval: 10 });
  });
});

describe('with a store', () => {
  function start(schema = [['file', 'cv', 'CV'], SEND], settings = {}, options = {}) {
    const files = slowStore();
    const onSubmit = vi.fn();
    return { page: mount(schema, { files, onSubmit, ...settings }, options), uploads: files.uploads, onSubmit };
  }

  test.each([{}, { formnovalidate: true }])('a send by a button with %o waits for the upload', async (attributes) => {
    const { page, uploads, onSubmit } = start([
      ['file', 'cv', 'CV'],
      [...SEND, {}, attributes],
    ]);
    drop(page, 'cv', pdf());
    uploads[0].progress(0.5);
    page.press('Send');
    await tick();
    expect(page.$('.form-files progress').value).toBe(0.5);
    expect(onSubmit).not.toHaveBeenCalled();
    uploads[0].finish();
    await vi.waitFor(() => expect(onSubmit).toHaveBeenCalledOnce(), { interval: 5 });
    expect(onSubmit.mock.calls[0][0]).toEqual({ cv: { id: 'cv.pdf', name: 'cv.pdf' } });
    expect(uploads).toHaveLength(1);
  });

  test('a save that a failed upload holds back says that nothing was sent', async () => {
    const { page, uploads, onSubmit } = start([
      ['file', 'cv', 'CV'],
      [...SEND, {}, { formnovalidate: true }],
    ]);
    drop(page, 'cv', pdf());
    page.press('Send');
    uploads[0].fail(new Error('Down'));
    await vi.waitFor(() => expect(page.status()).toMatch('could not be sent'), { interval: 5 });
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('Continue waits for the upload, and the review has the file', async () => {
    const { page, uploads } = start([
      ['step', 'one', 'Papers', [['file', 'cv', 'CV', { required: true }]]],
      ['step', 'two', 'Check', {}, { review: true }, []],
    ]);
    drop(page, 'cv', pdf());
    page.press('Continue');
    await tick();
    expect(page.$('.form-review')).toBeNull();
    uploads[0].finish();
    await tick();
    expect(page.$('.form-review dd').textContent).toBe('cv.pdf');
  });

  test('a Semantq state holds the stored file', () => {
    const schema = [['file', 'cv', 'CV', {}, {}, 'bind:value']];
    const settings = { files: slowStore(), values: { cv: SAVED } };
    const source = make(schema, settings).toSemantq({ component: true, schemaImport: '/form.js' });
    const { states, $ } = runComponent(source, { schema, settings });
    expect(states.fq_cv.value).toEqual(SAVED);
    $('.form-files button').click();
    expect(states.fq_cv.value).toBeNull();
  });

  test('a failed upload holds the form back until it is tried again', async () => {
    const { page, uploads, onSubmit } = start();
    drop(page, 'cv', pdf());
    uploads[0].fail(new Error('offline'));
    await tick();
    page.submit();
    expect(page.errors()).toEqual(['cv.pdf could not be uploaded. Try again']);
    expect(onSubmit).not.toHaveBeenCalled();
    page.press('Try again cv.pdf');
    expect(page.errors()).toEqual([]);
    uploads[1].finish();
    await tick();
    expect(page.form.getValues().cv.id).toBe('cv.pdf');
  });

  test('a saved file stays until its replacement is stored', async () => {
    const files = slowStore();
    const page = mount([['file', 'cv', 'CV'], SEND], { files, values: { cv: SAVED } });
    drop(page, 'cv', pdf('first.pdf'));
    page.press('Cancel first.pdf');
    expect(page.form.getValues().cv).toEqual(SAVED);
    drop(page, 'cv', pdf('second.pdf'));
    files.uploads[1].finish();
    await vi.waitFor(() => expect(listed(page)).toEqual(['second.pdf']));
    expect((await page.form.validate()).values.cv.id).toBe('second.pdf');
  });

  test('cancelling an upload calls off the send that waits for it', async () => {
    const onSubmit = vi.fn();
    const page = mount([['file', 'cv', 'CV'], SEND], { files: slowStore(), onSubmit });
    drop(page, 'cv', pdf());
    page.press('Send');
    page.press('Cancel cv.pdf');
    await tick(10);
    expect(onSubmit).not.toHaveBeenCalled();
    expect(page.$('.form-sending')).toBeNull();
  });

  test('a refused replacement holds the form back once', () => {
    const onSubmit = vi.fn();
    const settings = { files: slowStore(), values: { cv: SAVED }, onSubmit };
    const page = mount([['file', 'cv', 'CV', { accept: '.pdf' }], SEND], settings);
    drop(page, 'cv', pdf('notes.txt'));
    page.submit();
    expect(onSubmit).not.toHaveBeenCalled();
    page.submit();
    expect(onSubmit.mock.calls[0][0].cv).toEqual(SAVED);
  });

  test('a refusal stays while the files beside it are stored', async () => {
    const { page, uploads } = start([['file', 'cv', 'CV', { multiple: true, accept: '.pdf' }]]);
    drop(page, 'cv', pdf('notes.txt'), pdf());
    uploads[0].finish();
    await tick();
    expect(page.errors()).toEqual([expect.stringContaining('notes.txt')]);
  });

  test('a required field has no error while its file is on its way', async () => {
    const { page } = start([['file', 'cv', 'CV', { required: true }], SEND]);
    page.submit();
    drop(page, 'cv', pdf());
    expect(page.errors()).toEqual([]);
  });

  test.each([
    ['Cancel', (page) => page.press('Cancel cv.pdf')],
    ['removing the row', (page) => page.$('[data-key=remove]').click()],
    ['a reset', (page) => page.form.reset()],
    ['destroy', (page) => page.form.destroy()],
  ])('%s aborts the upload, and its late result is dropped', async (_, act) => {
    const rows = [['repeater', 'rows', 'Rows', {}, {}, [['file', 'cv', 'CV']]]];
    const { page, uploads } = start(rows, { values: { rows: [{}, {}] } });
    drop(page, 'rows[0].cv', pdf());
    act(page);
    expect(uploads[0].signal.aborted).toBe(true);
    uploads[0].finish();
    await tick();
    expect(JSON.stringify(page.form.getValues())).not.toContain('cv.pdf');
  });

  test('an upload follows its row', async () => {
    const { page, uploads } = start([['repeater', 'rows', 'Rows', { min: 2 }, {}, [['file', 'cv', 'CV']]]]);
    drop(page, 'rows[1].cv', pdf());
    page.$('[data-key=up]').click();
    uploads[0].finish();
    await tick();
    expect(page.posted().get('rows[0].cv')).toBe('{"id":"cv.pdf","name":"cv.pdf"}');
  });

  test('a draft keeps the stored files, and asks again for one that was on its way', async () => {
    const schema = [['file', 'cv', 'CV', { multiple: true }]];
    const window = createPage();
    const { page } = start(schema, { persist: { key: 'cv' } }, { window });
    page.form.setValues({ cv: [SAVED] });
    drop(page, 'cv', pdf());
    page.form.destroy();
    const { page: reloaded } = start(schema, { persist: { key: 'cv' } }, { window });
    expect(reloaded.form.getValues()).toEqual({ cv: [SAVED] });
    expect(reloaded.$('.form-again')).not.toBeNull();
  });

  test('adopted markup keeps its files, in one list', () => {
    const schema = [['file', 'cv', 'CV']];
    const html = make(schema, { files: slowStore() }).toHTML({ values: { cv: SAVED } });
    const { page } = start(schema, {}, { html });
    expect(page.form.getValues()).toEqual({ cv: SAVED });
    expect(listed(page)).toEqual(['old.pdf']);
    page.press('Remove old.pdf');
    expect(page.posted().has('cv')).toBe(false);
  });
});
