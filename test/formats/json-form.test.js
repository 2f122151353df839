// @vitest-environment jsdom
import { fromJsonForm } from 'formique/json-form';
import { JsonForm } from 'formique/react';
import { act, createElement as h, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { axeViolations, make, mount, post } from '../support/forms.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const RECIPE = {
  dishName: 'string',
  cook: { homeTown: { $type: 'string', $label: 'From {{ 1 }}' } },
  batches: [{ weight: 'number', method: 'text' }],
  tags: ['string'],
  course: ['Starter', '{{ 2 }}'],
};

describe('fromJsonForm', () => {
  function live(schema, options, values) {
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    return { ...mount(fromJsonForm(schema, { ...options, onWarning }), { values, onWarning }), warnings };
  }

  test('gives labels, nested objects, lists and dropdowns, with text kept as text', async () => {
    const values = {
      dishName: 'Dal',
      cook: { homeTown: 'Pune' },
      batches: [{ weight: 0.5, method: 'Boil' }],
      tags: ['hot'],
      course: '{{ 2 }}',
    };
    const { $$, control, form, warnings, window } = live(RECIPE, {}, values);
    expect($$('label').map((label) => label.textContent)).toEqual([
      'Dish name',
      'From {{ 1 }}',
      'Weight',
      'Method',
      expect.stringMatching(/^Tag/),
      'Course',
    ]);
    expect($$('legend').map((legend) => legend.textContent)).toEqual(
      expect.arrayContaining(['Cook', 'Batches', 'Batch 1']),
    );
    expect(control('batches[0].method').localName).toBe('textarea');
    expect(await form.validate()).toMatchObject({ valid: true, values });
    expect(warnings).toEqual([]);
    expect(await axeViolations(window)).toEqual([]);
  });

  test('follows $computedProps, with the root value and the rest arguments, on both sides', async () => {
    const schema = {
      room: 'number',
      card: { motto: { $type: 'string', $computedProps: ({ room }, spare) => ({ maxLength: (room ?? 10) + spare }) } },
    };
    const { control, type, form, warnings } = live(schema, { computedPropsRest: [1] });
    expect(control('card.motto').maxLength).toBe(11);
    type('room', '2');
    await vi.waitFor(() => expect(control('card.motto').maxLength).toBe(3));
    expect(Object.keys((await form.parse(post('room=2&card.motto=four'))).errors)).toEqual(['card.motto']);
    expect(warnings).toEqual([]);
  });

  test.each([
    ['string'],
    ['text'],
    ['boolean'],
    ['number'],
    ['file'],
    ['date'],
    [['A', 'B']],
    [['string']],
    [{ inner: 'string' }],
  ])('the $computedProps of %j may read its own value, and hide another field', async ($type) => {
    const { form, warnings } = live({
      off: 'boolean',
      own: { $type, $computedProps: ({ own, off }) => (off ? { hint: `Is ${typeof own}` } : {}) },
      other: { $type, $computedProps: ({ off }) => ({ hidden: off }) },
    });
    expect(form.toHTML().includes('Is ')).toBe(false);
    expect(form.toHTML({ values: { off: true } }).includes('Is ')).toBe(true);
    expect((await form.parse(post('off=on&other=A'))).values).not.toHaveProperty('other');
    expect(warnings).toEqual([]);
  });

  test('two fields may bound each other', async () => {
    const { form, warnings } = live({
      low: { $type: 'number', $computedProps: ({ high }) => ({ max: high }) },
      high: { $type: 'number', $computedProps: (value) => ({ min: { ...value }.low }) },
    });
    expect(Object.keys((await form.parse(post('low=5&high=4'))).errors)).toEqual(['low', 'high']);
    expect((await form.parse(post('low=4&high=5'))).valid).toBe(true);
    expect(warnings).toEqual([]);
  });

  test('names the place of what it cannot carry over', () => {
    const schema = {
      pages: [Symbol.for('tabs'), { body: 'markdown', tint: { $type: 'swatch', $palette: 'warm' } }],
      late: { $type: 'string', $computedProps: ({ late }) => (late ? { glow: 1 } : {}) },
    };
    const { warnings, control } = live(schema, { types: { swatch: 'color' } }, { pages: [{}], late: 'x' });
    expect(warnings.map((message) => message.split(',')[0])).toEqual([
      '"pages" uses the list editor Symbol(tabs)',
      '"pages[].body" uses the editor "markdown"',
      '"pages[].tint" has the prop "palette"',
      '"late" computes the prop "glow" only for some answers',
    ]);
    expect(control('pages[0].tint').type).toBe('color');
  });

  test('refuses what is no schema, and one that contains itself', () => {
    const loop = {};
    loop.next = loop;
    expect(() => fromJsonForm([])).toThrow('Failed to parse schema');
    expect(() => fromJsonForm({ a: { b: 3 } })).toThrow('"a.b"');
    expect(() => make(fromJsonForm(loop))).toThrow('contains itself');
  });
});

