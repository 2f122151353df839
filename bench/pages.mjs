// Serves each contender on a page of its own, with the stopwatch, and opens those pages in Chromium.
import { listen } from '../test/support/browser.js';
import { bundle, contentType } from './bundle.mjs';
import { freshPage } from './chromium.mjs';

/** The size at which libraries are compared, and the only one for a contender with generated code. */
export const FIELDS = 1000;

const withStopwatch = (name) =>
  bundle(
    name,
    `import * as contender from './contenders/${name}.js';
     import { stopwatch } from './stopwatch.js';
     window.bench = stopwatch(contender);`,
    FIELDS,
  );

export async function servePages(names) {
  const bundles = await Promise.all(names.map(withStopwatch));
  const files = new Map(bundles.flatMap((outputs) => [...outputs]));
  const server = await listen(({ url }, response) => {
    // An isolated page gets a finer clock.
    response.writeHead(200, {
      'content-type': contentType(url),
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(
      files.get(url) ??
        `<!DOCTYPE html><link rel="stylesheet" href="${url}.css"><div id="form"></div><script src="${url}.js"></script>`,
    );
  });
  return {
    files,
    /** A fresh page that is ready to mount `count` fields. */
    async open(name, count) {
      const { page, devtools } = await freshPage();
      await page.goto(`${server.origin}/${name}`);
      const run = (step, argument) =>
        page.evaluate(({ step, argument }) => window.bench[step](argument), { step, argument });
      await run('prepare', count);
      return { page, devtools, run };
    },
    close: server.close,
  };
}
