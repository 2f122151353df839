import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Main from 'formique';
import Formique, { Formique as Named } from 'formique/semantq';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { propertiesFor } from '../../src/integrations/semantq/colours.js';
import { THEMES } from '../../src/integrations/semantq/theme.js';
import { createPage, htmlProblems, parseHtml } from '../support/forms.js';

const NAME = ['text', 'name', 'Name', { required: true }, { value: 'Ada' }];
const GO = ['submit', 'go', 'Go'];
const SENDS = { submitOnPage: true };
const ACTION = { action: '/join' };

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** Calls the constructor in a page whose `fetch` is a mock. */
function open(schema, second = {}, third = {}, { prepare, reply = () => Response.json({}) } = {}) {
  const window = createPage();
  const { document } = window;
  const fetch = vi.fn(async () => reply());
  Object.defineProperty(document, 'readyState', { value: 'complete', configurable: true });
  prepare?.(document);
  vi.stubGlobal('document', document);
  vi.stubGlobal('fetch', fetch);
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const form = new Formique(schema, second, third);
  const $ = (selector) => document.querySelector(selector);
  return {
    form,
    window,
    fetch,
    $,
    messages: () => form.warnings.map(({ message }) => message).join('\n'),
    body: () => JSON.parse(fetch.mock.calls[0][1].body),
    async type(name, text) {
      $(`[name="${name}"]`).value = text;
      $(`[name="${name}"]`).dispatchEvent(new window.Event('input', { bubbles: true }));
      await Promise.resolve();
    },
    async send() {
      $('form').requestSubmit();
      await vi.waitUntil(() => $('.form-success,.form-failed,.form-error'), { interval: 2, timeout: 10_000 });
    },
  };
}

describe('the constructor', () => {
  test('mounts, and has the methods of the main class', () => {
    const { form, $ } = open([NAME, GO]);
    expect(Named).toBe(Formique);
    expect(form).toBeInstanceOf(Main);
    expect($('#formique.formique.light-theme #name-block input').value).toBe('Ada');
    expect(form.getValues()).toEqual({ name: 'Ada' });
    expect(form.warnings).toEqual([]);
  });

  test('takes the settings and the params in either order, and no setting becomes markup', () => {
    const settings = { theme: 'pink', submitOnPage: true, recaptchaSecretKey: 'hush', sendTo: ['hush@example.org'] };
    const params = { action: '/join', id: 'join', method: 'POST' };
    const keys = (object) => fc.subarray(Object.entries(object)).map(Object.fromEntries);
    const html = (...rest) => new Formique([NAME], ...rest).toHTML();
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    fc.assert(
      fc.property(keys(settings), keys(params), (some, others) => {
        expect(html(others, some)).toBe(html(some, others));
        expect(html({ ...some, ...others })).toBe(html(some, others));
        expect(html({}, { ...some, ...others })).not.toMatch(/hush|pink|submitonpage/i);
      }),
      { numRuns: 30 },
    );
    expect(parseHtml(html({ 'hx-boost': 'true' }, settings)).firstChild.getAttribute('hx-boost')).toBe('true');
  });

  test.each(['formContainerId', 'containerId'])('%s names the container, which keeps its own class', (key) => {
    const prepare = (document) => document.body.insertAdjacentHTML('beforeend', '<p id="1 a" class="width-half">');
    const { $, form } = open([NAME], { [key]: '1 a', formContainerStyle: 'padding: 3px' }, {}, { prepare });
    expect($('.width-half.formique > form')).not.toBeNull();
    expect($('.width-half').style.padding).toBe('3px');
    form.destroy();
    expect($('.width-half').outerHTML).toBe('<p id="1 a" class="width-half" style=""></p>');
  });

  test('warns of a missing container, and can be mounted later', () => {
    const { form, $ } = open([NAME], { formContainerId: 'nowhere' });
    expect(form.warnings).toMatchObject([{ code: 'no-container', message: expect.stringContaining('#nowhere') }]);
    form.mount('#formique');
    expect($('.light-theme input')).not.toBeNull();
  });

  test('waits for a page that is still loading', () => {
    const setState = (document, value) => Object.defineProperty(document, 'readyState', { value });
    const prepare = (document) => setState(document, 'loading');
    const { form, $, window } = open([NAME], { formContainerId: 'late' }, {}, { prepare });
    $('main').insertAdjacentHTML('beforeend', '<div id="late"></div>');
    setState(window.document, 'interactive');
    window.document.dispatchEvent(new window.Event('readystatechange'));
    expect($('#late input')).not.toBeNull();
    expect(form.warnings).toEqual([]);
  });

  test('on a server it mounts nothing, and renders and parses', async () => {
    const form = new Formique([['html', 'h2', 'Join'], ['html', 'hr'], NAME, GO], SENDS, { ...ACTION, laravel: true });
    expect(await htmlProblems(form.toHTML())).toEqual([]);
    expect(await form.parse({ name: 'Bo' })).toMatchObject({ valid: true, values: { name: 'Bo' } });
    expect(form.warnings).toEqual([]);
  });

  test('a misspelt setting gets the likely word', () =>
    expect(open([NAME], { themeColour: '#900' }).messages()).toContain('Did you mean "themeColor"?'));

  test('refuses the text language with the remedy', () =>
    expect(() => new Formique('@form: contact\n- name')).toThrow(/@form text.*array of tuples/));

  test('update takes the later settings and tuples, and keeps the answers', async () => {
    const { form, $, type, send, body } = open([NAME, GO], { themeColor: '#900' });
    await type('name', 'Bo');
    const settings = { themeColor: undefined, theme: 'dark', ...SENDS };
    form.update({ schema: [['html', 'h3', 'Hi'], NAME, GO], settings, params: ACTION });
    expect($('#formique').className).toBe('formique dark-theme');
    expect($('#formique').style.cssText).toBe('');
    expect($('h3').textContent).toBe('Hi');
    await send();
    expect(body()).toEqual({ formData: { name: 'Bo' } });
  });

  test('a second form in a container has only its own theme', () => {
    const { form, $ } = open([NAME], { theme: 'pink' });
    new Formique([NAME], { theme: 'green' });
    form.destroy();
    expect($('#formique').className).toBe('formique green-theme');
  });

  test('the framework semantq chooses the notation, and another is warned of', () => {
    const schema = [['text', 'a', 'A', {}, { onchange: 'check' }]];
    expect(open(schema, { framework: 'semantq' }).form.renderFormHTML()).toContain('@change={check}');
    expect(open(schema, { framework: 'tailwind' }).messages()).toMatch(/does nothing.*transform/);
  });
});

