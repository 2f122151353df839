import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { THEMES } from '../../src/integrations/semantq/theme.js';
import { axeViolations, screenshot } from '../support/browser.js';
import { useSite } from '../support/site.js';

const site = useSite();
const headers = { 'content-security-policy': "default-src 'self'; img-src data:" };
const script = (body) => ({ body, headers: { 'content-type': 'text/javascript' } });
const SCHEMA = [
  ['text', 'name', 'Name', { required: true }, { hint: ['As on your ', { text: 'card', href: '/card' }] }],
  ['radio', 'voice', 'Voice', { required: true }, { inline: true }, [{ value: 'Alto', selected: true }, 'Bass']],
  ['checkbox', 'news', 'News', {}, {}, [{ value: 'Concerts', selected: true }]],
  ['submit', 'go', 'Join'],
];

/** A page with a strict content policy, which has no stylesheet and imports nothing but the class. */
async function open(body, options) {
  site.route('/later.js', script("import Formique from '/dist/esm/semantq.js'; window.Formique = Formique;"));
  site.route('/later', {
    headers,
    body: `<!DOCTYPE html><html lang="en"><title>Page</title><meta name="viewport" content="width=device-width">
      <link rel="icon" href="data:,"><meta name="csrf-token" content="abc"><main><h1>Page</h1>${body}</main>
      <script type="module" src="/later.js"></script>`,
  });
  return site.open('/later', options);
}

const styleOf = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);

test('every theme, and a bright and a dark themeColor, passes axe with an error showing', async () => {
  const looks = [
    ...THEMES.map((theme) => ({ theme })),
    ...['#ffcc00', '#777', '#990000'].map((themeColor) => ({ themeColor })),
  ];
  const page = await open('<div id="all"></div>', { viewport: { width: 1800, height: 900 } });
  await page.evaluate(
    async ({ looks, schema }) => {
      const all = document.querySelector('#all');
      all.style.cssText = 'display: grid; grid-template-columns: repeat(6, 1fr); column-gap: 1rem';
      for (const [index, look] of looks.entries()) {
        const container = all.appendChild(document.createElement('div'));
        const heading = ['html', 'h2', look.theme ?? look.themeColor];
        await new window.Formique([heading, ...schema], { ...look, container, idPrefix: `f${index}` }).validate();
      }
    },
    { looks, schema: SCHEMA },
  );
  await page.locator('.pink-theme [name=name]').focus();
  await screenshot(page, 'later-themes');
  expect(await styleOf(page.locator('.deep-blue-theme'), 'backgroundColor')).toBe('rgb(10, 18, 48)');
  expect(await styleOf(page.locator('[type=submit]').nth(THEMES.length), 'backgroundColor')).toBe('rgb(255, 204, 0)');
  expect(await axeViolations(page)).toEqual([]);
});

test('in a shadow root the form has its theme, also after an error, and the page gets no styles', async () => {
  const page = await open('<div id="host"></div>');
  await page.evaluate(async (schema) => {
    const container = document.querySelector('#host').attachShadow({ mode: 'open' });
    await new window.Formique(schema, { container, theme: 'deep-blue' }).validate();
  }, SCHEMA);
  expect(await styleOf(page.locator('form'), 'backgroundColor')).toBe('rgb(10, 18, 48)');
  expect(await page.evaluate(() => document.adoptedStyleSheets.length)).toBe(0);
});

test('on a phone a half-width form fits, posts its body once, and goes to the redirectURL', async () => {
  const posts = [];
  site.route('/members', async (request) => {
    posts.push({ token: request.headers['x-csrf-token'], body: JSON.parse(await text(request)) });
    return { body: '{}', headers: { 'content-type': 'application/json' } };
  });
  const page = await open('<div id="join" class="width-half"></div>', { viewport: { width: 320, height: 640 } });
  const settings = {
    formContainerId: 'join',
    theme: 'midnight-blush',
    submitOnPage: true,
    redirect: true,
    redirectURL: '/blank',
  };
  await page.evaluate(
    ({ schema, settings }) => new window.Formique(schema, { action: '/members', laravel: true }, settings),
    { schema: SCHEMA, settings },
  );
  await page.fill('#name', 'Ada');
  await screenshot(page, 'later-phone');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await page.click('#go');
  await page.waitForURL('**/blank');
  expect(posts).toEqual([
    { token: 'abc', body: { formData: { name: 'Ada', voice: 'Alto', news: 'Concerts', _token: 'abc' } } },
  ]);
});

test("a native post has Laravel's token", async () => {
  site.route('/native', async (request) => `<title>Posted</title><p>${await text(request)}`);
  const page = await open('<div id="formique" class="width-small"></div>');
  await page.evaluate((schema) => new window.Formique(schema, {}, { action: '/native', laravel: true }), SCHEMA);
  expect((await page.locator('#formique').boundingBox()).width).toBe(400);
  await page.fill('#name', 'Ada');
  await page.click('#go');
  await page.waitForURL('**/native');
  expect(await page.textContent('p')).toContain('_token=abc');
});
