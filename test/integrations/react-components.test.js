// @vitest-environment jsdom
import { jsonType } from 'formique';
import { FormiqueForm } from 'formique/react';
import { act, createContext, createElement as h, useContext, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { make } from '../support/forms.js';
import { usePage } from '../support/react.js';

const page = usePage();
const Theme = createContext('none');
let given;
let form;

function Picker(props) {
  const [clicks, setClicks] = useState(0);
  given = props;
  function onClick() {
    setClicks(clicks + 1);
    props.onChange({ clicks: clicks + 1 });
  }
  return h(
    'div',
    { 'data-theme': useContext(Theme), className: 'picker' },
    h('input', { name: props.name, defaultValue: 'own' }),
    h('button', { id: props.id, value: 'back', onClick }, clicks),
  );
}

const field = (rules, attributes) => ['picker', 'pick', 'Pick', rules, attributes];
function app(schema, props) {
  const onReady = (instance) => (form = instance);
  const all = { schema, components: { picker: Picker }, onSubmit() {}, onReady, ...props };
  return h(Theme.Provider, { value: 'night' }, h(FormiqueForm, all));
}

test('a component has the context, our label and notes, and the rules, attributes and options', async () => {
  await page.draw(app([[...field({ required: true }, { hint: 'Any', placeholder: 'Here' }), ['a']]]));
  expect(page.$('[data-foreign] .picker').dataset.theme).toBe('night');
  expect(page.$('#pick').labels[0].textContent).toContain('Pick');
  await page.submit();
  expect(given).toMatchObject({
    value: undefined,
    name: 'pick',
    error: 'Enter pick',
    describedBy: `${page.$('.form-hint').id} ${page.$('.form-error').id}`,
    labelId: page.$('label').id,
    required: true,
    attributes: { placeholder: 'Here' },
    options: [{ value: 'a' }],
  });
  await page.click('[data-key=summary] a');
  expect(document.activeElement).toBe(page.$('button#pick'));
  await page.click('#pick');
  expect(given.error).toBeUndefined();
});

test('its own button sends nothing, and a server reads the value that the browser has', async () => {
  const onSubmit = vi.fn();
  const onChange = vi.fn();
  await page.draw(app([field()], { onSubmit, onChange }));
  await page.click('#pick');
  expect(onSubmit).not.toHaveBeenCalled();
  expect(onChange.mock.calls.map(([{ value }]) => value)).toEqual([{ clicks: 1 }]);
  await page.submit();
  const [values, { formData }] = onSubmit.mock.calls[0];
  expect(values).toEqual({ pick: { clicks: 1 } });
  expect((await make([field()], { types: { picker: jsonType() } }).parse(formData)).values).toEqual(values);
});

test('it follows load, setValues and reset, and makes the form dirty', async () => {
  await page.draw(app([field()]));
  await page.do(() => form.load({ pick: ['a', 'b'] }));
  expect(given.value).toEqual(['a', 'b']);
  expect(form.isDirty).toBe(false);
  await page.do(() => given.onChange(false));
  expect(form.getChanges()).toEqual({ pick: false });
  await page.do(() => form.setValues({ pick: '12' }));
  expect(given.value).toBe('12');
  await page.do(() => form.reset());
  expect(given.value).toEqual(['a', 'b']);
  await page.do(() => given.onChange(null));
  expect(form.getValues()).toEqual({});
});

test('it keeps its state through an update, a condition and a step, and the review has its words', async () => {
  const schema = (label) => [
    ['step', 'one', label, {}, {}, [['checkbox', 'off', 'Off'], field({}, { when: '{{ !@off }}' })]],
    ['step', 'check', 'Check', {}, { review: true }, []],
    ['submit', 'go', 'Go'],
  ];
  const settings = { types: { picker: jsonType({ words: ({ clicks }) => `${clicks} click` }) } };
  await page.draw(app(schema('One'), { settings }));
  await page.click('#pick');
  await page.click('[name=off]');
  expect(form.getValues()).toEqual({ off: true });
  await page.click('[name=off]');
  await page.submit();
  await page.draw(app(schema('Eins'), { settings }));
  expect(page.$('dl').textContent).toContain('1 click');
  expect(page.$('#pick').textContent).toBe('1');
});

test('its state and its value stay with a row that moves up', async () => {
  await page.draw(app([['repeater', 'rows', 'Rows', {}, {}, [field()]]], { settings: { values: { rows: [{}, {}] } } }));
  await page.do(() => page.$$('.picker button')[1].click());
  await page.click('[data-key=remove]');
  expect(page.$$('.picker button').map((button) => button.textContent)).toEqual(['1']);
  expect(page.$('.picker button').labels).toHaveLength(1);
  await page.click('.picker button');
  expect(form.getValues()).toEqual({ rows: [{ pick: { clicks: 2 } }] });
});

test.each([
  ['readonly', 'readOnly'],
  ['disabled', 'disabled'],
])('a %s field tells its component, and takes no change from it', async (rule, prop) => {
  await page.draw(app([field({ [rule]: true })], { settings: { values: { pick: 7 } } }));
  await page.click('#pick');
  expect(given[prop]).toBe(true);
  expect(given.value).toBe(7);
});

test('onBlur checks the field where validateOn asks for that', async () => {
  await page.draw(app([field({ required: true })], { settings: { validateOn: 'blur' } }));
  await page.do(() => given.onBlur());
  expect(given.error).toBe('Enter pick');
});

test('served markup shows the value in words, until the component takes over', async () => {
  const element = app([field()], { state: { values: { pick: { city: 'Oslo', floor: 2 } } } });
  page.serve(element);
  expect(page.$('output#pick').textContent).toBe('Oslo, 2');
  await page.hydrate(element);
  expect(page.$('output')).toBeNull();
  expect(given.value).toEqual({ city: 'Oslo', floor: 2 });
});

test.each([[new Set(['a'])], [{ lat: NaN }]])(
  '%o, which JSON would change, is refused with a warning',
  async (value) => {
    const onWarning = vi.fn();
    await page.draw(app([field()], { settings: { onWarning } }));
    await act(() => given.onChange(value));
    expect(onWarning).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'bad-value', path: 'pick' }));
    expect((await act(() => form.validate())).valid).toBe(false);
  },
);
