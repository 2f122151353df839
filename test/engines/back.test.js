import Formique from 'formique';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { handle } from '../../examples/app.mjs';
import { listen } from '../support/browser.js';
import { chromiumWithPageCache, ENGINES } from '../support/engines.js';

const ROW = [
  ['hidden', 'id'],
  ['text', 'title'],
  ['text', 'note', 'Note', {}, { persist: false }],
];
const FIRST_STEP = [
  ['text', 'name'],
  ['text', 'slug', 'Slug', {}, { value: '{{ @name }}!' }],
  ['text', 'echo', 'Echo', {}, { value: '{{ @name }}?' }],
  ['checkbox', 'company', 'Company'],
  ['text', 'vat', 'VAT', {}, { when: '{{ @company }}' }],
  ['singleSelect', 'town', 'Town', {}, { searchable: true }, ['Accra', 'Bergen']],
  ['password', 'pin', 'PIN'],
  ['repeater', 'items', 'Item', ROW],
];
const SCHEMA = [
  ['step', 'one', 'One', FIRST_STEP],
  ['step', 'two', 'Two', [['text', 'last']]],
];
const VALUES = { items: ['a', 'b'].map((id) => ({ id, title: id })) };
const FILLED = {
  name: 'Ada',
  slug: 'Ada!x',
  echo: 'Ada?',
  company: true,
  vat: 'IT1',
  town: 'Bergen',
  items: [{ id: 'b', title: 'b' }, { title: 'new' }],
  last: 'z',
};

function formPage(kind) {
  const html = kind === 'built' ? '' : new Formique({ id: 'f' }, SCHEMA).toHTML({ values: VALUES });
  const values = JSON.stringify(kind === 'built' ? VALUES : undefined);
  const start = `(window.form = new Formique({ id: 'f' }, ${JSON.stringify(SCHEMA)}, { values: ${values}, onSubmit() {} })).mount()`;
  return `<div id="formique">${html}</div><script src="/dist/formique.umd.js"></script><script>
    history.replaceState(history.state ?? { router: 1 }, '');
    addEventListener('pageshow', (event) => setTimeout(() => (window.wasCached = event.persisted), 50));
    ${kind === 'late' ? `addEventListener('load', () => setTimeout(() => ${start}, 100))` : start}</script>`;
}

const CLEARING = `<script src="/dist/formique.umd.js"></script><script>new Formique({ id: 'f' }, []).clearDraft()</script>`;

function serve(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  const name = pathname.slice(1);
  if (!/^(built|adopted|late|away|clearing)$/.test(name)) return handle(request, response);
  let body = name === 'clearing' ? CLEARING : 'Away';
  if (['built', 'adopted', 'late'].includes(name)) body = formPage(name);
  // Firefox does not cache a page that listens for unload.
  if (searchParams.has('uncached')) body += `<script>addEventListener('unload', () => {})</script>`;
  response
    .writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
    .end(`<!DOCTYPE html><title>Page</title>${body}`);
}

