import * as locales from 'formique/locales';
import { describe, expect, test } from 'vitest';
import { make } from '../support/forms.js';

const errorFor = async (tuple, answer, settings) => (await make([tuple], settings).parse({ a: answer })).errors.a;
const missing = (label, settings, attributes) =>
  errorFor(['text', 'a', label, { required: true }, attributes], '', settings);
const tooLow = (label, settings, attributes) =>
  errorFor(['number', 'a', label, { min: 18 }, attributes], '1', settings);

describe('a label in an English message', () => {
  test.each([
    ['Full name', 'Enter full name'],
    ['Full name: *', 'Enter full name'],
    ['E-mail address', 'Enter e-mail address'],
    ['VAT number', 'Enter VAT number'],
    ['Company VAT number', 'Enter company VAT number'],
    ['PayPal account', 'Enter PayPal account'],
    ['National Insurance number', 'Enter National Insurance number'],
    ['Passport no.', 'Enter passport no.'],
    ['What is your passport number? *', 'Enter an answer to “What is your passport number?”'],
    ['Where do you live', 'Enter an answer to “Where do you live”'],
    ['Tell us what happened.', 'Enter an answer to “Tell us what happened”'],
  ])('%s is asked for', async (label, message) => expect(await missing(label)).toBe(message));

  test.each([
    ['Age:', 'Age must be 18 or more'],
    ['age', 'Age must be 18 or more'],
    ['iPhone count', 'iPhone count must be 18 or more'],
    ['What is your age?', 'Your answer to “What is your age?” must be 18 or more'],
  ])('%s starts a sentence', async (label, message) => expect(await tooLow(label)).toBe(message));

  test('a question is named as a question after a preposition, and as its answer after a verb', async () => {
    expect(await errorFor(['radio', 'a', 'Do you smoke?', { required: true }, {}, ['No']])).toBe(
      'Choose an option for “Do you smoke?”',
    );
    expect(await errorFor(['text', 'a', 'What is it?', { pattern: 'x' }], 'y')).toBe(
      'Enter your answer to “What is it?” in the format asked for',
    );
  });

  test('a box is named by what it says', async () => {
    const box = (attributes) => ['checkbox', 'a', 'I accept the terms', { required: true }, attributes];
    expect(await errorFor(box({}), false)).toBe('Tick the box that says “I accept the terms”');
    expect(await errorFor(box({ shortLabel: 'the terms' }), false)).toBe('Tick the box for the terms');
  });

  test('shortLabel takes its place, with a capital at the start', async () => {
    expect(await missing('How old?', {}, { shortLabel: 'your age' })).toBe('Enter your age');
    expect(await tooLow('How old?', {}, { shortLabel: 'your age' })).toBe('Your age must be 18 or more');
  });

  test('it is fitted when English is given as the language, and when a rule says a built-in phrase', async () => {
    expect(await missing('Full name', { locale: locales.en })).toBe('Enter full name');
    const validate = (value, values, { say }) => say('min', { limit: 3 });
    expect(await errorFor(['text', 'a', 'How many?', { validate }], 'x')).toBe(
      'Your answer to “How many?” must be 3 or more',
    );
  });

  test('a German noun keeps its capital where English stands in', async () =>
    expect(await missing('Vorname', { locale: 'de' })).toBe('Enter Vorname'));
});

describe('a label in a translated message', () => {
  const plain = (message) => message.replaceAll('\u00a0', ' ');

  test.each([
    ['de', 'Wie alt?', 'Beantworten Sie „Wie alt?“', 'Ihre Antwort auf „Wie alt?“ muss mindestens 18 sein'],
    ['de', 'Alter:', 'Füllen Sie „Alter“ aus', '„Alter“ muss mindestens 18 sein'],
    ['fr', 'Quel âge ?', 'Répondez à « Quel âge ? »', 'Votre réponse à « Quel âge ? » doit valoir au moins 18'],
    ['fr', 'Âge :', 'Renseignez « Âge »', '« Âge » doit valoir au moins 18'],
    ['es', '¿Qué edad?', 'Responda a «¿Qué edad?»', 'Su respuesta a «¿Qué edad?» debe ser 18 o más'],
    ['pt', 'Que idade?', 'Responda a “Que idade?”', 'Sua resposta a “Que idade?” deve ser 18 ou mais'],
    ['ar', 'كم عمرك؟', 'أجب عن «كم عمرك؟»', 'يجب ألا يقل جوابك عن «كم عمرك؟» عن 18'],
    ['zh', '您多大？', '请回答“您多大？”', '“您多大？”的回答不能小于 18'],
  ])('%s: %s', async (tag, label, whenMissing, whenTooLow) => {
    const locale = { ...locales[tag], locale: `${tag}-u-nu-latn` };
    expect(plain(await missing(label, { locale }))).toBe(whenMissing);
    expect(plain(await tooLow(label, { locale }))).toBe(whenTooLow);
  });

  test('a shortLabel with its article needs no quotation marks, unless the article would merge', async () => {
    const french = { locale: locales.fr };
    expect(await missing('Âge', french, { shortLabel: 'votre âge' })).toBe('Renseignez votre âge');
    expect(await tooLow('Âge', french, { shortLabel: 'l’âge' })).toBe('L’âge doit valoir au moins 18');
    expect(plain(await missing('Âge', french, { shortLabel: 'âge' }))).toBe('Renseignez « âge »');
    const answer = ['text', 'a', 'Nom', { validate: () => false }, { shortLabel: 'le nom' }];
    expect(plain(await errorFor(answer, 'x', french))).toBe('Vérifiez votre réponse à « le nom »');
  });
});

