// Serves each example as a real application would: rendered here, adopted in the browser, and checked here again.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { answerAdmin } from './admin.mjs';
import { receiveBooking } from './bookings.mjs';
import { builtModule } from './built-modules.mjs';
import { answer, loadExample } from './form-pages.mjs';
import { EXAMPLES } from './forms/index.js';
import { page } from './page.mjs';
import { answerPermit, PERMIT_SCRIPTS, PERMITS } from './permit.mjs';
import { RECEIPT_PATH, showReceipt } from './receipts.mjs';
import { receiveUpload } from './uploads.mjs';

const ROOT = new URL('../', import.meta.url);
const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.map': 'application/json',
  '.png': 'image/png',
};
const STATIC_PATH = /^\/(dist|examples|site)(\/[\w-][\w.-]*)+$/;

const examples = new Map();
for (const name of EXAMPLES) examples.set(`/${name}`, await loadExample(name));
for (const name of PERMITS) examples.set(`/${name}`, await loadExample(name, PERMIT_SCRIPTS));

const builtForms = new Map([...EXAMPLES, 'order'].map((name) => [`/built/${name}.js`, name]));

/** Builds the modules one by one, so that most are ready before anyone opens their page. */
export async function buildModules() {
  for (const name of builtForms.values()) await builtModule(name);
}

function index() {
  const links = [...examples].map(([path, { title }]) => [path, title]);
  links.push(['/admin', 'Edit orders'], ['/examples/script-tag.html', 'From a script tag']);
  return page(
    'Formique examples',
    `<ul>${links.map(([path, title]) => `<li><a href="${path}">${title}</a></li>`).join('')}</ul>`,
  );
}

async function playground() {
  const html = await readFile(new URL('site/index.html', ROOT), 'utf8');
  return html.replace('<!-- links -->', '<a href="/examples">Examples</a>');
}

async function route(request) {
  let [path] = request.url.split('?');
  if (PERMITS.includes(path.slice(1))) return answerPermit(examples.get(path), request);
  if (examples.has(path)) return answer(examples.get(path), request);
  if (builtForms.has(path)) return { type: TYPES['.js'], body: await builtModule(builtForms.get(path)) };
  if (path.startsWith(RECEIPT_PATH)) return showReceipt(path.slice(RECEIPT_PATH.length));
  if (path.startsWith('/admin')) return answerAdmin(path, request);
  if (path === '/uploads') return receiveUpload(request);
  if (path === '/bookings') return receiveBooking(request);
  if (path === '/examples') return { body: index() };
  if (path === '/' || path === '/index.html') return { body: await playground() };
  if (/^\/[\w-]+\.(js|css)$/.test(path) || path.startsWith('/manual/')) path = `/site${path}`;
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
