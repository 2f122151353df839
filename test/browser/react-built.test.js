// BuiltForm with what the command really writes: the module of the contact example.
import { build } from 'esbuild';
import Formique from 'formique';
import { BuiltForm } from 'formique/react';
import { Activity, createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeAll, expect, test } from 'vitest';
import { builtModule } from '../../examples/built-modules.mjs';
import { params, schema } from '../../examples/forms/contact.js';
import { axeViolations } from '../support/browser.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();
const html = new Formique(params, schema).toHTML();

const APP = `
  import { Activity, createElement as h, StrictMode } from 'react';
  import { hydrateRoot } from 'react-dom/client';
  import { BuiltForm } from 'formique/react';
  import mount from '/built/contact.js';

  const app = (mode, settings) =>
    h(StrictMode, null, h(Activity, { mode }, h(BuiltForm, {
      mount,
      settings,
      html: ${JSON.stringify(html)},
      onReady(form) { window.form = form; },
      async action(formData) { window.posted = Object.fromEntries(formData); },
    })));
  const root = hydrateRoot(document.querySelector('#formique'), app('visible'));
  window.draw = (mode, settings) => root.render(app(mode, settings));`;

beforeAll(async () => {
  const options = { bundle: true, format: 'esm', external: ['/built/*'], write: false };
  const { outputFiles } = await build({ stdin: { contents: APP, resolveDir: '.' }, ...options });
  site.route('/app.js', { headers: { 'content-type': 'text/javascript' }, body: outputFiles[0].text });
  const { default: mount } = await import(
    `data:text/javascript;base64,${(await builtModule('contact')).toString('base64')}`
  );
  const form = createElement(BuiltForm, { mount, html, async action() {} });
  site.route('/app', blankPage(renderToString(createElement(Activity, { mode: 'visible' }, form))));
});

test('it adopts what was typed before it came, keeps that while it is hidden, and sends it to an action', async () => {
  const page = await site.open('/app');
  const logged = [];
  page.on('console', (message) => message.type() === 'error' && logged.push(message.text()));
  const input = await page.$('#name');
  await input.fill('Ada');
  await page.evaluate("import('/app.js')");
  await page.waitForFunction(() => window.form?.mount);
  await page.click('#send');
  await expect.poll(() => page.locator('.form-error').count()).toBe(2);
  expect(await axeViolations(page)).toEqual([]);

  await page.evaluate(() => window.draw('hidden'));
  await input.waitForElementState('hidden');
  await page.evaluate(() => window.draw('visible', { successMessage: 'Thank you' }));
  await input.waitForElementState('visible');
  await page.fill('#email', 'ada@example.com');
  await page.fill('#message', 'Hello');
  await page.click('#send');
  await page.getByText('Thank you').first().waitFor();
  expect(await page.evaluate(() => window.posted)).toMatchObject({ name: 'Ada', message: 'Hello' });
  expect(logged).toEqual([]);
});
