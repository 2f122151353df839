import { toJSONSchema } from 'formique/json-schema';
import { fromNostrForm } from 'formique/nostr';
import { describe, expect, test } from 'vitest';
import { htmlProblems, make, mount, parseHtml, post, tick } from '../support/forms.js';
import { answer } from '../support/no-scripts.js';

const PETS = [
  { value: 'cat', label: 'Cat', hint: 'Any breed', keywords: 'kitten' },
  { value: 'dog', label: 'Dog', keywords: ['Hündchen', 'cat chaser'] },
  { value: 'none', label: 'None of these', exclusive: true },
];
const SOURCES = { written: PETS, computed: () => PETS, loaded: async () => PETS };
const pets = (type, options = PETS, attributes = {}) => [[type, 'pets', 'Pets', {}, attributes, '', options]];

function describing(root, control) {
  const ids = control.getAttribute('aria-describedby')?.split(' ') ?? [];
  return ids.map((id) => root.querySelector(`[id="${id}"]`).textContent);
}

function warningsOf(schema) {
  const messages = [];
  make(schema, { onWarning: ({ message }) => messages.push(message) });
  return messages;
}

describe.each(Object.keys(SOURCES))('options that are %s', (source) => {
  async function open(type, attributes) {
    const page = mount(pets(type, SOURCES[source], attributes));
    await tick();
    return page;
  }

  test("a hint describes its control, after the question's own", async () => {
    const { element, $$ } = await open('radio', { hint: 'Choose one' });
    const [cat, dog] = $$('[type=radio]');
    expect(describing(element, cat)).toEqual(['Choose one', 'Any breed']);
    expect(describing(element, dog)).toEqual([]);
  });

  test('an exclusive box unticks the others, and the reverse', async () => {
    const { form, $, $$ } = await open('checkbox');
    for (const value of ['cat', 'dog', 'none']) $(`[value=${value}]`).click();
    expect(form.getValues()).toEqual({ pets: ['none'] });
    expect($$(':checked').map(({ value }) => value)).toEqual(['none']);
    $('[value=dog]').click();
    expect(form.getValues()).toEqual({ pets: ['dog'] });
  });

  test('a post with both says what to do', async () => {
    const form = make(pets('checkbox', SOURCES[source]));
    expect((await form.parse(post('pets=cat&pets=none'))).errors.pets).toMatch(/either “None of these” or other/);
    expect((await form.parse({ pets: ['none', 'dog'] })).valid).toBe(false);
    expect((await form.parse(post('pets=none'))).valid).toBe(true);
  });
});

test('a multiple select keeps an exclusive option apart', () => {
  const page = mount(pets('multipleSelect'));
  const select = (values) => answer([page.control('pets')], values);
  select(['cat']);
  select(['cat', 'none']);
  expect(page.form.getValues()).toEqual({ pets: ['none'] });
  select(['dog', 'none']);
  expect(page.posted().getAll('pets')).toEqual(['dog']);
});

test('a loaded answer with both is kept, and gets the error', async () => {
  const { form, $, fire } = mount(pets('checkbox'), { values: { pets: ['cat', 'none'] } });
  fire($('[value=cat]'), 'keyup');
  expect(form.getValues()).toEqual({ pets: ['cat', 'none'] });
  expect((await form.validate()).valid).toBe(false);
});

test('toJSONSchema refuses a list with an exclusive option and another', () => {
  const { not } = toJSONSchema(make(pets('checkbox'))).properties.pets;
  expect(not).toEqual({ contains: { enum: ['none'] }, minItems: 2 });
});

test('"or" sets an exclusive box apart', () => {
  expect(parseHtml(make(pets('checkbox')).toHTML()).querySelector('.form-or + * input').value).toBe('none');
});

test('a plain select has a hint after its label', () => {
  expect(parseHtml(make(pets('select')).toHTML()).querySelector('[value=cat]').textContent).toBe('Cat – Any breed');
});

