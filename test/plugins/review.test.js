import { describe, expect, test } from 'vitest';
import { htmlProblems, make, mount, post } from '../support/forms.js';

const STREET = ['text', 'street', 'Street:', { required: true }];
const address = (name, label) => ['group', name, label, {}, {}, [STREET]];
const guests = (name, label) => ['repeater', name, label, { min: 1 }, { rowLabel: 'Guest' }, [address('home', 'Home')]];
const step = (name, fields) => ['step', name.toLowerCase(), name, {}, {}, fields];
const REVIEW = ['step', 'check', 'Check', {}, { review: true }, []];
const textsOf = (elements) => elements.map(({ textContent }) => textContent);

function reviewOf(steps, values, settings) {
  const page = mount([...steps, REVIEW], { values, ...settings });
  steps.forEach(() => page.press('Continue'));
  return page;
}

describe('the summary', () => {
  const schema = [address('home', 'Home address'), address('work', 'Work address'), guests('guests', 'Guests')];
  const LINKS = ['Enter street (Home address)', 'Enter street (Work address)', 'Enter street (Guest 1, Home)'];

  test('tells twins apart by their groups and rows', () => {
    const page = mount(schema);
    page.submit();
    expect(textsOf(page.$$('.form-error-summary a'))).toEqual(LINKS);
  });

  test('gives an adopting script the messages without those names', async () => {
    const form = make(schema);
    const page = mount(schema, {}, { html: form.toHTML(await form.parse(post('guests[0].home.street='))) });
    expect(page.errors()).toEqual(['Enter street', 'Enter street', 'Enter street']);
    expect(textsOf(page.$$('.form-error-summary a'))).toEqual(LINKS);
  });

  test('names the lists when two call their rows the same', () => {
    const page = mount([guests('day', 'By day'), guests('night', 'By night')]);
    page.submit();
    expect(textsOf(page.$$('.form-error-summary a'))).toEqual([
      'Enter street (By day, Guest 1, Home)',
      'Enter street (By night, Guest 1, Home)',
    ]);
  });
});

test('the notice of lost answers tells twins apart', async () => {
  const login = (name, label) => [
    'group',
    name,
    label,
    {},
    {},
    [['password', 'pin', 'Your PIN?', {}, { shortLabel: 'your PIN' }]],
  ];
  const schema = [login('old', 'Old card'), login('new', 'New card'), STREET];
  const form = make(schema);
  const page = mount(schema, {}, { html: form.toHTML(await form.parse(post('old.pin=1&new.pin=2'))) });
  expect(textsOf(page.$$('.form-notice a'))).toEqual(['Your PIN (Old card)', 'Your PIN (New card)']);
});

describe('the review', () => {
  test("sets a row's answers under its name, and a group's under its label", async () => {
    const fields = [guests('guests', 'Guests'), ['text', 'note', 'Anything else?', {}, { shortLabel: 'your note' }]];
    const page = reviewOf([step('Party', fields)], { guests: [{ home: { street: 'A' } }, { home: { street: 'B' } }] });
    expect(textsOf(page.$$('.form-review > div + div :is(h4, h5, dt, dt + dd)'))).toEqual([
      'Guest 2',
      'Home',
      'Street',
      'B',
    ]);
    expect(textsOf(page.$$('.form-review > dl dt'))).toEqual(['Your note']);
    expect(textsOf(page.$$('.form-review a'))).toEqual([
      'Change Guest 1, Home: Street',
      'Change Guest 2, Home: Street',
      'Change Your note',
    ]);
    expect(await htmlProblems(page.$('.form-review').outerHTML)).toEqual([]);
  });

  test('lists rows of plain values by their names', () => {
    const page = reviewOf([step('One', [['repeater', 'tags', 'Tag', {}, {}, [['text', '']]]])], { tags: ['a', 'b'] });
    expect(textsOf(page.$$('.form-review :is(h4, dt)'))).toEqual(['Tag 1', 'Tag 2']);
    expect(textsOf(page.$$('.form-review a'))).toEqual(['Change Tag 1', 'Change Tag 2']);
  });

  test('gives fields of the same label different Change links', () => {
    const details = (name) => ['text', name, 'Details'];
    const page = reviewOf([step('One', [details('a'), details('b')]), step('Two', [details('c')])]);
    expect(textsOf(page.$$('.form-review a'))).toEqual([
      'Change One, Details (1)',
      'Change One, Details (2)',
      'Change Two, Details',
    ]);
  });

  test('has numbers and dates in the words of the locale', () => {
    const fields = [
      ['number', 'sum', 'Sum', { step: 'any' }],
      ['number', 'year'],
      ['date', 'day'],
      ['month', 'month'],
      ['time', 'time', 'Time', { step: 1 }],
    ];
    const values = { sum: 10499.5, year: 2027, day: '2027-01-31', month: '2027-01', time: '14:30:15' };
    const page = reviewOf([step('One', fields)], values, { locale: 'de' });
    expect(textsOf(page.$$('dt + dd'))).toEqual(['10.499,5', '2027', '31. Januar 2027', 'Januar 2027', '14:30:15']);
  });
});
