import { describe, expect, test } from 'vitest';
import { make, mount } from '../support/forms.js';
import { visit } from '../support/no-scripts.js';

const step = (name, contents, attributes = {}) => ['step', name, name, {}, attributes, contents];
const NAME = ['text', 'name', 'Name'];
const GO = ['submit', 'go', 'Go'];
const PHOTO = ['file', 'photo', 'Photo'];
const fileOf = (bytes) => new File(['x'.repeat(bytes)], 'a.png');

describe.each([
  ['no rows', {}, {}],
  ['a row', { min: 1 }, {}],
  ['a row that may be left out', { min: 1, optional: true }, {}],
  ['a fixed row', { min: 1, readonly: true }, {}],
  ['a row of its own value', {}, { value: [{}] }],
])('a repeater with %s that a post reveals', (_, rules, attributes) => {
  const list = ['repeater', 'guests', 'Guests', rules, { when: '{{ @more }}', ...attributes }, [NAME]];

  test.each([
    ['on a step', [step('One', [['checkbox', 'more'], list]), step('Two', [GO])]],
    ['on one page', [['checkbox', 'more'], list, GO]],
  ])('comes back once %s', async (_, schema) => {
    const person = await visit(make(schema));
    person.fill({ more: true });
    await person.enter();
    expect(person.notice()).toContain('added a question');
    expect(person.text()).toContain('Guests');
    const { valid } = await person.enter();
    expect(valid || person.heading() === 'Step 2 of 2 Two').toBe(true);
  });
});

test('what a post reveals starts from the initial values, as in a mounted form', async () => {
  const when = '{{ @more }}';
  const values = { note: 'Late', guests: [{ name: 'Ada' }, { name: 'Bo' }] };
  const guests = ['repeater', 'guests', 'Guests', {}, { when }, [NAME]];
  const person = await visit(
    make([['checkbox', 'more'], ['text', 'note', 'Note', {}, { when }], guests, GO], { values }),
  );
  person.fill({ more: true });
  await person.enter();
  expect((await person.enter()).values).toEqual({ more: true, ...values });
});

test('a question that a password reveals is on the page that comes back without the password', async () => {
  const again = ['password', 'again', 'Again', { required: true }, { when: '{{ @pin }}' }];
  const person = await visit(make([['password', 'pin'], again, GO]));
  person.fill({ pin: '1' });
  await person.enter();
  person.fill({ pin: '1', again: '1' });
  expect(await person.enter()).toMatchObject({ valid: true, values: { pin: '1', again: '1' } });
});

describe('a step of nothing but uploads or passwords', () => {
  test.each([
    ['a file', [PHOTO], 'photo'],
    ['a password', [['password', 'pin']], 'pin'],
    ['a group', [['group', 'id', 'ID', {}, {}, [PHOTO]]], 'id.photo'],
    ['rows', [['repeater', 'scans', 'Scans', { min: 1 }, {}, [PHOTO]]], 'scans[0].photo'],
  ])('is skipped both ways, and the last page asks for %s and has its words', async (_, contents, name) => {
    const uploads = step('Papers', [['paragraph', '', 'Both sides, please'], ...contents]);
    const person = await visit(make([step('One', [NAME]), uploads, step('Three', [GO])]));
    expect(person.heading()).toBe('Step 1 of 2 One');
    await person.press('Continue');
    expect(person.heading()).toBe('Step 2 of 2 Three');
    expect(person.text()).toContain('PapersBoth sides, please');
    expect(person.controls().map((control) => control.name)).toEqual([name]);
    await person.press('Back');
    expect(person.heading()).toBe('Step 1 of 2 One');
  });

  test('holds them when it is the last', async () => {
    const person = await visit(make([step('One', [NAME]), step('Two', [PHOTO, GO])]));
    await person.press('Continue');
    person.fill({ photo: fileOf(3) });
    expect((await person.press('Go')).values.photo.size).toBe(3);
  });

  test('is not skipped by a form that adopts the page', () => {
    const schema = [step('One', [['group', 'id', 'ID', {}, {}, [PHOTO]]]), step('Two', [NAME]), step('Three', [GO])];
    const { $, control } = mount(schema, {}, { html: make(schema).toHTML() });
    expect($('.form-step:not([hidden]) h2').textContent).toBe('Step 1 of 3 One');
    expect(control('id.photo').closest('.form-step').id).toBe('One');
  });
});

