import { readFileSync } from 'node:fs';
import Formique from 'formique';
import { describe, expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();
const step = (name, fields, attributes = {}) => ['step', name, name, {}, attributes, fields];
const SCHEMA = [
  step('one', [
    ['text', 'name', 'Name', { required: true }],
    ['password', 'pin', 'PIN'],
  ]),
  step('two', [['text', 'city', 'City']]),
  step('three', [['submit', 'go', 'Send']], { review: true }),
];

const shows = (page, id) => page.locator(`#${id}:not([hidden])`).waitFor();
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const go = (page, by) => page.evaluate((by) => setTimeout(() => history.go(by)), by);
const isAtDepth = (page, depth) =>
  page.waitForFunction((depth) => (history.state?.formique?.turns.length ?? 0) === depth, depth);

test('Back and Forward turn the steps of the expense claim, across a reload and a visit elsewhere', async () => {
  const page = await site.example('expense-claim', { viewport: { width: 320, height: 400 } });
  await page.evaluate(`form.setValues({ name: 'Ada', team: 'Legal', travelled: true, destination: 'Oslo' })`);
  await press(page, 'Continue');
  await press(page, 'Continue');
  await page.reload();
  await shows(page, 'costs');
  await go(page, -1);
  await shows(page, 'trip');
  await page.getByRole('link', { name: 'All examples' }).click();
  await page.waitForURL('**/examples');
  await page.goBack();
  await shows(page, 'trip');
  await press(page, 'Back');
  await isAtDepth(page, 0);
  const heading = page.locator('h2:focus');
  expect(await heading.textContent()).toContain('About you');
  await expect.poll(() => heading.evaluate((h2) => Math.abs(h2.getBoundingClientRect().top - 200) <= 201)).toBe(true);
  await page.getByLabel('Full name').fill('');
  await go(page, 1);
  await page.locator('[data-key=summary]:focus').waitFor();
  await isAtDepth(page, 0);
  await go(page, -1);
  await page.waitForURL('about:blank');
});

test('without scripts, Back and Forward show the pages of the expense claim', async () => {
  const page = await site.example('expense-claim', { javaScriptEnabled: false });
  await page.getByLabel('Full name').fill('Ada');
  await page.getByLabel('Team').selectOption('Legal');
  await page.getByLabel('This claim is for a trip').check();
  await press(page, 'Continue');
  await page.getByLabel('Destination').fill('Oslo');
  await press(page, 'Continue');
  await shows(page, 'costs');
  await page.goBack();
  expect(await page.getByLabel('Destination').inputValue()).toBe('Oslo');
  await page.goForward();
  await shows(page, 'costs');
});

test('steps turn beside a router that hears of Back first and writes to the entry, as that of Next.js does', async () => {
  const page = await site.open();
  await page.evaluate((schema) => {
    addEventListener('popstate', () => history.replaceState({ ...history.state, router: true }, ''));
    new window.Formique({}, schema, { history: true, values: { name: 'Ada' } }).mount();
  }, SCHEMA);
  await press(page, 'Continue');
  await isAtDepth(page, 1);
  await go(page, -1);
  await shows(page, 'one');
  await go(page, 1);
  await shows(page, 'two');
  expect(await page.evaluate(() => history.state.router)).toBe(true);
});

const HOSTS = {
  turbo: [
    '@hotwired/turbo/dist/turbo.es2017-umd.js',
    `for (const type of ['turbo:load', 'turbo:render']) addEventListener(type, start)`,
  ],
  'htmx-2': ['htmx-2/dist/htmx.js', 'htmx.onLoad(start)'],
  'htmx-4': ['htmx.org/dist/htmx.js', 'htmx.onLoad(start)'],
};

describe.each(Object.entries(HOSTS))('with %s', (host, [script, recipe]) => {
  const body = readFileSync(`node_modules/${script}`, 'utf8');
  site.route(`/${host}.js`, { body, headers: { 'content-type': 'text/javascript' } });
  const pageOf = (content) => `<!DOCTYPE html><html lang="en"><head><title>Page</title><link rel="icon" href="data:,">
    <script src="/dist/formique.umd.js"></script><script src="/${host}.js"></script><script>
      let mounted;
      function start() {
        if (!document.querySelector('#formique') || mounted?.isConnected) return;
        window.mounts = (window.mounts ?? 0) + 1;
        mounted = (window.form = new Formique({ id: 'f' }, ${JSON.stringify(SCHEMA)}, { history: true })).mount();
      }
      ${recipe}
    </script></head><body hx-boost="true" hx-boost:inherited="true">${content}</body></html>`;
  site.route(`/${host}/home`, pageOf(`<a href="/${host}/form">Apply</a>`));
  site.route(`/${host}/form`, pageOf(`<a href="/${host}/away">Away</a><div id="formique"></div>`));
  site.route(`/${host}/away`, pageOf('<p>Gone</p>'));

  test('steps turn without a new page, and the router still finds its own pages', async () => {
    const page = await site.open(`/${host}/home`);
    await page.getByText('Apply').click();
    await page.getByLabel('Name').fill('Ada');
    await page.getByLabel('PIN').fill('1234');
    const state = await page.evaluate('history.state');
    await press(page, 'Continue');
    await press(page, 'Continue');
    expect(await page.evaluate('history.state')).toMatchObject(state);
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await go(page, -1);
    await shows(page, 'two');
    await press(page, 'Back');
    await isAtDepth(page, 0);
    expect(await page.evaluate('history.state')).toEqual(state);
    await go(page, 1);
    await page.locator('#two h2:focus').waitFor();
    expect(requests).toEqual([]);
    expect(await page.evaluate('({ mounts, pin: form.getValues().pin })')).toEqual({ mounts: 1, pin: '1234' });

    await page.getByText('Away').click();
    await page.getByText('Gone').waitFor();
    await go(page, -1);
    await page.waitForFunction('mounts > 1');
    await shows(page, 'two');
    await go(page, -1);
    await shows(page, 'one');
    expect(await page.getByLabel('Name').inputValue()).toBe('Ada');
    await go(page, -1);
    await page.getByText('Apply').waitFor();
  });
});

test.each([true, false])('Enter passes over Save, and Change focuses its question (scripts: %s)', async (isOn) => {
  const schema = [['submit', 'save', 'Save and come back later', {}, { formnovalidate: true }], ...SCHEMA];
  const server = new Formique(schema);
  site.route('/saving', async (request) => {
    const html = server.toHTML(request.method === 'POST' ? await server.parse(request) : undefined);
    return `${blankPage(html)}<script>new Formique(${JSON.stringify(schema)}).mount()</script>`;
  });
  const viewport = { width: 320, height: 500 };
  const page = await site.open('/saving', { javaScriptEnabled: isOn, viewport, colorScheme: isOn ? 'dark' : 'light' });
  await page.getByLabel('Name').fill('Ada');
  await page.keyboard.press('Enter');
  await page.getByRole('textbox', { name: 'City' }).press('Enter');
  await page.getByRole(isOn ? 'link' : 'button', { name: 'Change Name' }).click();
  await page.locator('#name:focus').waitFor();
  await screenshot(page, `save-button-${isOn ? 'mounted' : 'static'}`);
  if (isOn) expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await shows(page, 'three');
});

test('after a thank-you, Back leaves the page', async () => {
  const settings = `{ history: true, values: { name: 'Ada' }, onSubmit() {}, successMessage: 'Thank you' }`;
  site.route(
    '/thanks',
    `${blankPage()}<script>new Formique(${JSON.stringify(SCHEMA)}, {}, ${settings}).mount()</script>`,
  );
  const page = await site.open('/thanks');
  for (const name of ['Continue', 'Continue', 'Send']) await press(page, name);
  await page.getByText('Thank you').waitFor();
  await go(page, -1);
  await page.waitForURL('about:blank');
});
