import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { handle } from '../../examples/app.mjs';
import { listen } from '../support/browser.js';
import { ENGINES } from '../support/engines.js';

describe.each(Object.keys(ENGINES))('in %s', (engine) => {
  let server, browser;
  beforeAll(async () => {
    server = await listen(handle);
    browser = await ENGINES[engine]();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  const eventually = (source) => expect.poll(() => browser.evaluate(source));
  const run = (source) => browser.evaluate(`void setTimeout(() => { ${source} })`);
  const shows = (id) =>
    eventually(`window.form?.mount && document.querySelector('.form-step:not([hidden])').id`).toBe(id);

  test("Back and Forward turn steps, agree with the form's Back, and lead off the page", async () => {
    await browser.open(`${server.origin}/examples`);
    await browser.click('[href="/expense-claim"]');
    await shows('you');
    await browser.evaluate(`form.setValues({ name: 'Ada', team: 'Legal', travelled: true, destination: 'Oslo' })`);
    for (const id of ['trip', 'costs']) {
      await browser.click('[data-key=next]');
      await shows(id);
    }
    await run('history.back()');
    await shows('trip');
    await run('history.forward()');
    await shows('costs');
    await browser.evaluate('void (window.isOld = true)');
    await run('location.reload()');
    await eventually('!window.isOld').toBe(true);
    await shows('costs');
    await browser.click('[data-key=back]');
    await eventually('history.state.formique.turns.length').toBe(1);
    await run('history.back()');
    await shows('you');
    await run('history.back()');
    await eventually('location.pathname').toBe('/examples');
  });
});