describe('fields', () => {
  const RADIO = ['radio', 'size', 'Size', { required: true }, {}, ['block', 'slab']];

  test('a required label has an asterisk, and a choice still says "required" to a screen reader', () => {
    const { $ } = open([NAME, RADIO]);
    expect($('label').textContent).toBe('Name *');
    expect($('legend [aria-hidden]').textContent).toBe('*');
    expect($('legend .form-sr-only').textContent).toBe(' (required)');
    expect($('#size-block').value).toBe('block');
    expect($('fieldset').id).not.toBe('size-block');
  });

  test('the asterisk can be changed, removed, or give way to our marker', () => {
    expect(open([NAME], { asteriskHtml: '<b>!</b>' }).$('label b').textContent).toBe('!');
    expect(open([NAME], { requiredFieldIndicator: false }).$('label').textContent).toBe('Name');
    expect(open([NAME], { marker: 'required' }).$('label').textContent).toBe('Name (required)');
  });

  test('a label is the placeholder of a text field that has none', () => {
    const schema = [NAME, ['email', 'mail', 'Mail', { placeholder: 'a@b' }], ['number', 'age', 'Age']];
    const { $ } = open(schema);
    expect($('#name').placeholder).toBe('Name');
    expect($('#mail').placeholder).toBe('a@b');
    expect($('#age').placeholder).toBe('');
    expect(open(schema, { placeholders: false }).$('#name').placeholder).toBe('');
  });

  test('the name of an html field is its tag, at any depth', () => {
    const heading = ['html', 'h3', 'A <i>title</i>', {}, { class: 'big' }];
    const { $, form } = open([
      heading,
      heading,
      ['group', 'g', 'G', [['html', 'p', 'Text'], NAME]],
      ['html', 'intro', 'Hi'],
    ]);
    expect($('h3.big + h3.big i').textContent).toBe('title');
    expect($('fieldset p').textContent).toBe('Text');
    expect($('div[data-field=intro]').textContent).toBe('Hi');
    expect(form.warnings).toEqual([]);
  });

  test('an empty flag is on, and a value may stand among the rules', () => {
    const { $ } = open([
      ['email', 'a', 'A', { required: '' }, { disabled: '', readonly: '' }],
      ['hidden', 'b', '', { value: '7' }],
    ]);
    expect($('#a')).toMatchObject({ disabled: true, readOnly: true, required: true });
    expect($('#b').value).toBe('7');
  });

  test('a function condition gets lower-case text, also in a row', async () => {
    const role = ['text', 'role', 'Role', {}, { dependents: ['topic'] }];
    const topic = ['text', 'topic', 'Topic', {}, { dependsOn: 'role', condition: (text) => text.startsWith('speak') }];
    const { $, type, form } = open([['repeater', 'people', 'People', {}, { minRows: 1 }, [role, topic]]]);
    expect($('[name="people[0].topic"]').disabled).toBe(true);
    await type('people[0].role', 'SPEAKER');
    expect($('[name="people[0].topic"]').disabled).toBe(false);
    expect(form.warnings).toEqual([]);
  });

  const LISTS = [
    { id: 'stone-fruit', label: 'Stone fruit', options: [{ value: 'plum', label: 'Plum' }] },
    { id: 'nuts', label: 'Nuts', options: ['pecan'] },
  ];

  test.each([
    ['six', ['dynamicSingleSelect', 'food', 'Kind-Food', { required: true }, {}, LISTS], 'Food *'],
    [
      'seven',
      ['dynamicSingleSelect', 'food', 'Kind', { required: true }, {}, ['Stone Fruit', 'Nuts'], LISTS],
      'Stone fruit *',
    ],
  ])("a cascade of %s slots posts its second choice under the category's id", async (_, tuple, label) => {
    const { $, type, send, body, form } = open([tuple, GO], SENDS, ACTION);
    await type('food', 'nuts');
    await type('nuts', 'pecan');
    await type('food', 'stone-fruit');
    await type('stone-fruit', 'plum');
    expect($('[for=food]').textContent).toBe('Kind * (required)');
    expect($('[for=stone-fruit]').textContent).toBe(`${label} (required)`);
    await send();
    expect(body().formData).toEqual({ food: 'stone-fruit', 'stone-fruit': 'plum', nuts: '' });
    expect(form.warnings).toEqual([]);
  });

  test('two cascades with the same categories keep their answers apart', () => {
    const { $, messages } = open(['a', 'b'].map((name) => ['dynamicSingleSelect', name, 'Food', {}, {}, LISTS]));
    expect($('[name=b-nuts]')).not.toBeNull();
    expect(messages()).toContain('posted as "b-nuts"');
  });
});

