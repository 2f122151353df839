import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Formique from 'formique';
import { describe, expect, test, vi } from 'vitest';
import { make } from '../support/forms.js';

const messagesOf = (form) => form.warnings.map(({ message }) => message);
const withAttributes = (attributes, type = 'text', settings = {}) => make([[type, 'a', 'A', {}, attributes]], settings);
const withOptions = (options) => make([['radio', 'a', 'A', {}, {}, options]]);
const offering = (word) => [expect.stringContaining(`Did you mean "${word}"?`)];
const SCHEMA = [['text', 'a', 'A']];

describe('attributes', () => {
  test.each(
    Object.entries({
      hnit: 'hint',
      wehn: 'when',
      requried: 'required',
      requird: 'required',
      vallue: 'value',
      placehodler: 'placeholder',
      short_label: 'shortLabel',
      max_length: 'maxlength',
      depends_on: 'dependsOn',
      help: 'hint',
      description: 'hint',
      showIf: 'when',
      defaultValue: 'value',
      isRequired: 'required',
    }),
  )('%s is taken for %s', (key, word) => {
    expect(messagesOf(withAttributes({ [key]: 'x' }))).toEqual(offering(word));
  });

  test('the warning names the place, and the attribute still goes to the control', () => {
    const form = make([['repeater', 'rows', 'Rows', { min: 1 }, {}, [['text', 'a', 'A', {}, { hnit: 'x' }]]]]);
    const message = 'Field "rows[].a" (text) has the unknown attribute "hnit". Did you mean "hint"?';
    expect(form.warnings).toEqual([{ code: 'unknown-attribute', path: 'rows[].a', message }]);
    expect(form.toHTML()).toContain('hnit="x"');
  });

  test.each([
    ...['data-hint', 'dataHint', 'aria-required', 'hx-post', 'x-hint', 'v-when', 'wire:model', 'x-on:click', 'onblur'],
    ...['part', 'form', 'list', 'size', 'is', 'autoComplete', 'className', 'minLength', 'mask', 'icon', 'results'],
  ])('%s is quiet', (key) => expect(withAttributes({ [key]: '1' }).warnings).toEqual([]));

  test('a shorthand that is left out is told its full name', () => {
    expect(messagesOf(withAttributes({ '@click': 'go()' }))).toEqual([expect.stringContaining('"x-on:click"')]);
  });

  test("a custom type may have other libraries' words, but no slips", () => {
    const types = { stars: { render: () => [] } };
    const form = withAttributes({ description: 'x', wehn: 'x' }, 'stars', { types });
    expect(messagesOf(form)).toEqual(offering('when'));
  });

  test("a plugin's attribute is known, and offered", () => {
    const plugins = [{ name: 'flags', attributes: [{ name: 'flaggable', summary: '' }] }];
    const form = withAttributes({ flaggable: true, flagable: true }, 'text', { plugins });
    expect(messagesOf(form)).toEqual(offering('flaggable'));
  });

  test('any swapped, missing or doubled letter is caught', () => {
    const words = fc.constantFrom('hint', 'when', 'value', 'required', 'placeholder', 'pattern', 'maxlength');
    fc.assert(
      fc.property(words, fc.nat(), fc.nat(2), (word, position, kind) => {
        const at = position % (word.length - 1);
        const [first, second] = word.slice(at);
        const slip = word.slice(0, at) + [second + first, second, first + first + second][kind] + word.slice(at + 2);
        fc.pre(slip !== word);
        expect(messagesOf(withAttributes({ [slip]: 'x' }))).toEqual(offering(word));
      }),
    );
  });
});

test.each(Object.entries({ regex: 'pattern', mandatory: 'required', requried: 'required', hnit: 'hint' }))(
  'the rule %s is taken for %s',
  (key, word) => expect(messagesOf(make([['text', 'a', 'A', { [key]: 'x' }]]))).toEqual(offering(word)),
);

test.each(
  Object.entries({
    phone: 'tel',
    dropdown: 'singleSelect',
    string: 'text',
    integer: 'number',
    bool: 'checkbox',
    currency: 'money',
    array: 'repeater',
    emial: 'email',
  }),
)('the type %s is taken for %s', (type, word) => expect(messagesOf(make([[type, 'a']]))).toEqual(offering(word)));

describe('options', () => {
  test.each(Object.entries({ lable: 'label', text: 'label', name: 'label', Label: 'label', selcted: 'selected' }))(
    '%s is taken for %s, once for the list',
    (key, word) => {
      const options = [1, 2].map((value) => ({ value, [key]: 'x' }));
      expect(messagesOf(withOptions(options))).toEqual(offering(word));
      expect(messagesOf(withOptions([{ id: 1, label: 'Group', options }]))).toEqual(offering(word));
    },
  );

  test('a record with other members is quiet', () => {
    const others = { id: 1, name: 'x', title: 'x', description: 'x', deleted: false, inclusive: true, level: 2 };
    expect(withOptions([{ value: 1, label: 'One', labels: [], ...others }]).warnings).toEqual([]);
  });
});