describe("a developer's own message", () => {
  const messages = { required: 'Missing: {label}', min: '{label} < {limit}' };

  test.each([
    ['settings.messages', { messages }],
    ['a change to English', { locale: { ...locales.en, ...messages } }],
    ['a change to a translation', { locale: { ...locales.fr, ...messages } }],
    ['a language of their own', { locale: { locale: 'nl', ...messages } }],
  ])('in %s gets the label as written, or the shortLabel', async (_, settings) => {
    expect(await missing('Full name:', settings)).toBe('Missing: Full name:');
    expect(await missing('How old?', settings)).toBe('Missing: How old?');
    expect(await tooLow('How old?', settings)).toBe('How old? < 18');
    expect(await missing('How old?', settings, { shortLabel: 'your age' })).toBe('Missing: your age');
  });

  test('in a plugin gets the label as written', async () => {
    const never = { name: 'never', summary: '', read: Boolean, suits: () => true, check: () => ({ phrase: 'never' }) };
    const plugins = [{ name: 'own', rules: [{ ...never, phrases: { never: 'Enter {label} again' } }] }];
    expect(await errorFor(['text', 'a', 'Full name', { never: true }], 'x', { plugins })).toBe('Enter Full name again');
  });

  test('for minDate or step covers the narrower phrases', async () => {
    const settings = { messages: { minDate: 'From {limit}', step: 'By {limit}' } };
    expect(await errorFor(['date', 'a', 'A', { min: '2027-01-31' }], '2020-01-01', settings)).toBe(
      'From January 31, 2027',
    );
    expect(await errorFor(['number', 'a', 'A', { step: 0.01 }], '0.001', settings)).toBe('By 0.01');
  });
});

describe('limits are in words', () => {
  test.each([
    ['number', { min: 10499.5, step: 'any' }, '1', 'en', 'A must be 10,499.5 or more'],
    ['number', { min: 10499.5, step: 'any' }, '1', 'de', 'A must be 10.499,5 or more'],
    ['number', { min: 2027 }, '1', 'en-GB', 'A must be 2027 or more'],
    ['number', { step: 0.01 }, '0.001', 'en', 'A must have at most 2 decimal places'],
    ['number', { step: 0.1, min: 0.05 }, '0.1', 'en', 'A must be in steps of 0.1'],
    ['number', { step: 10 }, '5', 'en', 'A must be in steps of 10'],
    ['number', {}, 'x', 'de', 'A must be a number, like 12 or 3,5'],
    ['date', { min: '2027-01-31' }, '2020-01-01', 'en-GB', 'A must be 31 January 2027 or later'],
    ['date', { min: '2027-01-31', step: 7 }, '2027-02-01', 'en', 'A must be in steps of 7 days'],
    ['month', { max: '1969-12' }, '2020-01', 'en', 'A must be December 1969 or earlier'],
    ['week', { min: '2026-W53' }, '2020-W01', 'en', 'A must be week 53 of 2026 or later'],
    ['week', { min: '2025-W01' }, '2020-W01', 'en', 'A must be week 1 of 2025 or later'],
    ['time', { min: '14:30' }, '09:00', 'en-GB', 'A must be 14:30 or later'],
    ['time', { step: 900 }, '09:01', 'en', 'A must be in steps of 15 minutes'],
    [
      'datetime-local',
      { min: '2027-01-31T23:30' },
      '2020-01-01T00:00',
      'en-GB',
      'A must be 31 January 2027 at 23:30 or later',
    ],
  ])('a %s with %j refuses %s in %s', async (type, rules, answer, locale, message) =>
    expect(await errorFor([type, 'a', 'A', rules], answer, { locale })).toBe(message),
  );

  test('a day takes its article', async () =>
    expect(await errorFor(['date', 'a', 'Tag', { min: '2027-01-31' }], '2020-01-01', { locale: locales.de })).toBe(
      '„Tag“ darf nicht vor dem 31. Januar 2027 liegen',
    ));
});

test.each([
  ['Enter your passport number', 'Enter your passport number'],
  ['List your previous names:', 'List your previous names'],
  ['If yes, give details', 'Enter an answer to “If yes, give details”'],
  ['Other', 'Enter an answer to “Other”'],
  ['British passport number', 'Enter British passport number'],
])('a blank "%s" gets "%s"', async (label, message) => {
  expect((await make([['text', 'a', label, { required: true }]]).parse({})).errors.a).toBe(message);
});
