import Formique from 'formique';
import { Formique as Core } from 'formique/core';
import { toJSONSchema } from 'formique/json-schema';
import { describe, expect, test } from 'vitest';
import { htmlProblems, make, mount, parseHtml, post, tick } from '../support/forms.js';
import { answer, visit } from '../support/no-scripts.js';

const required = { required: true };
const SEND = ['submit', 'go', 'Send'];
const WAYS = [
  { value: 'email', label: 'Email', reveal: [['email', 'address', 'Email address', required]] },
  {
    value: 'phone',
    label: 'Phone',
    reveal: [
      ['tel', 'number', 'Number', required],
      ['radio', 'time', 'Best time', ['day', { value: 'other', reveal: [['text', 'hour', 'Hour', required]] }]],
    ],
  },
  { value: 'none', label: 'Do not contact me' },
];
const contact = (type = 'radio', attributes = {}) => [type, 'way', 'Contact', {}, attributes, '', WAYS];
const choose = (page, name, given) => answer(page.$$(`[name="${name}"]`), given);
const shows = (page, name) => !page.control(name).closest('[hidden]');
const order = (root) => [...root.querySelectorAll('input,select')].map(({ id }) => id).filter(Boolean);

function warningsOf(schema) {
  const messages = [];
  make(schema, { onWarning: ({ message }) => messages.push(message) }).toHTML();
  return messages;
}

describe('where revealed fields stand', () => {
  test('under their option', async () => {
    const html = make([contact(), SEND]).toHTML();
    expect(order(parseHtml(html)).join(' ')).toBe(
      'way-email address way-phone number time-day time-other hour way-none go',
    );
    expect(await htmlProblems(html)).toEqual([]);
  });

  test('after a line of inline options', () => {
    const ids = order(parseHtml(make([contact('radio', { inline: true })]).toHTML()));
    expect(ids.slice(0, 4)).toEqual(['way-email', 'way-phone', 'way-none', 'address']);
  });

  test('after a select', () => {
    const page = mount([contact('singleSelect')]);
    choose(page, 'way', 'email');
    expect(page.$('.form-select + .form-reveal:not([hidden]) input').name).toBe('address');
  });

  test('once, in a Semantq component', () => {
    expect(
      make([contact()])
        .toSemantq()
        .match(/<input[^>]*name="address"/g),
    ).toHaveLength(1);
  });
});

describe.each(['built', 'adopted'])('in a form that is %s', (how) => {
  const open = (schema, settings) =>
    mount(schema, settings, { html: how === 'adopted' ? make(schema, settings).toHTML() : '' });

  test('they count while their option is chosen, and their answers come back', () => {
    const page = open([contact()]);
    expect(shows(page, 'address')).toBe(false);
    choose(page, 'way', 'phone');
    choose(page, 'time', 'other');
    page.type('hour', '7');
    expect(page.form.getValues()).toEqual({ way: 'phone', time: 'other', hour: '7' });
    choose(page, 'way', 'none');
    expect(page.form.getValues()).toEqual({ way: 'none' });
    expect(String(page.posted())).toBe('way=none');
    choose(page, 'way', 'phone');
    expect(shows(page, 'hour')).toBe(true);
    expect(page.form.getValues()).toEqual({ way: 'phone', time: 'other', hour: '7' });
  });

  test('their errors do not mark the options', async () => {
    const page = open([contact(), SEND]);
    choose(page, 'way', 'email');
    page.submit();
    await tick();
    expect(page.$$('[aria-invalid=true]').map(({ name }) => name)).toEqual(['address']);
    expect(page.$$('[name=address]')).toHaveLength(1);
  });

  test('they move with their row', () => {
    const values = { people: [{ way: 'email', address: 'a@example.com' }, { way: 'none' }] };
    const page = open([['repeater', 'people', 'People', {}, { sortable: true }, '', [contact()]]], { values });
    page.$('[value^="down:"]').click();
    expect(page.form.getValues()).toEqual({ people: values.people.toReversed() });
    expect(shows(page, 'people[0].address')).toBe(false);
    expect(page.control('people[1].address').value).toBe('a@example.com');
  });
});