describe('JsonForm', () => {
  const Text = ({ label, value = '', onChange, maxLength }) =>
    h('input', { title: label, value, maxLength, onChange: (event) => onChange(event.target.value) });
  const markup = (types, props) => renderToStaticMarkup(h(JsonForm({ types }), { onChange() {}, ...props }));

  function render(types, schema, initial, props) {
    const Form = JsonForm({ types: Object.freeze(types) });
    const container = document.body.appendChild(document.createElement('form'));
    const root = createRoot(container);
    const page = { container, $: (title) => container.querySelector(`[title="${title}"]`) };
    function App() {
      const [value, onChange] = useState(initial);
      page.value = value;
      return h(Form, { schema, value, onChange, ...props });
    }
    act(() => root.render(h(StrictMode, null, h(App))));
    onTestFinished(() => act(() => root.unmount()));
    return page;
  }
  const type = (input, text) =>
    act(async () => {
      // React ignores a value that was set through the element's own property.
      Reflect.set(HTMLInputElement.prototype, 'value', text, input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    });

  test('draws editors without a wrapper, and lists with a button', () => {
    const string = ({ label, value }) => h('p', null, `${label}=${value}`);
    const schema = {
      shipName: 'string',
      people: { $type: ['string'], $label: 'Crew' },
      port: { code: { $type: 'string', $label: 'ID' } },
    };
    expect(markup({ string }, { schema, value: { shipName: 'Ada', people: ['Bo'], port: 'wrong' } })).toBe(
      '<p>Ship name=Ada</p><div><p>Person 1=Bo</p><button>Add item</button></div><div><p>ID=undefined</p></div>',
    );
  });

  test('edits deep values, keeps focus and unknown keys, and changes no old value', async () => {
    const initial = { id: 4, stops: [{ town: 'Rye' }] };
    const page = render({ string: Text }, { stops: [{ town: 'string' }] }, initial);
    page.$('Town').focus();
    await type(page.$('Town'), 'Ely');
    expect(page.value).toEqual({ id: 4, stops: [{ town: 'Ely' }] });
    expect(initial.stops[0].town).toBe('Rye');
    expect(document.activeElement).toBe(page.$('Town'));
  });

  test('adds items from defaultValue, and does not submit a form around it', async () => {
    const string = Object.assign((props) => Text(props), { defaultValue: 'new' });
    const page = render({ string }, { stops: [{ town: 'string', sights: ['string'] }] });
    const submitted = vi.fn();
    page.container.addEventListener('submit', submitted);
    const button = page.container.querySelector('button');
    await act(async () => [button.click(), button.click()]);
    expect(page.value).toEqual({ stops: Array(2).fill({ town: 'new', sights: [] }) });
    expect(submitted).not.toHaveBeenCalled();
  });

  test('gives a symbol list to its editor, which may remove items', async () => {
    const tabs = Symbol('tabs');
    const Tabs = ({ label, children, onChange }) =>
      h('div', { title: label, onClick: () => onChange((items) => items.slice(1)) }, children);
    const page = render(
      { string: Text, [tabs]: Tabs },
      { book: { pages: [tabs, 'string'] } },
      { book: { pages: ['a', 'b'] } },
    );
    await act(async () => page.$('Pages').click());
    expect(page.value).toEqual({ book: { pages: ['b'] } });
    expect(page.$('Page 1').value).toBe('b');
  });

  test('passes $computedProps of the root value and the rest', async () => {
    const schema = {
      a: 'string',
      in: { b: { $type: 'string', $computedProps: ({ a }, extra) => ({ maxLength: a.length + extra }) } },
    };
    const page = render({ string: Text }, schema, { a: 'x' }, { computedPropsRest: [10] });
    await type(page.$('A'), 'xyz');
    expect(page.$('B').maxLength).toBe(13);
  });

  test('passes choices and $ props, and takes $object and $array', () => {
    const types = {
      dropdown: ({ choices, tone, add }) => `${choices} ${tone} ${add}`,
      $object: ({ children }) => h('dl', null, children),
      $array: ({ children }) => h('ol', null, children),
    };
    const schema = { rows: [{ size: { $type: ['S', 'M'], $tone: 'red' } }] };
    expect(markup(types, { schema, value: { rows: [{}] } })).toBe('<ol><dl>S,M red null</dl></ol>');
  });

  test('says what is missing', () => {
    expect(() => JsonForm({})).toThrow('"types" is a required option');
    expect(() => markup({}, { schema: {}, onChange: undefined })).toThrow('onChange function');
    expect(() => markup({}, { schema: { a: 'toString' } })).toThrow('Missing editor: toString');
    expect(() => markup({}, { schema: { a: [Symbol('grid'), 'x'] } })).toThrow(
      'Missing custom array editor for Symbol(grid)',
    );
  });
});
