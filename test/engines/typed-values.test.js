// What each engine's own controls hand over, and the values that come of it.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { handle } from '../../examples/app.mjs';
import { listen } from '../support/browser.js';
import { ENGINES } from '../support/engines.js';

describe.each(['chromium', 'firefox'])('in %s', (engine) => {
  let browser, server;
  beforeAll(async () => {
    server = await listen(handle);
    browser = await ENGINES[engine]();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function fill(schema, answers) {
    await browser.open(`${server.origin}/sign-up`);
    await expect.poll(() => browser.evaluate('!!window.form?.mount')).toBe(true);
    const start = `void (window.form = new Formique({}, ${JSON.stringify(schema)})).mount()`;
    await browser.evaluate(`import('/dist/formique.esm.js').then(({ Formique }) => ${start})`);
    for (const [id, text] of Object.entries(answers)) await browser.type(`#${id}`, text);
    return browser.evaluate('form.validate().then(({ values, errors }) => ({ values, errors }))');
  }

  test('an international domain is punycode, and a number that loses digits is refused', async () => {
    const schema = [
      ['email', 'one'],
      ['email', 'many', 'Many', { multiple: true }],
      ['number', 'count'],
    ];
    const answers = { one: 'Ab@MÜLLER.De', many: 'a@müller.de, B@Example.COM', count: '9007199254740993' };
    const { values, errors } = await fill(schema, answers);
    expect(values).toEqual({ one: 'Ab@xn--mller-kva.de', many: 'a@xn--mller-kva.de,B@Example.COM' });
    expect(errors).toEqual({ count: expect.stringContaining('too many digits') });
  });

  // Only Firefox draws these as plain boxes.
  if (engine === 'firefox') {
    test('a month and a week are read as meant', async () => {
      const schema = [
        ['month', 'march'],
        ['month', 'december'],
        ['week', 'week'],
      ];
      const { values } = await fill(schema, { march: '2024-3 ', december: '2024-12', week: '2024-w5' });
      expect(values).toEqual({ march: '2024-03', december: '2024-12', week: '2024-W05' });
    });
  }
});
