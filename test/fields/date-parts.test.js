import { toJSONSchema } from 'formique/json-schema';
import { describe, expect, test } from 'vitest';
import { axeViolations, createPage, htmlProblems, make, mount, parseHtml, post, tick } from '../support/forms.js';
import { visit } from '../support/no-scripts.js';
import { runComponent } from '../support/semantq.js';

const dob = (rules = {}, attributes = {}) => ['date', 'dob', 'Date of birth', rules, { parts: true, ...attributes }];
const GO = ['submit', 'go', 'Go'];
const BRITISH = { locale: 'en-GB' };
const boxes = (day, month, year, name = 'dob') => ({
  [`${name}.day`]: day,
  [`${name}.month`]: month,
  [`${name}.year`]: year,
});
const typeAll = (page, texts) => Object.entries(texts).forEach(([name, text]) => page.type(name, text));
const textsOf = (root) =>
  Object.fromEntries([...root.querySelectorAll('[type=text]')].map((box) => [box.name, box.value]));
const markedIn = (root) => [...root.querySelectorAll('[aria-invalid=true]')].map(({ name }) => name);

describe('a date in parts', () => {
  test.each([
    ['en-GB', ['day', 'month', 'year']],
    ['en-US', ['month', 'day', 'year']],
    ['zh', ['year', 'month', 'day']],
    ['ar', ['day', 'month', 'year']],
  ])('has labelled boxes in the order of %s, with the bday tokens', (locale, order) => {
    const page = parseHtml(make([dob({}, { autocomplete: 'bday' })], { locale }).toHTML());
    const inputs = [...page.querySelectorAll('fieldset input')];
    expect(inputs.map(({ name }) => name)).toEqual(order.map((part) => `dob.${part}`));
    expect(inputs.map((input) => input.getAttribute('autocomplete'))).toEqual(order.map((part) => `bday-${part}`));
    expect([...page.querySelectorAll('label')].map(({ htmlFor }) => htmlFor)).toEqual(inputs.map(({ id }) => id));
  });

  test.each([
    ['en-GB', '7', '3', '1990', '1990-03-07'],
    ['en-GB', ' 07 ', ' march', '19 90 ', '1990-03-07'],
    ['en-GB', '29', 'FEB.', '2024', '2024-02-29'],
    ['en-GB', '1', 'Sep', '1990', '1990-09-01'],
    ['en', '1', 'sept', '1990', '1990-09-01'],
    ['fr', '1', 'fevr', '1990', '1990-02-01'],
    ['fr', '1', 'Août', '1990', '1990-08-01'],
    ['de', '1.', 'Marz', '1990', '1990-03-01'],
    ['ru', '1', 'мая', '1990', '1990-05-01'],
    ['ar', '٧', 'ابريل', '١٩٩٠', '1990-04-07'],
    ['zh', '７日', '十一月', '1990年', '1990-11-07'],
    ['zh', '7', '3月', '1990', '1990-03-07'],
  ])('in %s reads "%s" "%s" "%s"', async (locale, day, month, year, value) => {
    const { values, errors } = await make([dob()], { locale }).parse(post(boxes(day, month, year)));
    expect(errors).toEqual({});
    expect(values).toEqual({ dob: value });
  });

  test.each([
    ['', '', '', /^Enter /, ['day', 'month', 'year']],
    ['', '3', '1990', /include a day$/, ['day']],
    ['7', ' ', '1990', /include a month$/, ['month']],
    ['7', '', '', /include a month and a year$/, ['month', 'year']],
    ['29', '2', '2023', /Check the day$/, ['day']],
    ['1 2', '2', '2023', /Check the day$/, ['day']],
    ['7', '13', '1990', /Check the month$/, ['month']],
    ['7', 'ju', '1990', /Check the month$/, ['month']],
    ['7', '3', '90', /year of 4 digits$/, ['year']],
    ['7', '3', '1899', /1900.* or later$/, ['day', 'month', 'year']],
    ['7', '3', '2031', /2030.* or earlier$/, ['day', 'month', 'year']],
  ])(
    'has one error for "%s" "%s" "%s", which marks the part and leads to it',
    async (day, month, year, message, parts) => {
      const schema = [dob({ required: true, min: '1900-01-01', max: '2030-01-01' }), GO];
      const form = make(schema, BRITISH);
      const submission = await form.parse(post(boxes(day, month, year)));
      expect(submission.errors).toEqual({ dob: expect.stringMatching(message) });
      const returned = parseHtml(form.toHTML(submission));
      expect(textsOf(returned)).toEqual(boxes(day, month, year));
      expect(markedIn(returned)).toEqual(parts.map((part) => `dob.${part}`));
      expect(returned.querySelector(returned.querySelector('a').getAttribute('href')).name).toBe(`dob.${parts[0]}`);

      const page = mount(schema, BRITISH);
      typeAll(page, boxes(day, month, year));
      page.submit();
      expect(page.errors()).toEqual([submission.errors.dob]);
      expect(markedIn(page.element)).toEqual(markedIn(returned));
      page.$('[data-key=summary] a').click();
      expect(page.window.document.activeElement.name).toBe(`dob.${parts[0]}`);
    },
  );

  test('takes and gives whole dates in values and JSON', async () => {
    const page = mount([dob()], { values: { dob: '1990-03-07' } });
    expect(textsOf(page.element)).toEqual(boxes('7', '3', '1990'));
    page.form.setValues({ dob: new Date('2001-12-24') });
    expect(page.form.getValues()).toEqual({ dob: '2001-12-24' });
    page.form.setValues({ dob: null });
    expect(textsOf(page.element)).toEqual(boxes('', '', ''));
    expect((await page.form.parse({ dob: '1990-03-07' })).values).toEqual({ dob: '1990-03-07' });
    for (const wrong of ['1990-02-30', '07/03/1990', 5, {}]) {
      expect((await page.form.parse({ dob: wrong })).errors.dob).toMatch(/real date/);
    }
    expect(toJSONSchema(page.form).properties.dob).toMatchObject({ type: 'string', format: 'date' });
  });

  test('adopts a returned page with its wrong text, and clears the error once it is mended', async () => {
    const form = make([dob(), GO]);
    const html = form.toHTML(await form.parse(post(boxes('', 'Smarch', '90'))));
    expect(await htmlProblems(html)).toEqual([]);
    const page = mount([dob(), GO], {}, { html });
    expect(textsOf(page.element)).toEqual(boxes('', 'Smarch', '90'));
    expect(await axeViolations(page.window)).toEqual([]);
    typeAll(page, boxes('7', 'March', '1990'));
    expect(page.errors()).toEqual([]);
    expect(textsOf(page.element)).toEqual(boxes('7', 'March', '1990'));
  });

  test('keeps each text in its own box in a draft', async () => {
    const window = createPage();
    const first = mount([dob()], { persist: { key: 'dates' } }, { window });
    typeAll(first, boxes('', 'Smarch', '90'));
    window.dispatchEvent(new window.Event('pagehide'));
    first.form.destroy();
    const second = mount([dob()], { persist: { key: 'dates' } }, { window });
    await tick();
    expect(textsOf(second.element)).toEqual(boxes('', 'Smarch', '90'));
    second.form.destroy();
  });

  test('leaves the boxes alone when its value is handed back', () => {
    const page = mount([dob()]);
    typeAll(page, boxes('07', 'mar', '1990'));
    page.form.setValues(page.form.getValues());
    expect(textsOf(page.element)).toEqual(boxes('07', 'mar', '1990'));
  });

  test('opens a state that was saved while it was one control', async () => {
    const saved = await make([['date', 'dob']]).parse(post('dob=1990-03-07'));
    expect(textsOf(parseHtml(make([dob()]).toHTML(saved)))).toEqual(boxes('7', '3', '1990'));
  });

  test('is asked for when a condition shows it, and is in words in the review, with scripts off', async () => {
    const asks = [['checkbox', 'known', 'Known'], dob({ required: true }, { when: '{{ @known }}' })];
    const schema = [['step', 'one', 'One', asks], ['step', 'check', 'Check', {}, { review: true }, []], GO];
    const person = await visit(make(schema, BRITISH));
    person.fill({ known: true });
    await person.enter();
    person.fill(boxes('7', 'mar', '1990'));
    await person.enter();
    expect(person.text()).toContain('7 March 1990');
    expect((await person.press('Go')).values).toEqual({ known: true, dob: '1990-03-07' });
  });

  test('binds its whole value in a Semantq component, as money binds its number', () => {
    const schema = [
      [...dob(), '::dob'],
      ['money', 'fee', 'Fee', { currency: 'EUR' }, { value: 1234.5 }, '::fee'],
    ];
    const settings = { locale: 'de' };
    const source = make(schema, settings).toSemantq({ component: true, schemaImport: '/form.js' });
    const { states, type, $ } = runComponent(source, { schema, settings });
    expect(states.fq_fee.value).toBe(1234.5);
    type('#fee', '1.000');
    expect(states.fq_fee.value).toBe(1000);
    states.fq_dob.value = '1990-03-07';
    type('#dob-month', 'Mai');
    expect(states.fq_dob.value).toBe('1990-05-07');
    expect($('#dob-month').value).toBe('Mai');
  });

  test('is checked on blur only when the whole group is left', () => {
    const page = mount([dob(), ['text', 'next']], { validateOn: 'blur' });
    page.control('dob.month').focus();
    page.type('dob.month', '12');
    expect(page.window.document.activeElement.name).toBe('dob.month');
    page.control('dob.day').focus();
    expect(page.errors()).toEqual([]);
    page.control('next').focus();
    expect(page.errors()).toEqual([expect.stringMatching(/a day and a year/)]);
  });

  test('is a date to expressions and validate, and can be computed and read-only', () => {
    const page = mount([
      dob({ validate: (value) => (value === '1990-03-07' ? 'Not that day' : undefined) }),
      ['date', 'copy', 'Copy', { readonly: true }, { parts: true, value: '{{ @dob }}' }],
      GO,
    ]);
    typeAll(page, boxes('7', 'mar', '1990'));
    expect(textsOf(page.element)).toMatchObject(boxes('7', '3', '1990', 'copy'));
    expect(page.$$('[readonly]')).toHaveLength(3);
    page.submit();
    expect(page.errors()).toEqual(['Not that day']);
  });

  test('moves with its row, with scripts on and off', async () => {
    const schema = [['repeater', 'trips', 'Trips', { min: 1 }, {}, [dob()]], GO];
    const values = { trips: [{ dob: '2001-01-01' }, { dob: '2002-02-02' }] };
    const page = mount(schema, { values });
    page.type('trips[1].dob.day', 'x');
    page.$('[value^="remove:"]').click();
    expect(textsOf(page.element)).toEqual(boxes('x', '2', '2002', 'trips[0].dob'));
    const person = await visit(make(schema, { values }));
    person.fill({ 'trips[1].dob.day': '9' });
    await person.press('Remove');
    expect((await person.press('Go')).values).toEqual({ trips: [{ dob: '2002-02-09' }] });
  });

  test("shows a server's error for one of its boxes", () => {
    const page = mount([dob()]);
    page.form.setErrors({ 'dob.year': 'Too long ago' });
    expect(page.errors()).toEqual(['Too long ago']);
  });

  test('warns of a parts that is not true or false', () => {
    const warnings = [];
    make([dob({}, { parts: '{{ @x }}' }), ['date', 'b', 'B', {}, { parts: false }]], {
      onWarning: (w) => warnings.push(w.message),
    });
    expect(warnings).toEqual([expect.stringContaining('Write parts: true')]);
  });
});