describe('what counts in a post', () => {
  const parse = (schema, query) => make(schema).parse(post(query));

  test('only what stands under a chosen option', async () => {
    const { values, errors } = await parse([contact('checkbox')], 'way=email&number=1&time=other');
    expect(values).toEqual({ way: ['email'] });
    expect(Object.keys(errors)).toEqual(['address']);
  });

  test('the same in JSON, inside a group whose choice has a twin outside', async () => {
    const form = make([contact(), ['group', 'work', 'Work', [contact()]]]);
    const { values } = await form.parse({ way: 'none', work: { way: 'email', address: 'a@example.com', number: '1' } });
    expect(values).toEqual({ way: 'none', work: { way: 'email', address: 'a@example.com' } });
  });

  test("a field's own condition still holds", async () => {
    const why = ['text', 'why', 'Why', required, { when: '{{ @age < 18 }}' }];
    const schema = [
      ['number', 'age', 'Age'],
      ['radio', 'alone', 'Alone', [{ value: true, reveal: [why] }, false]],
    ];
    expect((await parse(schema, 'age=30&alone=true')).valid).toBe(true);
    expect((await parse(schema, 'age=12&alone=false')).valid).toBe(true);
    expect(Object.keys((await parse(schema, 'age=12&alone=true')).errors)).toEqual(['why']);
  });

  test('nothing under a hidden choice, though another has its name and answer', async () => {
    const schema = [contact('radio', { when: false }), ['radio', 'way', 'Contact', ['email']]];
    expect(await parse(schema, 'way=email')).toMatchObject({ valid: true, values: { way: 'email' } });
  });

  test('options may each reveal a field of the same name, also where expressions are forbidden', async () => {
    const options = ['number', 'text'].map((type) => ({ value: type, reveal: [[type, 'detail', 'Detail']] }));
    const schema = [['radio', 'kind', 'Kind', options]];
    const { values } = await make(schema, { allow: { expressions: false } }).parse(post('kind=number&detail=4'));
    expect(values).toEqual({ kind: 'number', detail: 4 });
    expect(warningsOf(schema)).toEqual([]);
  });
});

test('without scripts a revealed question is asked, and then reviewed after its choice', async () => {
  const schema = [
    ['step', 'one', 'One', [contact(), ['text', 'note', 'Note']]],
    ['step', 'check', 'Check', {}, { review: true }, '', [SEND]],
  ];
  const person = await visit(make(schema));
  person.fill({ way: 'email' });
  await person.enter();
  expect(Object.keys(person.submission.errors)).toEqual(['address']);
  person.fill({ address: 'a@example.com' });
  await person.enter();
  expect(person.text()).toMatch(/Contact.*Email address.*a@example.com.*Note/);
  expect(await person.enter()).toMatchObject({ valid: true, values: { way: 'email', address: 'a@example.com' } });
});

test('a page that comes back with a password shows only what is chosen', async () => {
  const inner = ['group', 'inner', 'Inner', {}, { when: '{{ true }}' }, '', [contact()]];
  const person = await visit(make([['password', 'secret', 'Password'], inner, SEND]));
  person.fill({ secret: 'x', 'inner.way': 'email' });
  await person.enter();
  expect(new Set(person.controls().map(({ name }) => name))).toEqual(new Set(['secret', 'inner.way', 'inner.address']));
});

test('a draft brings back a revealed answer', async () => {
  const first = mount([contact()], { persist: { key: 'contact' } });
  choose(first, 'way', 'email');
  first.type('address', 'a@example.com');
  first.window.dispatchEvent(new first.window.Event('pagehide'));
  first.form.destroy();
  const second = mount([contact()], { persist: { key: 'contact' } }, { window: first.window });
  await tick();
  expect(second.form.getValues()).toEqual({ way: 'email', address: 'a@example.com' });
  expect(shows(second, 'address')).toBe(true);
});

test('toJSONSchema has them as siblings that may be absent', () => {
  const { properties, required: always } = toJSONSchema(make([contact()]));
  expect(Object.keys(properties)).toEqual(['way', 'address', 'number', 'time', 'hour']);
  expect(always).toBeUndefined();
});

describe("a developer's mistakes", () => {
  test('the core names the plugin', () => {
    expect(() => new Core({}, [contact()])).toThrow(/"reveal" in "way".*reactive/);
  });

  test('a reveal that is no list', () => {
    expect(warningsOf([['radio', 'a', 'A', [{ value: 1, reveal: 'b' }]]])).toEqual([
      expect.stringContaining('Give "reveal" an array of tuples'),
    ]);
  });

  test('a reveal in computed options', () => {
    expect(warningsOf([['radio', 'a', 'A', () => WAYS.slice(0, 1)]])).toEqual([expect.stringContaining('"when"')]);
  });

  test('a reveal that holds its own choice', () => {
    const reveal = [];
    reveal.push(['radio', 'a', 'A', [{ value: 1, reveal }]]);
    expect(() => new Formique({}, reveal)).toThrow('The schema contains itself');
  });
});
