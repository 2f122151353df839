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

  const textOf = (selector) =>
    expect.poll(() => browser.evaluate(`document.querySelector('${selector}')?.textContent`));

  test('the playground adds a field from its menu, keeps the answers, and writes a page', async () => {
    await browser.open(server.origin);
    await textOf('#preview').toContain('Message');
    await browser.type('#preview [name=name]', 'Ada');
    await browser.click('#add');
    await browser.press('Enter');
    for (const key of 'city') await browser.press(key);
    await textOf('#preview').toContain('city');
    await textOf('#output').toContain('"name": "Ada"');
    await browser.click('#tab-1');
    await textOf('#output').toContain('<label for="answer">city</label>');
  });
});