describe.each(Object.keys(ENGINES))('in %s', (engine) => {
  let server, browser, usual, caching;
  let visits = 0;
  beforeAll(async () => {
    server = await listen(serve);
    usual = await ENGINES[engine]();
    caching = engine === 'chromium' ? await chromiumWithPageCache() : usual;
  });
  afterAll(async () => {
    for (const each of new Set([usual, caching])) await each?.close();
    server.close();
  });

  const eventually = (source) => expect.poll(() => browser.evaluate(source));
  const run = (source) => browser.evaluate(`void setTimeout(() => { ${source} })`);
  const values = () => browser.evaluate('JSON.stringify(form.getValues())').then(JSON.parse);
  const click = (selector) => browser.evaluate(`document.querySelector(${JSON.stringify(selector)}).click()`);
  const arrived = (wasCached) => eventually('window.form?.mount && window.wasCached').toBe(wasCached);

  async function open(kind, cache) {
    browser = cache === 'cached' ? caching : usual;
    await goTo(`/${kind}?${cache}=${visits++}`);
    await arrived(false);
  }

  /** A driver's own wait for a page is unreliable once one has come from the cache. */
  async function goTo(path) {
    await run(`location.href = '${server.origin}${path}'`);
    await eventually(`document.readyState === 'complete' && location.pathname + location.search`).toBe(path);
  }

  async function leaveAndReturn(cache, away = '/away', staysCached = cache === 'cached') {
    await browser.evaluate('void delete window.wasCached');
    // WebKit's cache holds two pages, so a longer way pushes the form out of it.
    const further = engine === 'webkit' && cache === 'uncached' ? ['/away?1', '/away?2', '/away?3'] : [];
    for (const path of [away, ...further]) await goTo(path);
    await run(`history.go(${-1 - further.length})`);
    await arrived(staysCached);
  }

  async function fill() {
    await browser.type('#name', 'Ada');
    await browser.evaluate(`void (slug.focus(), slug.setSelectionRange(9, 9))`);
    await browser.press('x');
    await click('#company');
    await browser.type('#vat', 'IT1');
    await browser.type('#town', 'Berg');
    await click('[role=option]');
    await browser.type('#pin', 'hunter2');
    await browser.type('[name="items[1].note"]', 'secret');
    await click('[value="remove:items[0]"]');
    await click('[value="add:items"]');
    await browser.type('[name="items[1].title"]', 'new');
    await click('[data-key=next]');
    await browser.type('#last', 'z');
  }

  test.each(['built', 'adopted', 'late'])('without the cache, Back brings the %s form back', async (kind) => {
    await open(kind, 'uncached');
    await fill();
    await leaveAndReturn('uncached');
    expect(await values()).toEqual(FILLED);
    expect(await browser.evaluate('document.title')).toBe('Step 2 of 2: Two – Page');
    expect(await browser.evaluate(`document.querySelector('.form-notice').textContent`)).toMatch(
      /PIN, Note \(Item 1\)$/,
    );
    expect(await browser.evaluate('history.state')).toEqual({ router: 1 });
    await browser.evaluate(`form.setValues({ name: 'Bo' })`);
    expect(await values()).toMatchObject({ slug: 'Ada!x', echo: 'Bo?' });
  });

  test('from the cache, the form is as it was left, and nothing private was stored', async () => {
    await open('adopted', 'cached');
    await fill();
    await leaveAndReturn('cached');
    expect(await values()).toMatchObject({ ...FILLED, items: [{ id: 'b', note: 'secret' }, { title: 'new' }] });
    await goTo('/away');
    const stored = await browser.evaluate('JSON.stringify({ ...sessionStorage, ...localStorage })');
    expect(stored).toContain('IT1');
    expect(stored).not.toMatch(/hunter2|secret/);
  });

  test('the quote example has its revealed answer after Order and Back', async () => {
    browser = usual;
    await goTo('/quote');
    await eventually('!!window.form?.mount').toBe(true);
    await click('#company');
    await browser.type('#vat', 'IT1');
    await browser.click('#order');
    await eventually(`document.readyState === 'complete' && !!document.querySelector('#received')`).toBe(true);
    await run('history.back()');
    await eventually('window.form?.getValues?.().vat').toBe('IT1');
  });

  test('Forward brings a form back too', async () => {
    browser = usual;
    await goTo('/away');
    await goTo(`/built?uncached=${visits++}`);
    await arrived(false);
    await browser.type('#name', 'Ada');
    await run('delete window.wasCached; history.back()');
    await eventually('location.pathname').toBe('/away');
    await run('history.forward()');
    // One step is too short a way to push the form out of WebKit's cache.
    await arrived(engine === 'webkit');
    expect(await values()).toMatchObject({ name: 'Ada' });
  });

  test('a reload and a fresh visit start again', async () => {
    await open('built', 'uncached');
    const path = await browser.evaluate('location.pathname + location.search');
    await click('[value="add:items"]');
    await run('delete window.wasCached; location.reload()');
    await eventually('window.wasCached === false && form.getValues().items.length').toBe(2);
    await browser.type('#name', 'Ada');
    await goTo('/away');
    await goTo(path);
    await arrived(false);
    expect(await values()).not.toHaveProperty('name');
  });

  test('answers that were sent do not come back', async () => {
    await open('adopted', 'uncached');
    await browser.type('#name', 'Ada');
    await click('[data-key=next]');
    await click('[data-key=next]');
    await eventually(`!!document.querySelector('.form-sent')`).toBe(true);
    await leaveAndReturn('uncached');
    expect(await values()).not.toHaveProperty('name');
  });

  test.each(['cached', 'uncached'])('answers that a later page has cleared do not come back, %s', async (cache) => {
    await open('adopted', cache);
    await browser.type('#name', 'Ada');
    // Clearing puts the page out of the cache, except in WebKit.
    await leaveAndReturn(cache, '/clearing', cache === 'cached' && engine === 'webkit');
    expect(await values()).not.toHaveProperty('name');
  });
});
