import { describe, expect, test, vi } from 'vitest';
import { createPage, make, mount, post, tick } from '../support/forms.js';

const SCHEMA = [
  ['text', 'name', 'Name', { required: true }],
  ['number', 'age', 'Age', { min: 18 }],
  ['checkbox', 'tags', 'Tags', {}, {}, ['a', 'b']],
  ['submit', 'go', 'Go'],
];

describe('values', () => {
  test('setValues changes what it is given, and null clears', () => {
    const { form, control } = mount(SCHEMA, { values: { name: 'Ada', age: 30 } });
    form.setValues({ age: null, tags: ['b'] });
    expect(form.getValues()).toEqual({ name: 'Ada', tags: ['b'] });
    expect([control('age').value, control('tags').checked]).toEqual(['', false]);
  });

  test('they work before mounting too', async () => {
    const form = make(SCHEMA);
    form.setValues({ name: 'Ada' });
    expect(await form.validate()).toMatchObject({ valid: true, values: { name: 'Ada' } });
  });

  test('an input that another script has replaced is still read and written', () => {
    const { form, type, control } = mount(SCHEMA);
    type('name', 'Ada');
    control('name').replaceWith(control('name').cloneNode());
    type('name', 'Bo');
    expect(form.getValues().name).toBe('Bo');
    form.setValues({ name: 'Cy' });
    expect(control('name').value).toBe('Cy');
  });

  test('change listeners hear each change once, until they stop', () => {
    const { form, type, fire, control } = mount(SCHEMA);
    const heard = [];
    const stop = form.on('change', ({ path, value, values }) => heard.push([path, value, values.age]));
    type('age', '20');
    fire(control('age'), 'change');
    stop();
    type('age', '21');
    expect(heard).toEqual([['age', 20, 20]]);
  });
});