describe.each([
  ['inside the last step', [step('One', [NAME]), step('Two', []), step('Three', [GO])], 'Go'],
  ['after the steps', [step('One', [NAME]), step('Two', []), step('Three', []), ['checkbox', 'terms'], GO], 'Go'],
  ['without a name', [step('One', [NAME]), step('Two', []), step('Three', []), ['submit', '', 'Go']], 'Go'],
  ['absent', [step('One', [NAME]), step('Two', []), step('Three', [])], 'Submit'],
])('with the submit button %s, Back stands right after the main button', (_, schema, last) => {
  const rowIn = ({ $ }) =>
    [...$('form > .form-actions').children].flatMap((button) =>
      button.hidden ? [] : button.textContent || button.value,
    );

  test('with scripts off', async () => {
    const person = await visit(make(schema));
    await person.press('Continue');
    expect(rowIn(person)).toEqual(['Continue', 'Back']);
    await person.press('Continue');
    expect(rowIn(person)).toEqual([last, 'Back']);
  });

  test.each(['built', 'adopted'])('in a form that is %s', (how) => {
    const page = mount(schema, {}, { html: how === 'adopted' ? make(schema).toHTML() : '' });
    expect(rowIn(page)).toEqual(['Continue']);
    page.press('Continue');
    expect(rowIn(page)).toEqual(['Continue', 'Back']);
    page.press('Continue');
    expect(rowIn(page)).toEqual([last, 'Back']);
    page.press('Back');
    expect(rowIn(page)).toEqual(['Continue', 'Back']);
  });
});

describe('a file that passes the limit of the request', () => {
  const limits = { requestBytes: 5000 };
  const requestOf = (body, headers) =>
    new Request('http://127.0.0.1/', { method: 'POST', body, headers, duplex: 'half' });

  async function sendFiles(uploads, files) {
    const person = await visit(make([step('One', [NAME, ...uploads]), step('Two', [GO])], { limits }));
    person.fill({ name: 'Ada' });
    await person.press('Continue');
    person.fill(files);
    await person.send(requestOf(person.formData()));
    return person;
  }

  test('gets its own message on its page, with the answers that came before it', async () => {
    const person = await sendFiles([['file', 'photo', 'Photo', { maxsize: '1 kB' }]], { photo: fileOf(50_000) });
    expect(person.submission.errors).toEqual({ photo: 'Photo must be 1 kB or smaller' });
    expect(person.submission.values).toEqual({ name: 'Ada' });
    expect(person.heading()).toBe('Step 2 of 2 Two');
    person.fill({ photo: fileOf(10) });
    expect(await person.press('Go')).toMatchObject({ valid: true, values: { name: 'Ada' } });
  });

  test('names the questions after it, whose answers never arrived', async () => {
    const person = await visit(make([NAME, PHOTO, ['text', 'note', 'Note'], GO], { limits }));
    person.fill({ name: 'Ada', photo: fileOf(50_000), note: 'Late' });
    await person.send(requestOf(person.formData()));
    expect(person.notice()).toContain('Note');
    expect(person.notice()).not.toContain('Name');
  });

  test('is not blamed for the room that a larger one took', async () => {
    const person = await sendFiles([PHOTO, ['file', 'cv']], { photo: fileOf(4000), cv: fileOf(2000) });
    expect(person.submission.errors).toEqual({ photo: 'Photo is too large. Choose a smaller file' });
  });

  test('is read no further than the limit', async () => {
    let sent = 0;
    const start = '--b\r\nContent-Disposition: form-data; name="photo"; filename="a.png"\r\n\r\n';
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(new TextEncoder().encode(start)),
      pull(controller) {
        sent += 1000;
        controller.enqueue(new Uint8Array(1000));
      },
    });
    const request = requestOf(body, { 'content-type': 'multipart/form-data; boundary=b' });
    expect(Object.keys((await make([PHOTO], { limits }).parse(request)).errors)).toEqual(['photo']);
    expect(sent).toBeLessThan(10_000);
  });

  test.each([
    ['a text', 'name', 'x'.repeat(9000)],
    ['a file that the form does not ask for', 'other', fileOf(9000)],
  ])('differs from %s, for which the whole post is refused', async (_, name, value) => {
    const data = new FormData();
    data.append(name, value);
    const { errors } = await make([NAME, PHOTO], { limits }).parse(requestOf(data));
    expect(errors).toEqual({ '': expect.stringContaining('Too much was sent') });
  });
});

describe('Clear, on a form that the server sent back,', () => {
  const schema = [
    ['hidden', 'token'],
    ['text', 'name', 'Name', { minlength: 5 }],
    ['text', 'town', 'Town', {}, { value: 'Bern' }],
    ['reset', 'clear', 'Clear'],
    GO,
  ];

  async function returned() {
    const person = await visit(make(schema), { shown: { values: { token: 't' } } });
    person.fill({ name: 'Ada', town: 'Chur' });
    await person.press('Go');
    return person;
  }

  test('brings back the initial values without errors, and keeps what is hidden', async () => {
    const person = await returned();
    await person.press('Clear');
    expect(person.submission).toMatchObject({ valid: false, errors: {} });
    expect(Object.fromEntries(person.formData())).toEqual({ token: 't', name: '', town: 'Bern' });
    expect(person.$('.form-error')).toBe(null);
  });

  test('is not what Enter presses', async () => {
    const person = await returned();
    person.fill({ name: 'Adele' });
    expect((await person.enter()).valid).toBe(true);
  });

  test('is a reset button again once the form is mounted', async () => {
    const { html } = await returned();
    const { $, control } = mount(schema, {}, { html });
    expect($('#clear').type).toBe('reset');
    expect($('#clear').getAttributeNames()).not.toContain('formnovalidate');
    $('#clear').click();
    expect(control('name').value).toBe('');
  });
});
