import { de } from 'formique/locales';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { make, mount, parseHtml, post } from '../support/forms.js';

const parse = (type, text, rules, settings) => make([[type, 'a', 'A', rules]], settings).parse(post({ a: text }));
const controlOf = (form, shown) => parseHtml(form.toHTML(shown)).querySelector('[name=a]');

describe('numbers', () => {
  const TOO_LONG = 'A has too many digits to be kept exactly. Enter a shorter number';
  const any = { step: 'any' };
  const parseJson = (type, json) => make([[type, 'a', 'A', any]]).parse(JSON.parse(`{"a":${json}}`));

  test.each(['9007199254740993', '-9007199254740993', '0.12345678901234567891', '1e400', '1e-400', '3e-324'])(
    '%s would become another number, and is refused',
    async (text) => {
      const { errors, values } = await parse('number', text, any);
      expect(errors).toEqual({ a: TOO_LONG });
      expect(values).toEqual({});
    },
  );

  test.each([
    ...['0.1', '1.50', '1e3', '007', '.5', '0e999', '1.10000000000000000000', '0.30000000000000004'],
    ...['9007199254740991', '9007199254740992', '6.022E23', '1.7976931348623157e308', '5e-324'],
  ])('%s is kept', async (text) => {
    const { errors, values } = await parse('number', text, any);
    expect(errors).toEqual({});
    expect(values).toEqual({ a: Number(text) });
  });

  test('a mounted form refuses the same, and keeps the text', async () => {
    const { form, type, control } = mount([['number', 'a', 'A']]);
    type('a', '9007199254740993');
    expect((await form.validate()).errors).toEqual({ a: TOO_LONG });
    expect(control('a').value).toBe('9007199254740993');
  });

  test('digits after a decimal comma count', async () => {
    const { errors } = await parse('number', '0,12345678901234567891', any, { locale: de });
    expect(errors.a).toContain('zu viele Stellen');
  });

  test.each(['9007199254740993', '-10000000000000001', '123456789012345678901234567890'])(
    'the JSON number %s is refused',
    async (json) => {
      const { errors, values } = await parseJson('number', json);
      expect(errors).toEqual({ a: TOO_LONG });
      expect(values).toEqual({});
      expect((await parseJson('hidden', json)).valid).toBe(false);
    },
  );

  test.each(['9007199254740991', '0.30000000000000004', '6.022e23'])('the JSON number %s is kept', async (json) => {
    expect(await parseJson('number', json)).toMatchObject({ valid: true, values: { a: Number(json) } });
  });
});

describe('email addresses', () => {
  test.each([
    ['a@müller.de', 'a@xn--mller-kva.de'],
    ['Ab@MÜLLER.De', 'Ab@xn--mller-kva.de'],
    ['a@mu\u0308ller.de', 'a@xn--mller-kva.de'],
    ['a@例え。jp', 'a@xn--r8jz45g.jp'],
    ['a@müller.1', 'a@xn--mller-kva.1'],
    ['a@müller.de, B@Example.COM', 'a@xn--mller-kva.de,B@Example.COM'],
  ])('%s is %s', async (text, a) => {
    expect(await parse('email', text, { multiple: true })).toMatchObject({ valid: true, values: { a } });
  });

  test.each(['ü@a.de', 'a@ü.de/x', 'a@ü.de:80', 'a@b@ü.de', 'a@ü%41.de', 'a@ü\t.de', 'a@ü..de', 'müller.de'])(
    '%j is refused',
    async (text) => {
      expect((await parse('email', text)).errors.a).toContain('must be an email address');
    },
  );
});

