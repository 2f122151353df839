// Serves each example as a real application would: rendered here, adopted in the browser, and checked here again.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import Formique from 'formique';
import { EXAMPLES } from './forms/index.js';

const ROOT = new URL('../', import.meta.url);
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.map': 'application/json' };
const STATIC_PATH = /^\/(dist|examples|site)(\/[\w-][\w.-]*)+$/;

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const page = (title, body, titlePrefix = '') => `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${titlePrefix}${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/dist/formique.min.css">
<link rel="stylesheet" href="/examples/page.css">
</head>
<body>
<nav><a href="/examples">All examples</a> · <a href="/">Playground</a></nav>
<main>
<h1>${title}</h1>
${body}
</main>
</body>
</html>`;

const examples = new Map();
for (const name of EXAMPLES) {
  const example = await import(`./forms/${name}.js`);
  // With `novalidate`, someone without scripts gets this server's messages and not the browser's bubbles.
  const form = new Formique({ id: name, novalidate: true }, example.schema, example.settings);
  examples.set(`/${name}`, { ...example, name, form });
}

function formPage({ name, title, form }, state) {
  const body = `<div id="formique" data-name="${name}">${form.toHTML(state)}</div>
<script type="module" src="/examples/client.js"></script>`;
  return page(title, body, Object.keys(state.errors ?? {}).length ? 'Error: ' : '');
}

function receipt({ name }, values) {
  const describe = (key, value) =>
    /^(password|confirm)$/.test(key) ? '(hidden)' : value instanceof File ? value.name : value;
  return page(
    'Received',
    `<pre id="received">${escape(JSON.stringify(values, describe, 2))}</pre>
<script type="module" src="/examples/received.js" data-name="${name}"></script>`,
  );
}

async function answer(example, request) {
  if (request.method !== 'POST') return [200, formPage(example, await example.form.prepare())];
  const submission = await example.form.parse(request);
  const errors = submission.valid ? example.checkOnServer?.(submission.values) : submission.errors;
  if (!errors) return [200, receipt(example, submission.values)];
  return [Object.keys(errors).length ? 422 : 200, formPage(example, { ...submission, errors })];
}

function index() {
  const links = [...examples].map(([path, { title }]) => [path, title]);
  links.push(['/examples/script-tag.html', 'From a script tag']);
  return page(
    'Formique examples',
    `<ul>${links.map(([path, title]) => `<li><a href="${path}">${title}</a></li>`).join('')}</ul>`,
  );
}

async function route(request) {
  let [path] = request.url.split('?');
  if (examples.has(path)) return answer(examples.get(path), request);
  if (path === '/examples') return [200, index()];
  if (path === '/')
    return [
      200,
      (await readFile(new URL('site/index.html', ROOT), 'utf8')).replace(
        '<!-- links -->',
        '<a href="/examples">Examples with a server</a>',
      ),
    ];
  if (/^\/[\w-]+\.(js|css)$/.test(path)) path = `/site${path}`;
  const file = STATIC_PATH.test(path) && (await readFile(new URL(`.${path}`, ROOT)).catch(() => undefined));
  return file ? [200, file, TYPES[extname(path)] ?? 'text/plain'] : [404, page('Not found', '')];
}

export async function handle(request, response) {
  const [status, body, type = 'text/html'] = await route(request).catch((error) => {
    console.error(error);
    return [500, page('Something went wrong', '')];
  });
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
}
