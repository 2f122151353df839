// Serves each example as a real application would: rendered here, adopted in the browser, and checked here again.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import Formique from 'formique';
import { receiveBooking } from './bookings.mjs';
import { EXAMPLES } from './forms/index.js';
import { findReceipt, keepReceipt } from './receipts.mjs';
import { files, receiveUpload } from './uploads.mjs';

const ROOT = new URL('../', import.meta.url);
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.map': 'application/json' };
const RECEIPT_PATH = '/received/';
const STATIC_PATH = /^\/(dist|examples|site)(\/[\w-][\w.-]*)+$/;

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const page = (title, body, { titlePrefix = '', lang = 'en', link = '' } = {}) => `<!DOCTYPE html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${titlePrefix}${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/dist/formique.min.css">
<link rel="stylesheet" href="/examples/page.css">
</head>
<body>
<nav lang="en"><a href="/examples">All examples</a> · <a href="/">Playground</a>${link}</nav>
<main>
<h1>${title}</h1>
${body}
</main>
</body>
</html>`;

const examples = new Map();
for (const name of [...EXAMPLES, 'permit', 'permit-fr']) {
  const example = await import(`./forms/${name}.js`);
  const settings = { ...example.settings, files: example.storesFiles && files };
  // With `novalidate`, someone without scripts gets this server's messages and not the browser's bubbles.
  const form = new Formique({ id: name, novalidate: true }, example.schema, settings);
  examples.set(`/${name}`, { ...example, name, form });
}

function formPage({ name, title, form, settings, translation }, state) {
  const body = `<div id="formique" data-name="${name}">${form.toHTML(state)}</div>
<script type="module" src="/examples/client.js"></script>`;
  const { locale: lang = 'en', errorPrefix = 'Error:' } = settings?.locale ?? {};
  const link = translation && ` · <a href="${translation.path}" lang="${translation.lang}">${translation.name}</a>`;
  return page(title, body, {
    titlePrefix: Object.keys(state.errors ?? {}).length ? `${errorPrefix} ` : '',
    lang,
    link,
  });
}

function showReceipt(id) {
  const receipt = findReceipt(id);
  if (!receipt) return { status: 404, body: page('This receipt is no longer kept', '') };
  // By a later visit the draft may be that of a new filling-in, which must stay.
  const clearsDraft = receipt.wasShown
    ? ''
    : `<script type="module" src="/examples/received.js" data-name="${receipt.name}"></script>`;
  receipt.wasShown = true;
  const body = page('Received', `<pre id="received">${escape(receipt.text)}</pre>${clearsDraft}`);
  return { body, headers: { 'cache-control': 'no-store' } };
}

async function answer(example, request) {
  if (request.method !== 'POST') return { body: formPage(example, await example.form.prepare()) };
  const submission = await example.form.parse(request);
  const errors = submission.valid ? example.checkOnServer?.(submission.values) : submission.errors;
  if (errors) {
    return { status: Object.keys(errors).length ? 422 : 200, body: formPage(example, { ...submission, errors }) };
  }
  // After a redirect, a reload asks for the receipt again and does not repeat the post.
  return { status: 303, headers: { location: RECEIPT_PATH + keepReceipt(example.name, submission.values) } };
}

function index() {
  const links = [...examples].map(([path, { title }]) => [path, title]);
  links.push(['/examples/script-tag.html', 'From a script tag']);
  return page(
    'Formique examples',
    `<ul>${links.map(([path, title]) => `<li><a href="${path}">${title}</a></li>`).join('')}</ul>`,
  );
}

async function playground() {
  const html = await readFile(new URL('site/index.html', ROOT), 'utf8');
  return html.replace('<!-- links -->', '<a href="/examples">Examples with a server</a>');
}

async function route(request) {
  let [path] = request.url.split('?');
  if (examples.has(path)) return answer(examples.get(path), request);
  if (path.startsWith(RECEIPT_PATH)) return showReceipt(path.slice(RECEIPT_PATH.length));
  if (path === '/uploads') return receiveUpload(request);
  if (path === '/bookings') return receiveBooking(request);
  if (path === '/examples') return { body: index() };
  if (path === '/') return { body: await playground() };
  if (/^\/[\w-]+\.(js|css)$/.test(path)) path = `/site${path}`;
  const file = STATIC_PATH.test(path) && (await readFile(new URL(`.${path}`, ROOT)).catch(() => undefined));
  if (!file) return { status: 404, body: page('Not found', '') };
  return { body: file, type: TYPES[extname(path)] ?? 'text/plain' };
}

export async function handle(request, response) {
  const reply = await route(request).catch((error) => {
    console.error(error);
    return { status: 500, body: page('Something went wrong', '') };
  });
  const { status = 200, type = 'text/html', headers, body } = reply;
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, ...headers }).end(body);
}
