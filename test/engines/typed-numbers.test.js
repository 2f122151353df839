// Real keys in each engine's own number control. The browser speaks English, whatever the form does.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { handle } from '../../examples/app.mjs';
import { listen } from '../support/browser.js';
import { ENGINES } from '../support/engines.js';
import { make, post } from '../support/forms.js';
import { blankPage } from '../support/site.js';

const SCHEMA = [
  ['number', 'n', 'Amount', { step: 'any' }],
  ['text', 'other'],
];
const SEPARATOR = /could be misread/;
const NO_NUMBER = /must be a number/;

function serve(request, response) {
  if (request.url !== '/blank') return handle(request, response);
  response.writeHead(200, { 'content-type': 'text/html' }).end(blankPage());
}

describe.each(Object.keys(ENGINES))('in %s', (engine) => {
  let browser, server;
  beforeAll(async () => {
    server = await listen(serve);
    browser = await ENGINES[engine]();
    await browser.open(`${server.origin}/blank`);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  function start(settings, pageLanguage = 'en') {
    return browser.evaluate(`(() => {
      window.form?.destroy();
      document.documentElement.lang = '${pageLanguage}';
      window.form = new Formique({}, ${JSON.stringify(SCHEMA)}, ${JSON.stringify(settings)});
      form.mount();
      window.heard = [];
      n.addEventListener('input', () => heard.push(n.value));
      n.addEventListener('change', () => heard.push('change'));
      n.focus();
    })()`);
  }

  async function press(...keys) {
    for (const key of keys) await browser.press(key);
  }

  const outcome = () =>
    browser.evaluate(`(async () => {
      const control = { shown: n.value, type: n.type, posted: new FormData(n.form).get('n') };
      const { values, errors } = await form.validate();
      return { ...control, value: values.n ?? null, message: errors.n ?? null };
    })()`);

  async function expectServerToAgree(locale, { posted, value, message }) {
    const { values, errors } = await make(SCHEMA, { locale }).parse(post({ n: posted }));
    expect({ value: values.n ?? null, message: errors.n ?? null }).toEqual({ value, message });
  }

  test.each([
    ['en', '1,250', 1250],
    ['de', '1.000,50', 1000.5],
    ['de', '1.000', 1000],
    ['de', '1,234', 1.234],
    ['fr', '1 000,5', 1000.5],
    ['ar', '٤٢', 42],
  ])('%s: %s stays in view, is %d, and is posted as a number control would', async (locale, text, value) => {
    await start({ locale });
    await browser.type('#n', text);
    const result = await outcome();
    expect(result).toMatchObject({ shown: text, value, message: null });
    expect(Number(result.posted)).toBe(value);
    await expectServerToAgree(locale, result);
  });

  test.each([
    ['en', '12,50', SEPARATOR],
    ['en', '1.2.3', SEPARATOR],
    ['en', '1..5', SEPARATOR],
    ['fr', '1.000', SEPARATOR],
    ['en', '12k', NO_NUMBER],
    ['en', '1-2', NO_NUMBER],
    ['en', '--2', NO_NUMBER],
  ])('%s: %s stays in view and gets a message', async (locale, text, message) => {
    await start({ locale });
    await browser.type('#n', text);
    const result = await outcome();
    expect(result).toMatchObject({ shown: text, value: null, message: expect.stringMatching(message) });
    await expectServerToAgree(locale, result);
  });

  test('a plain number stays in a number control', async () => {
    await start({});
    await browser.type('#n', '-12.5');
    expect(await outcome()).toMatchObject({ type: 'number', value: -12.5 });
  });

  test.each([
    ['in the middle', 'en', 1234, ['End', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', ',', '0', 'Delete'], '1,034', 1034],
    ['over a selection', 'de', 1234, ['End', 'ArrowLeft', 'Shift+ArrowLeft', ',', '9'], '12,94', 12.94],
    ['over everything', 'de', 1.5, ['Control+a', ...'2.000'], '2.000', 2000],
    ['after a decimal point', 'de', 1.5, ['End', '0', '0'], '1,500', 1.5],
    ['with Backspace', 'de', 1.5, ['End', 'Backspace', ...'250'], '1,250', 1.25],
    ['before a minus sign', 'en', -5, ['Home', 'x', 'y'], 'xy-5', null],
    ['and mended', 'en', 12, ['End', ',', 'Backspace', '.', '5'], '12.5', 12.5],
  ])('a number is edited %s', async (_, locale, n, keys, shown, value) => {
    await start({ locale, values: { n } });
    await press(...keys);
    expect(await outcome()).toMatchObject({ shown, value });
  });

  test('a number that the control shows in the language of the page keeps its meaning', async () => {
    await start({ locale: 'en', values: { n: 1.234 } }, 'de');
    await press('End', 'x', 'Backspace');
    expect(await outcome()).toMatchObject({ shown: '1.234', value: 1.234 });
  });

  test('pasted text is kept whole', async () => {
    await start({ locale: 'de', values: { other: '1.000,50' } });
    await browser.evaluate('other.focus()');
    await press('Control+a', 'Control+c', 'Shift+Tab', 'Control+v');
    expect(await outcome()).toMatchObject({ shown: '1.000,50', value: 1000.5 });
  });

  test('the arrow keys step from what was typed', async () => {
    await start({ locale: 'de' });
    await press(...'1.000', 'ArrowUp', 'ArrowUp');
    expect(await outcome()).toMatchObject({ type: 'number', value: 1002 });
  });

  test('the page hears each key once, and one change', async () => {
    await start({ locale: 'de' });
    await press(...'12,', 'Tab');
    expect(await browser.evaluate('heard')).toEqual(['1', '12', '12,', 'change']);
  });
});