describe('a searchable list', () => {
  function open() {
    const page = mount(pets('multipleSelect', PETS, { searchable: true }));
    const search = (text) => {
      page.$('[role=combobox]').value = text;
      page.fire(page.$('[role=combobox]'), 'input');
      return page.$$('[role=option]');
    };
    return { ...page, search };
  }

  test('finds options by their keywords, after those that it finds by name', () => {
    const { search } = open();
    const found = (text) => search(text).map((option) => option.firstChild.textContent);
    expect(found('kitt')).toEqual(['Cat']);
    expect(found('hundchen')).toEqual(['Dog']);
    expect(found('cat')).toEqual(['Cat', 'Dog']);
  });

  test('describes an option by its hint', () => {
    const { search, element } = open();
    expect(describing(element, search('cat')[0])).toEqual(['Any breed']);
  });

  test('keeps an exclusive option apart', () => {
    const { search, form } = open();
    for (const text of ['dog', 'none']) search(text)[0].click();
    expect(form.getValues()).toEqual({ pets: ['none'] });
    search('cat')[0].click();
    expect(form.getValues()).toEqual({ pets: ['cat'] });
  });
});

test('a select cannot be inline', () => {
  expect(warningsOf(pets('select', PETS, { inline: true }))).toEqual([expect.stringContaining('Make it a radio')]);
});

describe('a matrix', () => {
  const SCALE = ['Good', 'Bad'];
  const matrix = (rows, layout = 'matrix') => [['group', 'rate', 'Rate us', {}, { layout }, '', rows]];
  const ROWS = [
    ['radio', 'food', 'Food', { required: true }, SCALE],
    ['checkbox', 'staff', 'Staff', [...SCALE]],
  ];

  test('names each control by its row and its column', async () => {
    const html = make(matrix(ROWS)).toHTML();
    const labels = [...parseHtml(html).querySelectorAll('label')].map(({ textContent }) => textContent);
    expect(labels).toEqual(['Food: Good', 'Food: Bad', 'Staff: Good', 'Staff: Bad']);
    expect(await htmlProblems(html)).toEqual([]);
  });

  test('has the values and errors of a plain group', async () => {
    const { values, errors } = await make(matrix(ROWS)).parse(post('rate.staff=Bad'));
    expect(values).toEqual({ rate: { staff: ['Bad'] } });
    expect(Object.keys(errors)).toEqual(['rate.food']);
  });

  test('takes its headings from options that its rows compute', async () => {
    const scale = async ({ top }) => ['Low', top || 'High'];
    const rows = ['food', 'staff'].map((name) => ['radio', name, name, scale]);
    const page = mount([['text', 'top', 'Top'], ...matrix(rows)]);
    page.type('top', 'Best');
    await page.form.validate();
    await tick();
    expect(page.$$('.form-matrix-head > *').map(({ textContent }) => textContent)).toEqual(['Low', 'Best']);
  });

  test("is how a Nostr form's grid is drawn", () => {
    const grid = { rows: [['r', 'Row']], columns: [['c', 'Column']] };
    const tag = ['field', 'g', 'grid', 'Grid', JSON.stringify(grid), '{"renderElement":"multipleChoiceGrid"}'];
    const page = mount(fromNostrForm([['d', 'id'], tag]));
    page.$('.form-matrix [type=radio]').click();
    expect(page.form.getValues()).toEqual({ g: { r: 'c' } });
  });

  test.each([
    ['other options', matrix([...ROWS, ['radio', 'price', 'Price', ['Low', 'High']]]), 'the same options'],
    ['a text field', matrix([...ROWS, ['text', 'more', 'More']]), 'only radios or checkboxes'],
    ['a misspelt layout', matrix(ROWS, 'grid'), 'Write layout: "matrix"'],
  ])('with %s warns and stays a plain group', (_, schema, remedy) => {
    expect(warningsOf(schema)).toEqual([expect.stringContaining(remedy)]);
    expect(make(schema).toHTML()).not.toContain('form-matrix');
  });
});