describe('errors', () => {
  test('come on submit, and clear as they are mended', () => {
    const onSubmit = vi.fn();
    const { form, type, submit, errors, $, control, window } = mount(SCHEMA, { onSubmit });
    const invalid = vi.fn();
    form.on('invalid', invalid);
    type('age', '3');
    expect(errors()).toEqual([]);
    submit();
    expect(errors()).toEqual(['Enter Name', 'Age must be 18 or more']);
    expect([window.document.title, invalid.mock.calls[0][0].valid]).toEqual(['Error: Page', false]);
    type('name', 'Ada');
    expect(errors()).toEqual(['Age must be 18 or more']);
    expect(control('name').hasAttribute('aria-invalid')).toBe(false);
    expect($('[role=alert]')).toBeNull();
    type('age', '30');
    expect([$('.form-error-summary'), window.document.title]).toEqual([null, 'Page']);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('the title says "Error:" once, for as long as any form on the page has one', () => {
    const { document } = createPage();
    const forms = [make(SCHEMA), make(SCHEMA)];
    for (const form of forms) {
      form.mount(document.body.appendChild(document.createElement('div')));
      form.setErrors({ name: 'Taken' });
      expect(document.title).toBe('Error: Page');
    }
    forms[0].setErrors({});
    expect(document.title).toBe('Error: Page');
    forms[1].destroy();
    expect(document.title).toBe('Page');
  });

  test('a cross-field error clears when the other field is mended', () => {
    const same = (value, values) => (value === values.a ? undefined : 'Differs');
    const { type, submit, errors } = mount(
      [
        ['text', 'a'],
        ['text', 'b', 'B', { validate: same }],
      ],
      { onSubmit() {} },
    );
    type('b', 'x');
    submit();
    expect(errors()).toEqual(['Differs']);
    type('a', 'x');
    expect(errors()).toEqual([]);
  });

  test('setErrors: an error stays until its own field is edited, and one without a field is in the summary', () => {
    const { form, type, errors, $$ } = mount(SCHEMA, { validate: () => undefined });
    form.setErrors({ name: 'Taken', other: 'Lost', '': 'Down' });
    expect($$('.form-error-summary li').map((item) => item.textContent)).toEqual(['Down', 'Taken', 'Lost']);
    type('age', '20');
    expect(errors()).toEqual(['Taken']);
    type('name', 'Bo');
    expect(errors()).toEqual([]);
  });

  test('validateOn: "input" checks while typing, and novalidate never', () => {
    const early = mount(SCHEMA, { validateOn: 'input' });
    early.type('age', '3');
    expect([early.errors(), early.status()]).toEqual([['Age must be 18 or more'], 'Age must be 18 or more']);
    const onSubmit = vi.fn();
    mount(SCHEMA, { onSubmit }, { params: { novalidate: true } }).submit();
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});

describe('onSubmit', () => {
  test('sending, failed and sent are announced, and a failure keeps the answers for a retry', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const onSubmit = vi.fn().mockRejectedValueOnce(new Error('offline'));
    const { type, submit, status, control } = mount(SCHEMA, { onSubmit });
    type('name', 'Ada');
    submit();
    expect(status()).toBe('Sending…');
    await tick();
    expect([status(), control('name').value]).toEqual([expect.stringContaining('could not be sent'), 'Ada']);
    submit();
    await tick();
    expect([status(), onSubmit.mock.calls[1][0]]).toEqual(['Sent', { name: 'Ada', tags: [] }]);
    logged.mockRestore();
  });

  test('the errors that it returns land on their fields', async () => {
    const { type, submit, errors, status } = mount(SCHEMA, { onSubmit: async () => ({ errors: { name: 'Taken' } }) });
    type('name', 'Ada');
    submit();
    await tick();
    expect([errors(), status()]).toEqual([['Taken'], '']);
  });

  test('an answer that changes while its check is pending is checked again', async () => {
    const onSubmit = vi.fn();
    const validate = (value) => tick(10).then(() => (value === 'bad' ? 'Bad' : undefined));
    const { type, submit, errors } = mount([['text', 'a', 'A', { validate }]], { onSubmit });
    type('a', 'good');
    submit();
    type('a', 'bad');
    await vi.waitFor(() => expect(errors()).toEqual(['Bad']));
    expect(onSubmit).not.toHaveBeenCalled();
  });
});

describe('adoption', () => {
  test('keeps every node, the typed text and the errors, and then clears those as they are mended', async () => {
    const server = make(SCHEMA);
    const window = createPage(server.toHTML(await server.parse(post('age=3&tags=b'))));
    const nodes = [...window.document.querySelectorAll('form, form *')];
    window.document.querySelector('#age').value = '4';
    const { form, type, errors } = mount(SCHEMA, {}, { window });
    expect([...window.document.querySelectorAll('form, form *')]).toEqual(nodes);
    expect(nodes.every((node) => node.isConnected)).toBe(true);
    expect([form.getValues(), errors().length]).toEqual([{ age: 4, tags: ['b'] }, 2]);
    type('name', 'Ada');
    expect(errors()).toHaveLength(1);
  });

  test('reset goes back to the values that the server rendered', () => {
    const { form, type } = mount(SCHEMA, {}, { html: make(SCHEMA).toHTML({ values: { name: 'Ada' } }) });
    type('name', 'Bo');
    form.reset();
    expect(form.getValues().name).toBe('Ada');
  });

  test('an inline handler becomes one listener', () => {
    const schema = [['text', 'a', 'A', {}, { oninput: 'count' }]];
    const count = vi.fn();
    const { type, control } = mount(schema, { handlers: { count } }, { html: make(schema).toHTML() });
    type('a', 'x');
    expect([count.mock.calls.length, control('a').hasAttribute('oninput')]).toEqual([1, false]);
  });

  test("another form's markup is replaced", () => {
    expect(
      mount([['text', 'b']], {}, { html: make(SCHEMA).toHTML() })
        .$$('input')
        .map(({ name }) => name),
    ).toEqual(['b']);
  });
});
