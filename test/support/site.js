import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { handle } from '../../examples/app.mjs';
import { launchChromium, listen } from './browser.js';
import { buildModuleOf } from './example-modules.js';

export const blankPage = (
  body = '',
  head = '',
) => `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Page</title>
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"><link rel="stylesheet" href="/dist/formique.min.css">${head}
<main><h1>Page</h1><div id="formique">${body}</div></main><script src="/dist/formique.umd.js"></script></html>`;

/** Chromium and the examples' server for one test file. An uncaught error in a page fails the test. */
export function useSite() {
  const routes = new Map();
  const pageErrors = [];
  let server;
  const site = {
    /** `reply` is HTML, or a function of the request that gives HTML or `{ body, status, headers }`. */
    route: (path, reply) => routes.set(path, reply),
    async open(path = '/blank', options = {}) {
      if (options.javaScriptEnabled !== false) await buildModuleOf(path);
      const context = await site.browser.newContext({
        viewport: { width: 760, height: 900 },
        locale: 'en-US',
        ...options,
      });
      const page = await context.newPage();
      page.setDefaultTimeout(15_000);
      page.on('pageerror', (error) => pageErrors.push(error.message));
      // Playwright starts to catch file choosers some time after the first listener comes, and a key can be quicker.
      page.on('filechooser', () => {});
      await page.goto(site.origin + path);
      return page;
    },
    /** Opens an example, and waits until its script has adopted the form. */
    async example(name, options = {}) {
      const page = await site.open(`/${name}`, options);
      if (options.javaScriptEnabled !== false) await page.waitForFunction(() => window.form?.mount);
      return page;
    },
  };
  site.route('/blank', blankPage());

  async function serve(request, response) {
    const route = routes.get(request.url.split('?')[0]);
    if (!route) return handle(request, response);
    const reply = typeof route === 'function' ? await route(request) : route;
    response
      .writeHead(reply.status ?? 200, { 'content-type': 'text/html; charset=utf-8', ...reply.headers })
      .end(reply.body ?? reply);
  }

  beforeAll(async () => {
    server = await listen(serve);
    site.origin = server.origin;
    site.browser = await launchChromium();
  });
  afterEach(async () => {
    for (const context of site.browser.contexts()) await context.close();
    expect(pageErrors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await site.browser?.close();
    server?.close();
  });
  return site;
}

export const focused = (page) =>
  page.evaluate(
    () => document.activeElement.id || document.activeElement.className || document.activeElement.textContent,
  );
