import { describe, expect, test, vi } from 'vitest';
import { createPage, make, mount } from '../support/forms.js';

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
    expect(control('age').value).toBe('');
    expect(control('tags').checked).toBe(false);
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
    const { form, type, submit, errors, status, $, control, window } = mount(SCHEMA, { onSubmit });
    const invalid = vi.fn();
    form.on('invalid', invalid);
    type('age', '3');
    expect(errors()).toEqual([]);
    submit();
    expect(errors()).toEqual(['Enter name', 'Age must be 18 or more']);
    expect(window.document.title).toBe('Error: Page');
    expect(invalid.mock.calls[0][0].valid).toBe(false);
    type('name', 'Ada');
    expect(errors()).toEqual(['Age must be 18 or more']);
    expect(control('name').getAttribute('aria-invalid')).toBe('false');
    expect(status()).toBe('');
    type('age', '30');
    expect($('.form-error-summary')).toBeNull();
    expect(window.document.title).toBe('Page');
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
    expect(early.errors()).toEqual(['Age must be 18 or more']);
    expect(early.status()).toBe('Age must be 18 or more');
    const onSubmit = vi.fn();
    mount(SCHEMA, { onSubmit }, { params: { novalidate: true } }).submit();
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});
