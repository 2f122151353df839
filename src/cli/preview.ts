import { watch } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { escapeHtml } from '../emit/html.js';
import { type Format, readDefinition, withSubmit } from '../formats/detect.js';
import { Formique } from '../index.js';
import { reasonOf } from '../tree/error.js';
import { isCommonJs, isModule, loadFile } from './read-file.js';

/** An editor's save is several events in quick succession. */
const SETTLE_MS = 50;
const ENTRY_POINTS = ['core', 'plugins', 'locales', 'performs', 'outperform', 'json-form', 'json-schema'];

function page(file: string, form: string): string {
  const imports = Object.fromEntries([
    ['formique', '/dist/esm/index.js'],
    ...ENTRY_POINTS.map((name) => [`formique/${name}`, `/dist/esm/${name}.js`] as const),
  ]);
  return `<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(basename(file))}</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/dist/formique.min.css">
<style>:root { color-scheme: light dark } body { max-width: 40rem; margin: 2rem auto; padding: 0 1rem; font-family: system-ui } pre { white-space: pre-wrap }</style>
<script type="importmap">${JSON.stringify({ imports })}</script>
<main><h1>${escapeHtml(basename(file))}</h1><pre id="problems"></pre><div id="formique">${form}</div><pre id="values"></pre></main>
<script type="module" src="/dist/esm/preview-page.js"></script></html>`;
}

/** Serves one form on loopback, and reloads its page whenever something in its folder is saved. Gives the address. */
export async function preview(file: string, format: Format | undefined, port: number): Promise<string> {
  const folders: Record<string, string> = {
    dist: fileURLToPath(new URL('..', import.meta.url)),
    form: dirname(resolve(file)),
  };
  const listeners = new Set<ServerResponse>();
  let moduleCopies = 0;
  // Node caches a module by its address, so each reading has its own.
  const load = (): ReturnType<typeof loadFile> => loadFile(file, format, `?${moduleCopies++}`);

  async function renderForm(): Promise<string> {
    const { value, includes } = await load();
    const { params, schema, settings } = readDefinition(value, { format, includes, onWarning() {} });
    return new Formique(params, withSubmit(schema), { ...settings, onWarning() {} }).toHTML();
  }

  async function describe(): Promise<unknown> {
    const { value, includes } = await load();
    // A browser cannot run CommonJS, so such a form travels as JSON.
    return isModule(file) && !isCommonJs(file)
      ? { format, includes, module: `/form/${encodeURIComponent(basename(file))}` }
      : { format, value, includes };
  }

  async function reply({ url = '/', headers }: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const send = (type: string, body: string | Buffer): unknown =>
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' }).end(body);
    // Another site can point its own name at loopback, and must not get to read the folder.
    if (!/^(127\.0\.0\.1|localhost):\d+$/.test(headers.host ?? '')) return response.writeHead(403).end();
    const path = decodeURIComponent(url.split('?')[0]!);
    if (path === '/') return send('text/html', page(file, await renderForm().catch(() => '')));
    if (path === '/definition')
      return send(
        'application/json',
        JSON.stringify(await describe().catch((error: unknown) => ({ error: reasonOf(error) }))),
      );
    if (path === '/changes') {
      listeners.add(
        response.writeHead(200, { 'content-type': 'text/event-stream' }).on('close', () => listeners.delete(response)),
      );
      return response.flushHeaders();
    }
    const [, folder = '', inner = ''] = /^\/(dist|form)((?:\/[^./\\][^/\\]*)+\.(?:m?js|css))$/.exec(path) ?? [];
    const body = await readFile(join(folders[folder]!, inner));
    return send(inner.endsWith('.css') ? 'text/css' : 'text/javascript', body);
  }

  await readFile(file);
  const server = createServer(
    (request, response) => void reply(request, response).catch(() => response.writeHead(404).end()),
  );
  await new Promise<void>((resolve, reject) => server.on('error', reject).listen(port, '127.0.0.1', resolve));
  let timer: NodeJS.Timeout | undefined;
  // The folder, since many editors save by replacing the file.
  watch(folders.form!, (_, name) => {
    if (name && name !== basename(file) && !/\.([cm]?js|jsonc?)$/.test(name)) return;
    clearTimeout(timer);
    timer = setTimeout(() => listeners.forEach((listener) => listener.write('data: saved\n\n')), SETTLE_MS);
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