describe('dates and times that are typed', () => {
  test.each([
    ['month', '2024-3', '2024-03'],
    ['month', '2024-03 ', '2024-03'],
    ['month', '2024/3', '2024-03'],
    ['month', '3/2024', '2024-03'],
    ['month', '２０２４－０３', '2024-03'],
    ['week', '2024-w05', '2024-W05'],
    ['week', '2024-W5', '2024-W05'],
    ['week', ' 2024w5', '2024-W05'],
    ['time', '9:30 ', '09:30'],
    ['date', ' 2024-03-01 ', '2024-03-01'],
    ['datetime-local', '2024-3-1 9:30', '2024-03-01T09:30'],
    ['datetime-local', '2024-03-01 09:30', '2024-03-01 09:30'],
  ])('a %s of %j is %s', async (type, text, a) => {
    expect(await parse(type, text)).toMatchObject({ valid: true, values: { a } });
  });

  test.each([
    ['month', '2024-13'],
    ['month', '24-3'],
    ['month', '2024-3-1'],
    ['week', '2024-w53'],
    ['week', '2024-5'],
    ['time', '9:5'],
    ['datetime-local', '2024-3-1 9:30 pm'],
  ])('a %s of %j is refused, and comes back as typed', async (type, text) => {
    const form = make([[type, 'a']]);
    const submission = await form.parse(post({ a: text }));
    expect(submission.valid).toBe(false);
    expect(controlOf(form, submission).value).toBe(text);
  });

  test('the bounds hold for what was meant', async () => {
    expect((await parse('month', '2024-3', { min: '2024-04' })).errors).toEqual({ a: 'A must be April 2024 or later' });
  });

  test('a plain box is not rewritten while the person types', () => {
    const { form, type, control } = mount([['month', 'a']]);
    control('a').type = 'text';
    type('a', '2024-1');
    expect(form.getValues()).toEqual({ a: '2024-01' });
    expect(control('a').value).toBe('2024-1');
  });

  test('the box shows its format, unless the schema has a placeholder', () => {
    expect(controlOf(make([['month', 'a']])).placeholder).toBe('YYYY-MM');
    expect(controlOf(make([['week', 'a']], { locale: de })).placeholder).toBe('JJJJ-Www');
    expect(controlOf(make([['month', 'a', 'A', {}, { placeholder: 'Month' }]])).placeholder).toBe('Month');
  });
});

describe('timestamps', () => {
  afterEach(() => vi.restoreAllMocks());
  const MIDNIGHT = '2027-03-01T00:00:00.000Z';
  const loaded = (type, a) => make([[type, 'a']], { values: { a } }).getValues().a;
  const inZone = (hours) => vi.spyOn(Date.prototype, 'getTimezoneOffset').mockReturnValue(-hours * 60);

  test.each([
    ['date', MIDNIGHT, 0, '2027-03-01'],
    ['date', MIDNIGHT, -8, '2027-03-01'],
    ['date', '2027-02-28T23:00:00Z', 1, '2027-03-01'],
    ['date', '2027-03-01T00:00:00+01:00', 1, '2027-03-01'],
    ['month', MIDNIGHT, -8, '2027-03'],
    ['week', MIDNIGHT, -8, '2027-W09'],
    ['week', '2027-01-01T12:00:00Z', 0, '2026-W53'],
    ['week', '2024-12-30T12:00:00Z', 0, '2025-W01'],
    ['time', MIDNIGHT, -8, '16:00'],
    ['datetime-local', MIDNIGHT, 1, '2027-03-01T01:00'],
  ])('a %s given %s at UTC%i is %s, as text and as a Date', (type, text, hours, expected) => {
    inZone(hours);
    expect(loaded(type, text)).toBe(expected);
    expect(loaded(type, new Date(text))).toBe(expected);
  });

  test('one without a zone is read as it is written', () => {
    inZone(-5);
    expect(loaded('date', '2027-02-28 19:00:00')).toBe('2027-02-28');
    expect(loaded('datetime-local', '2027-02-28T19:00:30')).toBe('2027-02-28T19:00:30');
  });

  test('a day that does not exist is not moved to another', () => {
    expect(loaded('date', '2027-02-30T00:00:00Z')).toBeUndefined();
  });

  test('one may be a default or a bound', () => {
    const control = controlOf(make([['date', 'a', 'A', { min: MIDNIGHT }, { value: MIDNIGHT }]]));
    expect(control).toMatchObject({ type: 'date', min: '2027-03-01', value: '2027-03-01' });
  });

  test.each([post({ a: MIDNIGHT }), { a: MIDNIGHT }])(
    'one that is posted is refused, and comes back',
    async (input) => {
      const form = make([['date', 'a']]);
      const submission = await form.parse(input);
      expect(submission.valid).toBe(false);
      expect(controlOf(form, submission).value).toBe(MIDNIGHT);
    },
  );
});