describe('settings and params', () => {
  test.each([
    [{ onSumbit() {} }, 'onSubmit'],
    [{ redirectUrl: '/' }, 'redirectURL'],
    [{ initialValues: {} }, 'values'],
    [{ persist: { key: 'k', stroage: 'local' } }, 'storage'],
    [{ limits: { row: 5 } }, 'rows'],
    [{ allow: { HTML: false } }, 'html'],
    [{ fetchOptions: { header: {} } }, 'headers'],
    [{ files: { store() {}, fnid() {}, bucket: 'b' } }, 'find'],
  ])('%o is taken for %s', (settings, word) => expect(messagesOf(make(SCHEMA, settings))).toEqual(offering(word)));

  test('an unknown setting warns, also in an update, unless a plugin declares it', () => {
    const form = make(SCHEMA, { sparkle: 1, plugins: [{ name: 'p', settings: [{ name: 'sparkle', summary: '' }] }] });
    expect(form.warnings).toEqual([]);
    form.update({ settings: { glitter: 1 } });
    expect(form.warnings).toMatchObject([{ code: 'unknown-setting', path: 'settings.glitter' }]);
  });

  test('every setting that the types have is known', () => {
    const source = readFileSync('src/types/settings.ts', 'utf8');
    const [members] = /^export interface Settings<.*?^}/ms.exec(source);
    const names = [...members.matchAll(/^ {2}(?:readonly )?(\w+)\?/gm)].map(([, name]) => name);
    expect(names).toContain('onSubmit');
    const settings = Object.fromEntries(names.filter((name) => name !== 'onWarning').map((name) => [name, null]));
    expect(make(SCHEMA, settings).warnings.filter(({ code }) => code === 'unknown-setting')).toEqual([]);
  });

  test('a misspelt param warns, and open ones do not', () => {
    const params = { mehtod: 'post', 'hx-post': '/', onsubmit() {}, onSubmit: 'save', accept_charset: 'utf-8' };
    expect(messagesOf(make(SCHEMA, {}, params))).toEqual(offering('method'));
  });

  test('a param among the settings gets the right call', () => {
    const call = 'new Formique({ action }, schema, settings)';
    expect(messagesOf(make(SCHEMA, { action: '/' }))).toEqual([expect.stringContaining(call)]);
  });

  test.each([{ theme: 'dark' }, { values: { a: 'x' } }, { onSubmit() {} }])(
    '%o among the params gets the right call',
    (params) => {
      const call = `new Formique(params, schema, { ${Object.keys(params)} })`;
      expect(messagesOf(make(SCHEMA, {}, params))).toEqual([expect.stringContaining(call)]);
    },
  );

  test("the later Formique's call is pointed to its entry, and no secret or code is written", () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const settings = { recaptchaSecretKey: 'HUSH', apiKey: 'HUSH', sendTo: 'HUSH', onSubmit: () => 'HUSH' };
    const form = new Formique(SCHEMA, settings, { action: '/' });
    warn.mockRestore();
    expect(messagesOf(form)).toContainEqual(expect.stringContaining('"formique/semantq"'));
    expect(form.toHTML()).not.toContain('HUSH');
  });

  test('parse and toHTML warn of a misspelt option, and take a submission or a state', async () => {
    const form = make(SCHEMA);
    const submission = await form.parse({}, { values: {}, context: 1 });
    form.toHTML(submission);
    form.toHTML(submission.state);
    expect(form.warnings).toEqual([]);
    await form.parse({}, { initialValues: {} });
    form.toHTML({ erors: {} });
    expect(messagesOf(form)).toEqual([...offering('values'), ...offering('errors')]);
  });
});

describe('values', () => {
  test.each([
    [{ method: 'psot' }, {}, 'Did you mean "post"?'],
    [{ url: '/join' }, {}, 'Did you mean "action"?'],
    [{}, { theme: 'drak' }, 'Did you mean "dark"?'],
    [{}, { validateOn: 'change' }, 'Use one of submit, blur, input.'],
    [{}, { persist: { key: 'a', storage: 'localStorage' } }, 'Use one of session, local.'],
    [{}, { onSubmit: 'save' }, 'Give it a function.'],
  ])('%o and %o are warned of', (params, settings, remedy) => {
    expect(messagesOf(make(SCHEMA, settings, params))).toEqual([expect.stringContaining(remedy)]);
  });

  test('a method in capitals is quiet', () => {
    expect(messagesOf(make(SCHEMA, {}, { method: 'POST' }))).toEqual([]);
  });

  test('a misspelt condition, and a rule of another type, name what to write', () => {
    const dependent = make([...SCHEMA, ['text', 'b', 'B', {}, { dependsOn: 'a', conditon: 'yes' }]]);
    expect(messagesOf(dependent)).toEqual(offering('condition'));
    expect(messagesOf(make([['text', 'a', 'A', { min: 3 }]]))).toEqual(offering('minlength'));
    expect(messagesOf(make([['singleSelect', 'a', 'A', { multiple: true }, {}, ['x']]]))[0]).toMatch('multipleSelect');
  });

  test('loaded rows that have an id and no value are warned of', async () => {
    const form = make([['singleSelect', 'a', 'A', {}, {}, async () => [{ id: 7, label: 'Seven' }]]]);
    await form.prepare();
    expect(messagesOf(form)).toEqual([expect.stringContaining('"id" and no "value"')]);
  });
});
