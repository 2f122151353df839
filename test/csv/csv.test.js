import fc from 'fast-check';
import Core from 'formique/core';
import { toCSV } from 'formique/csv';
import { ar, de } from 'formique/locales';
import Papa from 'papaparse';
import { describe, expect, test, vi } from 'vitest';
import { make } from '../support/forms.js';
import { schemasOf } from '../support/schemas.js';

const parse = (csv, delimiter = ',') => Papa.parse(csv.slice(0, -2), { delimiter }).data;
const sheetOf = async (schema, records, options) => parse(await toCSV(make(schema), records, options));
const list = (name, rules, fields, attributes = {}) => ['repeater', name, name, rules, attributes, fields];
const select = (name, source, attributes = {}) => ['select', name, name, {}, attributes, source];
const STREET = ['text', 'street'];

test('writes the words with a byte order mark and CRLF, for a form without plugins', async () => {
  const form = new Core(
    {},
    [
      ['hidden', 'id'],
      ['textarea', 'note', 'Größe'],
      ['password', 'secret'],
      ['date', 'day'],
      ['submit', 'go'],
    ],
    { locale: de },
  );
  const csv = await toCSV(form, [{ id: 7, note: 'a "b"\nç', secret: 'hunter2', day: '2027-01-31' }, {}], {
    delimiter: ';',
  });
  expect(csv).toBe('\ufeffId;Größe;Day\r\n7;"a ""b""\nç";31. Januar 2027\r\n;;\r\n');
});

test('keeps a record whose only cell is empty', async () => {
  expect(await toCSV(make([STREET]), [{}])).toBe('\ufeffStreet\r\n""\r\n');
});

describe('the columns', () => {
  test('are there for no records, and each has a heading of its own', async () => {
    const schema = [
      ['text', 'a', 'Details:'],
      ['text', 'b', 'details'],
      ['text', 'age', 'Age of {{ @a }}', {}, { when: '{{ @b }}' }],
      ['text', 'petName', () => 'Computed'],
      ['text', 'c', 'Long?', {}, { shortLabel: 'short' }],
      ['group', 'home', 'Home', {}, {}, [STREET]],
      list('Guests', { max: 2 }, [STREET], { rowLabel: 'Guest' }),
      list('Tags', {}, [['text', '']]),
    ];
    expect(await sheetOf(schema, [])).toEqual([
      [
        'Details (a)',
        'details (b)',
        'Age of …',
        'Pet name',
        'Short',
        'Home: Street',
        'Guest 1: Street',
        'Guest 2: Street',
        'Tags',
      ],
    ]);
  });

  test('are shared by the rows of a list without a max, which are numbered', async () => {
    const schema = [list('Orders', { key: 'id' }, [STREET, list('Items', {}, [['number', 'count']])])];
    const Orders = [
      { id: 8, Items: [{ count: 1 }, { count: -2 }] },
      { id: 9, street: 'B', Items: [{ count: 3 }] },
    ];
    expect(await sheetOf(schema, [{ Orders }])).toEqual([
      ['Orders: Id', 'Orders: Street', 'Orders, Items: Count'],
      ['1: 8\n2: 9', '2: B', '1.1: 1\n1.2: -2\n2.1: 3'],
    ]);
  });

  test('are as many as `rows` says, and the last take the surplus', async () => {
    const records = [{ Tag: ['a'] }, { Tag: ['a', 'b'] }, { Tag: ['a', 'b', 'c'] }];
    expect(await sheetOf([list('Tag', {}, [['text', '']])], records, { rows: 2 })).toEqual([
      ['Tag 1', 'Tag 2'],
      ['a', ''],
      ['a', 'b'],
      ['a', '2: b\n3: c'],
    ]);
  });

  test('hold what a record has in a computed hidden field, and never its result', async () => {
    const schema = [['password', 'secret'], ['hidden', 'copy', '', {}, { value: '{{ @secret }}' }], STREET];
    const [, ...rows] = await sheetOf(schema, [{ secret: 'hunter2' }, { copy: 'stored' }]);
    expect(rows).toEqual([
      ['', ''],
      ['stored', ''],
    ]);
  });
});

