// Serves each contender as a site would: a page, one stylesheet and one script with the form inside, all gzipped.
import { gzipSync } from 'node:zlib';
import Formique from '../dist/esm/index.js';
import { listen } from '../test/support/browser.js';
import { bundle, contentType } from './bundle.mjs';
import { questions } from './workload.js';

async function filesOf({ name, contender = name, form, isServed }, count) {
  const schema = form.prepare(questions(count));
  const start = `import { mount } from './contenders/${contender}.js';
    mount(document.querySelector('#form'), ${contender === 'built' ? '' : JSON.stringify(schema)});`;
  const page = `<!DOCTYPE html><html lang="en"><title>Form</title><link rel="icon" href="data:,">
    <link rel="stylesheet" href="/${name}.css"><script defer src="/${name}.js"></script>
    <div id="form">${isServed ? new Formique({}, schema).toHTML() : ''}</div>`;
  const built = await bundle(name, start, count);
  return [[`/${name}`, page], ...[...built].filter(([url]) => !url.endsWith('.map'))];
}

export async function serveSites(sites, count) {
  const texts = await Promise.all(sites.map((site) => filesOf(site, count)));
  const files = new Map(texts.flat().map(([url, text]) => [url, gzipSync(text, { level: 9 })]));
  const server = await listen(({ url }, response) => {
    if (!files.has(url)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': contentType(url), 'content-encoding': 'gzip' }).end(files.get(url));
  });
  const bytesOf = (name) => ['', '.css', '.js'].reduce((sum, ending) => sum + files.get(`/${name}${ending}`).length, 0);
  return { ...server, bytesOf };
}
