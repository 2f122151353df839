import { resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { handle } from '../../examples/app.mjs';
import { listen } from '../support/browser.js';
import { ENGINES } from '../support/engines.js';

describe.each(Object.keys(ENGINES))('in %s', (engine) => {
  let browser, server;
  beforeAll(async () => {
    server = await listen(handle);
    browser = await ENGINES[engine]();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  const eventually = (source) => expect.poll(() => browser.evaluate(source));
  const textOf = (selector) => eventually(`document.querySelector(${JSON.stringify(selector)})?.textContent`);
  const received = () => eventually("JSON.parse(document.querySelector('#received')?.textContent ?? 'null')");

  async function open(name) {
    await browser.open(`${server.origin}/${name}`);
    await eventually('!!window.form?.mount').toBe(true);
  }

  async function fill(answers) {
    for (const [id, text] of Object.entries(answers)) await browser.type(`#${id}`, text);
  }

  test('sign-up: errors, a summary link, mending, and the post', async () => {
    await open('sign-up');
    await browser.click('#create');
    await eventually('document.activeElement.className').toBe('form-error-summary');
    await browser.click('.form-error-summary a');
    await eventually('document.activeElement.id').toBe('name');
    await fill({ name: 'Ada', email: 'ada@example.com', password: 'a long password', confirm: 'a long password' });
    for (const id of ['#topics-Code', '#terms']) await browser.click(id);
    await eventually("document.querySelectorAll('.form-error, .form-error-summary').length").toBe(0);
    await browser.click('#create');
    await received().toMatchObject({ name: 'Ada', topics: ['Code'], terms: true });
  });

  test('quote: the price follows, a question is revealed, and the server agrees', async () => {
    await open('quote');
    await browser.click('#plan-solo');
    await textOf('#price').toBe('€14.70');
    await browser.click('#company');
    await fill({ vat: 'IT1' });
    await browser.click('#order');
    await received().toMatchObject({ total: '14.7', vat: 'IT1' });
  });

  test('a typed decimal comma counts where the form has one, in a browser that has none', async () => {
    await open('sign-up');
    const schema = JSON.stringify(['short', 'long'].map((name) => ['number', name, name, { step: 'any' }]));
    await browser.evaluate(`void (document.documentElement.lang = 'de')`);
    const start = `void (window.form = new Formique({}, ${schema}, { locale: 'de' })).mount()`;
    await browser.evaluate(`import('/dist/formique.esm.js').then(({ Formique }) => ${start})`);
    await fill({ short: '4,5', long: '1,234' });
    await eventually('form.getValues()').toEqual({ short: 4.5, long: 1.234 });
  });

  test('expense claim: steps, rows, a reload, a receipt and the review', async () => {
    const next = () => browser.click('[data-key=next]');
    await open('expense-claim');
    await fill({ name: 'Ada', team: 'resea' });
    await browser.click('[role=option]');
    await next();
    await fill({ 'items-0-what': 'Taxi', 'items-0-price': '1.8' });
    await browser.click('[data-key=add]');
    await fill({ 'items-1-what': 'Hotel', 'items-1-price': '90' });
    await browser.click('[data-key=up]');
    await open('expense-claim');
    await textOf('#total').toBe('€91.80');
    await browser.upload('#receipt', resolve('docs/pictures/readme.png'));
    await next();
    await textOf('.form-review').toContain('readme.png');
    await browser.click('#claim');
    await received().toMatchObject({
      team: 'Research',
      items: [{ what: 'Hotel' }, { what: 'Taxi' }],
      receipt: 'readme.png',
    });
  });
});