describe('formulas', () => {
  test.each(['=1+1', '+1', '-1', '@A1', '  =1', '\tx', '＝1', '\u200b=1', '"=1'])(
    '%j is text, as a cell and as a heading',
    async (text) => {
      const [[heading], [cell]] = await sheetOf([['textarea', 'x', text]], [{ x: text }]);
      expect(heading).toMatch(text.startsWith('\t') ? /^x/ : /^'/);
      expect(cell).toBe(`'${text}`);
    },
  );

  test('start nowhere, however a spreadsheet splits the lines', async () => {
    const texts = fc.string({ unit: fc.constantFrom(...'=+-@＝ \t\r\n,;"a1'), maxLength: 8 });
    const form = make([
      ['textarea', 'a'],
      ['number', 'b'],
    ]);
    const property = fc.asyncProperty(texts, texts, fc.constantFrom(',', ';', '\t'), async (a, b, delimiter) => {
      const csv = await toCSV(form, [{ a, b: `${b}x` }], { delimiter });
      const cells = [',', ';', '\t'].flatMap((split) => parse(csv, split).flat());
      expect(cells.filter((cell) => /^[\s"]*[-=+@＝]/.test(cell))).toEqual([]);
    });
    await fc.assert(property, { numRuns: 300 });
  });

  test.each([
    ['a number', ['number', 'x'], -5.5, undefined, '-5.5'],
    ['money', ['money', 'x', 'X', { currency: 'USD' }], -5, undefined, '-$5.00'],
    ['a result', ['output', 'x'], -5, undefined, '-5'],
    ['a number in Arabic', ['number', 'x'], -5, ar, '-5'],
    ['a number in Swedish', ['number', 'x'], -5.5, 'sv', '-5,5'],
    ['other text in a number field', ['number', 'x'], '-1+A1', undefined, "'-1+A1"],
  ])('a minus is right in %s', async (_, tuple, x, locale, cell) => {
    expect(parse(await toCSV(make([tuple], { locale }), [{ x }]))[1]).toEqual([cell]);
  });

  test('cannot go on from a negative number at the start of a line', async () => {
    expect(await toCSV(make([['number', 'x'], STREET]), [{ x: -5, street: '0+A1' }])).toContain('-5,"0+A1"');
  });
});

describe('a source of options is asked once for each distinct input', () => {
  const citiesOf = (country) => [{ value: 1, label: `Capital of ${country}` }];
  const RECORDS = ['fr', 'de', 'fr', 'de', 'fr'].map((country, index) => ({ country, city: 1, street: index }));
  const CITIES = RECORDS.map(({ country }) => `Capital of ${country}`);
  const lastCells = (sheet) => sheet.slice(1).map((row) => row.at(-1));

  test.each([
    ['at once', async ({ country }) => citiesOf(country)],
    ['after it has waited', (values) => Promise.resolve().then(() => citiesOf(values.country))],
    ['from the root', async (_, { root, signal }) => signal.throwIfAborted() ?? citiesOf(root.country)],
  ])('when it reads that %s', async (_, source) => {
    const countries = vi.fn(async () => ['fr', 'de']);
    const cities = vi.fn(source);
    expect(lastCells(await sheetOf([STREET, select('country', countries), select('city', cities)], RECORDS))).toEqual(
      CITIES,
    );
    expect(countries).toHaveBeenCalledTimes(1);
    expect(cities).toHaveBeenCalledTimes(2);
  });

  test('when an expression calls it', async () => {
    const cities = vi.fn(async (country) => citiesOf(country));
    const form = make([['text', 'country'], select('city', '{{ cities(@country) }}')], { functions: { cities } });
    expect(lastCells(parse(await toCSV(form, RECORDS)))).toEqual(CITIES);
    expect(cities).toHaveBeenCalledTimes(2);
  });

  test('when rows ask together, from inside a group', async () => {
    const cities = vi.fn(async (values) => citiesOf((await values.to).country));
    const to = ['group', 'to', '', {}, {}, [['text', 'country'], select('city', cities)]];
    const sheet = await sheetOf([list('trips', {}, [to])], [{ trips: RECORDS.map((record) => ({ to: record })) }]);
    expect(lastCells(sheet)).toEqual([CITIES.map((city, index) => `${index + 1}: ${city}`).join('\n')]);
    expect(cities).toHaveBeenCalledTimes(2);
  });

  test('when it is a search', async () => {
    const search = vi.fn(async (_, { value }) => [{ value, label: `Capital of ${value}` }]);
    expect(lastCells(await sheetOf([select('country', search, { searchable: true })], RECORDS))).toEqual(CITIES);
    expect(search).toHaveBeenCalledTimes(2);
  });

  test('and again by the next export', async () => {
    const source = vi.fn(async () => []);
    const form = make([select('city', source)]);
    await toCSV(form, RECORDS);
    await toCSV(form, RECORDS);
    expect(source).toHaveBeenCalledTimes(2);
  });
});

test('hands the very context to the sources of options', async () => {
  const context = { label: 'Mine' };
  const source = async (_, given) => [{ value: 1, label: given.context === context && context.label }];
  expect(await sheetOf([select('x', source)], [{ x: 1 }], { context })).toEqual([['x'], ['Mine']]);
});

test('writes each amount in the currency of its own record', async () => {
  const schema = [
    ['text', 'code'],
    ['money', 'sum', 'Sum', { currency: '{{ @code }}' }],
  ];
  const records = [
    { code: 'EUR', sum: 1.5 },
    { code: 'JPY', sum: 1250 },
    { code: 'EUR', sum: 2 },
  ];
  expect((await sheetOf(schema, records)).map((row) => row[1])).toEqual(['Sum', '€1.50', '¥1,250', '€2.00']);
});

test('takes records from an async iterable', async () => {
  async function* records() {
    for (let street = 0; street < 1200; street++) yield { street };
  }
  const [, ...rows] = await sheetOf([STREET], records());
  expect(rows).toEqual(Array.from({ length: 1200 }, (_, index) => [String(index)]));
});

test.each([
  ['a record that is no object', [STREET], [{}, null], {}, /record at index 1 /],
  ['a promise of records', [STREET], Promise.resolve([]), {}, /await/],
  ['a delimiter that is none', [STREET], [], { delimiter: '"' }, /delimiter/],
  ['a number of rows that is none', [STREET], [], { rows: -1 }, /whole number/],
  [
    'options that fail',
    [select('x', () => Promise.reject(new Error('down')))],
    [{}, { x: 1 }],
    {},
    /could not be loaded/,
  ],
])('rejects %s', async (_, schema, records, options, message) => {
  await expect(toCSV(make(schema), records, options)).rejects.toThrow(message);
});

test('rejects a schema in place of a form', async () => {
  await expect(toCSV([STREET], [])).rejects.toMatchObject({ code: 'bad-form' });
});

test('has the words of describe for each record, whatever came before it', async () => {
  const answers = fc.array(fc.constantFrom(undefined, null, true, 1, '2', 'x', ['1', '2']), {
    minLength: 7,
    maxLength: 7,
  });
  function recordOf(nodes, given, shift = 0) {
    const entries = nodes.flatMap(({ type, name, keyless, children }, index) => {
      const inside = (more) => recordOf(children, given, shift + index + more);
      if (type === 'repeater') return [[name, [inside(1), inside(2), inside(3)].slice(given.indexOf(1))]];
      if (children) return name && !keyless ? [[name, inside(1)]] : Object.entries(inside(1));
      return [[name, type === 'password' ? 'hunter2' : given[(shift + index) % given.length]]];
    });
    return Object.fromEntries(entries);
  }
  const property = fc.asyncProperty(
    schemasOf(),
    fc.array(answers, { minLength: 3, maxLength: 3 }),
    async (schema, lists) => {
      const form = make(schema);
      const records = lists.map((given) => recordOf(form.tree.children, given));
      const csv = await toCSV(form, records);
      const [headings, ...rows] = parse(csv);
      expect(csv).not.toContain('hunter2');
      expect(parse(await toCSV(form, []))).toEqual([headings]);
      for (const [index, record] of records.entries()) {
        const texts = (await form.describe(record)).map(({ text }) => text);
        expect(rows[index]).toHaveLength(headings.length);
        expect(rows[index].filter(Boolean)).toEqual(texts.filter(Boolean));
      }
    },
  );
  await fc.assert(property, { numRuns: 40 });
});

test('has the words of describe for lists that depend on each other, with answers that they no longer offer', async () => {
  const optionsUnder = (parent) =>
    [1, 2, 3].filter((value) => value !== parent).map((value) => ({ value, label: `${parent} then ${value}` }));
  const id = fc.constantFrom(null, 1, '2', 3, 9);
  const records = fc.array(fc.record({ a: id, b: id, c: id }), { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(
    records,
    fc.tuple(fc.boolean(), fc.boolean(), fc.boolean()),
    async (given, areAsync) => {
      const sources = [() => optionsUnder(0), ({ a }) => optionsUnder(a), ({ b }) => optionsUnder(b)];
      const form = make(
        ['a', 'b', 'c'].map((name, index) =>
          select(name, areAsync[index] ? async (values) => sources[index](values) : sources[index]),
        ),
      );
      const [, ...rows] = parse(await toCSV(form, given));
      for (const [index, record] of given.entries()) {
        expect(rows[index]).toEqual((await form.describe(record)).map(({ text }) => text));
        expect(rows[index].map(Boolean)).toEqual(Object.values(record).map(Boolean));
      }
    },
  );
  await fc.assert(property, { numRuns: 60 });
});
