import { describe, expect, test, vi } from 'vitest';
import { createPage, make, mount, post } from '../support/forms.js';

const SCHEMA = [
  ['text', 'name', 'Name', { required: true }],
  ['number', 'age', 'Age', { min: 18 }],
  ['checkbox', 'tags', 'Tags', {}, {}, ['a', 'b']],
  ['submit', 'go', 'Go'],
];

describe('mount', () => {
  test('rendering twice replaces the form, from the same instance or another', () => {
    const { form, window, $$, type, control } = mount([['text', 'a']]);
    type('a', 'typed');
    form.mount(window.document.querySelector('#formique'));
    expect($$('form')).toHaveLength(1);
    expect(control('a').id).toBe('a');
    expect(control('a').value).toBe('typed');
    mount([['text', 'a']], {}, { window });
    expect($$('form')).toHaveLength(1);
    expect(control('a').value).toBe('');
  });

  test('a missing container gets a clear message, and markup still comes back', () => {
    vi.stubGlobal('document', createPage().document);
    const form = make([['text', 'a']], { container: '#nowhere' });
    expect(() => form.mount()).toThrow('There is no element for "#nowhere"');
    expect(form.renderFormHTML()).toContain('<form');
    expect(form.warnings).toMatchObject([{ code: 'no-container' }]);
    vi.unstubAllGlobals();
  });

  test('handlers: functions, settings.handlers and window', () => {
    const calls = [];
    const window = createPage();
    window.onPage = () => calls.push('window');
    const attributes = { oninput: () => calls.push('function'), onchange: 'submit', onblur: 'onPage()' };
    const { control, fire } = mount(
      [['text', 'a', 'A', {}, attributes]],
      { handlers: { submit: () => calls.push('handlers') } },
      { window },
    );
    for (const type of ['input', 'change', 'blur']) fire(control('a'), type);
    expect(calls).toEqual(['function', 'handlers', 'window']);
    expect(
      control('a')
        .getAttributeNames()
        .filter((name) => name.startsWith('on')),
    ).toEqual([]);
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
    expect(form.getValues()).toEqual({ age: 4, tags: ['b'] });
    expect(errors()).toHaveLength(2);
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
    expect(count).toHaveBeenCalledTimes(1);
    expect(control('a').hasAttribute('oninput')).toBe(false);
  });

  test("another form's markup is replaced", () => {
    expect(
      mount([['text', 'b']], {}, { html: make(SCHEMA).toHTML() })
        .$$('input')
        .map(({ name }) => name),
    ).toEqual(['b']);
  });
});