describe('sending', () => {
  test("a validator's error for formData.name lands on that field", async () => {
    const reply = () => Response.json({ errors: { 'formData.name': ['Taken'] } }, { status: 422 });
    const { send, $ } = open([NAME, GO], SENDS, ACTION, { reply });
    await send();
    expect($('[data-field=name] .form-error').textContent).toMatch('Taken');
  });

  test('the body is { formData }, with texts, every tick and rows as lists, and no setting', async () => {
    const schema = [
      ['number', 'age', 'Age', {}, { value: 7 }],
      ['checkbox', 'one', 'One', {}, {}, [{ value: 'a', selected: true }, 'b']],
      ['checkbox', 'two', 'Two', {}, {}, ['a', 'b'].map((value) => ({ value, selected: true }))],
      ['repeater', 'rows', 'Rows', {}, { minRows: 1 }, [NAME, ['repeater', 'tags', 'Tags', {}, { minRows: 0 }, NAME]]],
      [
        'repeater',
        'sizes',
        'Sizes',
        {},
        { minRows: 1 },
        ['singleSelect', 'size', 'Size', {}, {}, [{ value: 's', selected: true }]],
      ],
      GO,
    ];
    const settings = { ...SENDS, recaptchaSecretKey: 'hush', values: { rows: [{ name: 'Ada', tags: [] }] } };
    const { send, body, fetch, $ } = open(schema, settings, ACTION);
    await send();
    expect(body()).toEqual({
      formData: { age: '7', one: 'a', two: ['a', 'b'], rows: [{ name: 'Ada', tags: [] }], sizes: [{ size: 's' }] },
    });
    expect(fetch).toHaveBeenCalledExactlyOnceWith('http://127.0.0.1/join', expect.objectContaining({ method: 'POST' }));
    expect(JSON.stringify(fetch.mock.calls)).not.toContain('hush');
    expect($('.form-success').textContent).toContain('Thank you');
  });

  test('successMessage is markup, unless allow.html forbids it', async () => {
    const settings = { ...SENDS, successMessage: '<h2>Done</h2>' };
    const raw = open([NAME, GO], settings, ACTION);
    await raw.send();
    expect(raw.$('.form-success h2').textContent).toBe('Done');
    expect(raw.window.document.activeElement).toBe(raw.$('.form-success'));
    const plain = open([NAME, GO], { ...settings, allow: { html: false } }, ACTION);
    await plain.send();
    expect(plain.$('.form-success').textContent).toBe('<h2>Done</h2>');
  });

  test.each([
    ['an error', () => new Response('', { status: 500 })],
    ['a page', () => new Response('<p>Sign in', { headers: { 'content-type': 'text/html' } })],
    ['a refusal', () => Response.json({ success: false })],
    ['no network', () => Promise.reject(new TypeError('offline'))],
  ])('after %s the form shows errorMessage and keeps its answers', async (_, reply) => {
    const { send, $ } = open([NAME, GO], { ...SENDS, errorMessage: 'Oh no' }, ACTION, { reply });
    await send();
    expect($('.form-failed').textContent).toBe('Oh no');
    expect($('#name').value).toBe('Ada');
  });

  test.each([200, 422])('errors in a reply with the status %i land on their fields', async (status) => {
    const reply = () => Response.json({ errors: { name: ['Taken'] } }, { status });
    const { send, $ } = open([NAME, GO], SENDS, ACTION, { reply });
    await send();
    expect($('#name-block .form-error').textContent).toContain('Taken');
  });

  test.each([
    [{ submitOnPage: true }, {}, /has no action/],
    [{ submitOnPage: 'json' }, {}, /has no action/],
    [{ submitMode: 'email', sendTo: ['a@example.org'] }, ACTION, /no hosted mail/],
    [{ submitMode: 'rsvp', submitOnPage: true }, {}, /no hosted mail/],
  ])('with %j and %j nothing is sent and nobody is thanked', async (settings, params, warning) => {
    const { send, fetch, $, messages } = open([NAME, GO], { ...settings, successMessage: 'Thanks' }, params);
    expect(messages()).toMatch(warning);
    await send();
    expect(fetch).not.toHaveBeenCalled();
    expect($('.form-failed').textContent).toContain('could not be sent');
  });

  test("without an action the page stays, and a listener of the page's own may send the form", () => {
    const { $, form, window } = open([NAME, GO]);
    const event = new window.SubmitEvent('submit', { bubbles: true, cancelable: true });
    $('form').dispatchEvent(event);
    expect(event.defaultPrevented).toBe(true);
    expect(form.warnings).toMatchObject([{ code: 'no-action' }]);
    const taken = open([NAME, GO], {}, { id: 'join' });
    const listener = vi.fn((event) => event.preventDefault());
    taken.$('#join').addEventListener('submit', listener);
    taken.$('#go').click();
    expect(listener).toHaveBeenCalledOnce();
    expect(taken.form.warnings).toEqual([]);
  });

  test('a form with steps sends the answers of every step, and nothing of its own', async () => {
    const steps = [
      ['step', 'one', 'One', [NAME]],
      ['step', 'two', 'Two', [['text', 'town', 'Town'], GO]],
    ];
    const { form, type, send, body } = open(steps, SENDS, ACTION);
    form.goTo('two');
    await type('town', 'Ely');
    await send();
    expect(body()).toEqual({ formData: { name: 'Ada', town: 'Ely' } });
  });

  test('a chosen file is not lost in JSON', async () => {
    const { $, window, send, fetch, form } = open([NAME, GO], SENDS, ACTION);
    window.FormData = class extends window.FormData {
      constructor(...given) {
        super(...given);
        this.append('cv', new window.File(['text'], 'cv.txt'));
      }
    };
    await send();
    expect(fetch.mock.calls[0][1].body.get('cv').name).toBe('cv.txt');
    expect(form.warnings).toMatchObject([{ code: 'file-in-json' }]);
    expect($('.form-success')).not.toBeNull();
  });

  test("our own onSubmit and 'json' work", async () => {
    const onSubmit = vi.fn();
    await open([NAME, GO], { onSubmit, successMessage: 'Done' }).send();
    expect(onSubmit).toHaveBeenCalledWith({ name: 'Ada' }, expect.anything());
    const { send, body } = open([NAME, GO], { submitOnPage: 'json', successMessage: 'Done' }, ACTION);
    await send();
    expect(body()).toEqual({ name: 'Ada' });
  });

  test('reCAPTCHA is left out with a warning, and its secret is in no message', () => {
    const field = ['recaptcha', 'robot', 'Robot', {}, { siteKey: 'site' }];
    const { messages, $ } = open([field, GO], { recaptchaSecretKey: 'hush' });
    expect(messages()).toMatch(/field is left out[^]*replace the key/);
    expect(messages() + $('body').innerHTML).not.toContain('hush');
  });

  test("laravel sends the page's present token, in the form and in a header", async () => {
    const prepare = (document) =>
      document.head.insertAdjacentHTML('beforeend', '<meta name="csrf-token" content="one">');
    const { $, send, body, fetch, form } = open([NAME, GO], SENDS, { ...ACTION, laravel: true }, { prepare });
    expect($('form [name=_token]').value).toBe('one');
    expect($('form').hasAttribute('laravel')).toBe(false);
    $('[name=csrf-token]').content = 'two';
    await send();
    expect(body().formData).toEqual({ name: 'Ada', _token: 'two' });
    expect(fetch.mock.calls[0][1].headers['x-csrf-token']).toBe('two');
    expect(form.warnings).toEqual([]);
  });

  test('laravel warns where the page has no token', () =>
    expect(open([NAME], {}, { laravel: true }).form.warnings).toMatchObject([{ code: 'no-token' }]));
});

