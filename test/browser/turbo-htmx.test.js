// The form under hosts that swap pages in and out without loading a new document.
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import Formique from 'formique';
import { describe, expect, test } from 'vitest';
import { useSite } from '../support/site.js';

const site = useSite();

const SECOND_STEP = [
  ['repeater', 'items', 'Item', [['text', 'title', 'Title']]],
  ['text', 'city', 'City', { required: true }],
  ['submit', 'save', 'Save'],
  ['submit', 'publish', 'Publish'],
];
const SCHEMA = [
  ['step', 'one', 'One', [['text', 'name', 'Name', { required: true }]]],
  ['step', 'two', 'Two', SECOND_STEP],
];

const HTMX_2 = `htmx.config.responseHandling.unshift({ code: '422', swap: true }); htmx.onLoad(start);`;
const HOSTS = {
  turbo: {
    script: '@hotwired/turbo/dist/turbo.es2017-umd.js',
    recipe: `for (const type of ['turbo:load', 'turbo:render']) addEventListener(type, start);`,
  },
  'htmx-2': { script: 'htmx-2/dist/htmx.js', recipe: HTMX_2 },
  'htmx-4': { script: 'htmx.org/dist/htmx.js', recipe: 'htmx.onLoad(start);' },
};

describe.each(Object.keys(HOSTS))('with %s', (host) => {
  const { script, recipe } = HOSTS[host];
  const body = readFileSync(`node_modules/${script}`, 'utf8');
  site.route(`/${host}.js`, { body, headers: { 'content-type': 'text/javascript' } });

  /** `answer` gives the status of the reply to each post, or nothing to accept it. */
  async function open({ isBuilt = false, extra = {}, answer = () => undefined } = {}) {
    const params = { id: 'f', action: `/${host}`, ...extra };
    const server = new Formique(params, SCHEMA);
    const posts = [];
    const pageOf = (
      title,
      content,
    ) => `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>
      <link rel="icon" href="data:,"><script src="/dist/formique.umd.js"></script><script src="/${host}.js"></script>
      <script>
        let mounted;
        function start() {
          const container = document.querySelector('#formique');
          if (!container || mounted?.isConnected) return;
          window.form = new Formique(${JSON.stringify(params)}, ${JSON.stringify(SCHEMA)});
          mounted = form.mount(container);
        }
        ${recipe}
      </script></head><body hx-boost="true" hx-boost:inherited="true"><a href="/${host}/away">Away</a>${content}</body></html>`;
    const formPage = (html) => pageOf('Form', `<div id="formique">${html}</div>`);
    site.route(`/${host}/away`, pageOf('Elsewhere', '<p>Gone</p>'));
    site.route(`/${host}`, async (request) => {
      if (request.method === 'GET') return formPage(isBuilt ? '' : server.toHTML({ values: { city: 'Turin' } }));
      const post = new URLSearchParams(await text(request));
      posts.push(post);
      const status = answer(posts.length);
      if (!status && extra['hx-post']) return { body: '<p>Gone</p>', headers: { 'hx-reswap': 'outerHTML' } };
      if (!status) return { status: 303, body: '', headers: { location: `/${host}/away` } };
      const html = server.toHTML({ ...(await server.parse(post)), errors: { city: 'Not there' } });
      return { status, body: extra['hx-post'] ? html : formPage(html) };
    });
    const page = await site.open(`/${host}`);
    await page.waitForFunction(() => window.form?.mount);
    await page.getByLabel('Name').fill('Ada');
    await page.getByRole('button', { name: 'Continue' }).click();
    return { page, posts };
  }

  const press = (page, name) => page.getByRole('button', { name }).click();

  test.each([
    ['built', true],
    ['adopted', false],
  ])('Back gives the %s form its step, its answers and a title that names one step', async (_, isBuilt) => {
    const { page } = await open({ isBuilt });
    await press(page, 'Add to Item');
    await page.getByLabel('Title').fill('Pen');
    await page.getByLabel('City').fill('Oslo');
    await page.getByRole('link', { name: 'Away' }).click();
    await expect.poll(() => page.title()).toBe('Elsewhere');
    await page.goBack();
    await page.getByLabel('City').waitFor();
    await expect.poll(() => page.title()).toBe('Step 2 of 2: Two – Form');
    expect(await page.evaluate('form.getValues()')).toEqual({ name: 'Ada', items: [{ title: 'Pen' }], city: 'Oslo' });
    await page.evaluate('form.reset()');
    expect(await page.evaluate('form.getValues()')).toEqual(isBuilt ? { items: [] } : { items: [], city: 'Turin' });
    expect(await page.title()).toBe('Step 1 of 2: One – Form');
  });

  test('a form that is swapped out leaves no listener on the window', async () => {
    const { page } = await open();
    const session = await page.context().newCDPSession(page);
    async function pageshowListeners() {
      const { result } = await session.send('Runtime.evaluate', { expression: 'window' });
      const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
      return listeners.filter(({ type }) => type === 'pageshow').length;
    }
    expect(await pageshowListeners()).toBeGreaterThan(0);
    await page.getByRole('link', { name: 'Away' }).click();
    await expect.poll(pageshowListeners).toBe(0);
  });

  const posting = [['as a page', {}]];
  if (host !== 'turbo') posting.push(['by hx-post', { 'hx-post': `/${host}`, 'hx-target': '#formique' }]);

  test.each(posting)('a post %s is checked first, names its button, and its errors are adopted', async (_, extra) => {
    const { page, posts } = await open({ extra, answer: (count) => count === 1 && 422 });
    await page.evaluate('window.isSameDocument = true');
    await page.getByLabel('City').fill('');
    await press(page, 'Publish');
    await page.locator('.form-error').waitFor();
    expect(posts).toHaveLength(0);
    await page.getByLabel('City').fill('Oz');
    await press(page, 'Publish');
    await page.getByRole('link', { name: 'Not there' }).waitFor();
    expect(posts[0].has('publish')).toBe(true);
    expect(posts[0].has('save')).toBe(false);
    await page.locator('form[data-returned] [data-live]').waitFor({ state: 'attached' });
    await expect.poll(() => page.title()).toBe('Error: Step 2 of 2: Two – Form');
    await page.getByLabel('City').fill('Oslo');
    await press(page, 'Save');
    await page.getByText('Gone').waitFor();
    expect(Object.fromEntries(posts[1])).toMatchObject({ name: 'Ada', city: 'Oslo', save: 'Save' });
    expect(await page.evaluate('window.isSameDocument')).toBe(true);
  });

  test('after a request that fails, the person can send again', async () => {
    const { page, posts } = await open();
    // Turbo throws the failure at the page.
    await page.evaluate(() => addEventListener('unhandledrejection', (event) => event.preventDefault()));
    await page.route(`**/${host}`, (route) => route.abort(), { times: 1 });
    await Promise.all([page.waitForEvent('requestfailed'), press(page, 'Save')]);
    await expect.poll(() => page.locator('.form-sending').count()).toBe(0);
    await press(page, 'Save');
    await page.getByText('Gone').waitFor();
    expect(posts).toHaveLength(1);
  });
});