describe('a custom type in parts', () => {
  const isMinutes = (text) => /^[0-5]?\d$/.test(text);
  const duration = {
    parts: ['hours', 'minutes'],
    render: ({ attributes, texts }) =>
      ['hours', 'minutes'].map((part) => ({
        tag: 'input',
        attributes: { ...attributes[part], type: 'text', value: texts[part], 'aria-label': part },
        children: [],
      })),
    decode: ({ hours, minutes }) => (isMinutes(minutes) ? Number(hours) * 60 + Number(minutes) : undefined),
    encode: (total) => ({ hours: Math.floor(total / 60), minutes: total % 60 }),
    wrongPart: ({ minutes }) => (isMinutes(minutes) ? 'hours' : 'minutes'),
  };
  const schema = [['duration', 'talk', 'Talk', { messages: { formatPartMinutes: 'Minutes go up to 59' } }], GO];
  const settings = { types: { duration } };

  test('decodes all its texts, and encodes a value into them', async () => {
    const page = mount(schema, { ...settings, values: { talk: 90 } });
    expect(textsOf(page.element)).toEqual({ 'talk.hours': '1', 'talk.minutes': '30' });
    page.type('talk.hours', '');
    expect(page.form.getValues()).toEqual({ talk: 30 });
    expect((await page.form.parse(page.posted())).values).toEqual({ talk: 30 });
    expect((await page.form.parse({ talk: 125 })).values).toEqual({ talk: 125 });
  });

  test('echoes wrong text, and marks the part that it blames', async () => {
    const person = await visit(make(schema, settings));
    person.fill({ 'talk.hours': '1', 'talk.minutes': '75' });
    expect((await person.press('Go')).errors).toEqual({ talk: 'Minutes go up to 59' });
    expect(textsOf(person.$('form'))).toEqual({ 'talk.hours': '1', 'talk.minutes': '75' });
    expect(markedIn(person.$('form'))).toEqual(['talk.minutes']);
    expect(person.$('a').getAttribute('href')).toBe('#talk-minutes');
  });

  test('marks every part for an error that is about the whole', () => {
    const page = mount(schema, { ...settings, values: { talk: 90 } });
    page.form.setErrors({ talk: 'Too long' });
    expect(markedIn(page.element)).toEqual(['talk.hours', 'talk.minutes']);
  });

  test('must have decode and encode', () => {
    expect(() => make(schema, { types: { duration: { ...duration, encode: undefined } } })).toThrow(
      /both decode and encode/,
    );
  });
});
