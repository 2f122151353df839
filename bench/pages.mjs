// Serves each contender on a page of its own, with the stopwatch, and opens those pages in Chromium.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium, listen } from '../test/support/browser.js';

export const HERE = fileURLToPath(new URL('.', import.meta.url));

async function bundle(name) {
  const contents = `import * as contender from './contenders/${name}.js'; import { stopwatch } from './stopwatch.js'; window.bench = stopwatch(contender);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    minify: true,
    sourcemap: 'external',
    write: false,
    outdir: name,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles.map(({ path, text }) => [`/${name}${/\.\w+(\.map)?$/.exec(path)[0]}`, text]);
}

export async function servePages(names) {
  const files = new Map((await Promise.all(names.map(bundle))).flat());
  const server = await listen(({ url }, response) => {
    const type = url.endsWith('.css') ? 'css' : url.endsWith('.js') ? 'javascript' : 'html';
    // An isolated page gets a finer clock.
    response.writeHead(200, {
      'content-type': `text/${type}; charset=utf-8`,
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(
      files.get(url) ??
        `<!DOCTYPE html><link rel="stylesheet" href="${url}.css"><div id="form"></div><script src="${url}.js"></script>`,
    );
  });
  const browser = await launchChromium();
  return {
    files,
    version: browser.version(),
    /** A fresh page that is ready to mount `count` fields. */
    async open(name, count) {
      const page = await browser.newPage({ viewport: { width: 720, height: 900 } });
      const devtools = await page.context().newCDPSession(page);
      await page.goto(`${server.origin}/${name}`);
      await page.evaluate((count) => window.bench.prepare(count), count);
      return { page, devtools };
    },
    close: () => browser.close().then(() => server.close()),
  };
}