describe('themes', () => {
  const channels = (hex) => [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16) / 255);
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const luminance = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
  const ratio = (...pair) => {
    const [dark, light] = pair.map(luminance).sort((a, b) => a - b);
    return (light + 0.05) / (dark + 0.05);
  };
  /** The ground of a notice and of a read-only control. */
  const tinted = (ground) => ground.map((value, index) => value * 0.9 + channels('#808898')[index] * 0.1);
  const rules = readFileSync('formique-themes.css', 'utf8').split('\n}');

  function coloursOf(theme) {
    const css = rules.filter((rule) => rule.includes(`.${theme}-theme`) || rule.includes('[class*=')).join('');
    const given = Object.fromEntries(
      [...css.matchAll(/--_theme-([\w-]+): (.+);/g)].map(([, key, value]) => [key, value]),
    );
    const read = (key) => (given[key].startsWith('#') ? channels(given[key]) : read(given[key].slice(13, -1)));
    return read;
  }

  test.each(THEMES)('%s has the contrast that AA asks for', (theme) => {
    const colour = coloursOf(theme);
    for (const ground of [colour('background'), tinted(colour('background'))]) {
      for (const key of ['text', 'muted', 'error', 'accent'])
        expect(ratio(colour(key), ground), key).toBeGreaterThan(4.5);
      expect(ratio(colour('border'), ground)).toBeGreaterThan(3);
    }
    expect(ratio(colour('accent'), colour('on-accent'))).toBeGreaterThan(4.5);
    expect(ratio(colour('button'), colour('on-button'))).toBeGreaterThan(4.5);
  });

  test('any themeColor is the colour of the button, and gives text and focus rings their contrast', () => {
    const hex = fc.integer({ min: 0, max: 0xffffff }).map((number) => `#${number.toString(16).padStart(6, '0')}`);
    const ground = tinted(coloursOf('light')('background'));
    fc.assert(
      fc.property(hex, (colour) => {
        const properties = propertiesFor(colour);
        expect(properties['--formique-btn-bg']).toBe(colour);
        expect(ratio(channels(colour), channels(properties['--formique-btn-text']))).toBeGreaterThanOrEqual(4.5);
        expect(ratio(channels(properties['--formique-focus-color']), ground)).toBeGreaterThanOrEqual(4.5);
      }),
      { numRuns: 500 },
    );
  });

  test('themeColor wins over theme', () => {
    const { $ } = open([NAME], { theme: 'dark', themeColor: '#F00' });
    expect($('#formique').dataset.theme).toBe('light');
    expect($('#formique').style.getPropertyValue('--formique-btn-bg')).toBe('#ff0000');
  });

  test('an unknown theme or colour gives the light theme and a warning', () => {
    const { $, messages } = open([NAME], { theme: 'pnik', themeColor: 'red;' });
    expect($('#formique').className).toBe('formique light-theme');
    expect(messages()).toMatch(/hex colour[^]*no theme "pnik".*pink/);
  });

  test('disableStyles leaves the container as it is', () =>
    expect(open([NAME], { disableStyles: true, theme: 'pink' }).$('#formique').getAttributeNames()).toEqual(['id']));
});
