import { once } from 'node:events';
import { watch } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { escapeHtml } from '../emit/escape.js';
import { type Format, readDefinition, withSubmit } from '../formats/detect.js';
import { Formique } from '../index.js';
import { reasonOf } from '../tree/error.js';
import { isCommonJs, isModule } from './import-form.js';
import { type Loaded, loadFile } from './read-file.js';

/** An editor's save is several events in quick succession. */
const SETTLE_MS = 50;
const ENTRY_POINTS = ['core', 'plugins', 'locales', 'performs', 'outperform', 'json-form', 'json-schema'];

const DIST_FOLDER = fileURLToPath(new URL('..', import.meta.url));
/** A script or stylesheet of the package or of the form's folder. No part of its path starts with a dot. */
const ASSET_PATH = /^\/(dist|form)((?:\/[^./\\][^/\\]*)+\.(?:m?js|css))$/;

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

function send(response: ServerResponse, type: string, body: string | Buffer): void {
  response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' }).end(body);
}

/** Answers the requests of the preview page. */
class PreviewSite {
  readonly #openPages = new Set<ServerResponse>();
  #loadCount = 0;

  constructor(
    readonly file: string,
    readonly format: Format | undefined,
  ) {}

  async reply({ url = '/', headers }: IncomingMessage, response: ServerResponse): Promise<void> {
    // Another site can point its own name at loopback, and must not get to read the folder.
    if (!/^(127\.0\.0\.1|localhost):\d+$/.test(headers.host ?? '')) {
      response.writeHead(403).end();
      return;
    }
    const path = decodeURIComponent(url.replace(/\?.*/, ''));
    // A form that cannot be read leaves the page empty, and the page's script then shows the error.
    if (path === '/') send(response, 'text/html', page(this.file, await this.#renderForm().catch(() => '')));
    else if (path === '/definition') {
      const definition = await this.#describeForm().catch((error: unknown) => ({ error: reasonOf(error) }));
      send(response, 'application/json', JSON.stringify(definition));
    } else if (path === '/changes') this.#keepOpen(response);
    else await this.#sendAsset(path, response);
  }

  reloadPages(): void {
    for (const response of this.#openPages) response.write('data: saved\n\n');
  }

  #load(): Promise<Loaded> {
    // Node caches a module by its address, so each reading has its own.
    this.#loadCount++;
    return loadFile(this.file, this.format, `?${this.#loadCount}`);
  }

  async #renderForm(): Promise<string> {
    const { value, includes } = await this.#load();
    const { params, schema, settings } = readDefinition(value, { format: this.format, includes, onWarning() {} });
    return new Formique(params, withSubmit(schema), { ...settings, onWarning() {} }).toHTML();
  }

  async #describeForm(): Promise<unknown> {
    const { file, format } = this;
    const { value, includes } = await this.#load();
    // A browser cannot run CommonJS, so such a form travels as JSON.
    return isModule(file) && !isCommonJs(file)
      ? { format, includes, module: `/form/${encodeURIComponent(basename(file))}` }
      : { format, value, includes };
  }

  #keepOpen(response: ServerResponse): void {
    this.#openPages.add(response);
    response.on('close', () => this.#openPages.delete(response));
    response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
  }

  async #sendAsset(path: string, response: ServerResponse): Promise<void> {
    const [, prefix, inner] = ASSET_PATH.exec(path) ?? [];
    if (!inner) throw new Error(`${path} is not served.`);
    const body = await readFile(join(prefix === 'dist' ? DIST_FOLDER : dirname(resolve(this.file)), inner));
    send(response, inner.endsWith('.css') ? 'text/css' : 'text/javascript', body);
  }
}

/** Watches the file's folder, since many editors save by replacing the file, and a module may import others. */
function watchForSaves(file: string, onSave: () => void): void {
  let timer: NodeJS.Timeout | undefined;
  watch(dirname(resolve(file)), (_, name) => {
    if (name && name !== basename(file) && !/\.([cm]?js|jsonc?)$/.test(name)) return;
    clearTimeout(timer);
    timer = setTimeout(onSave, SETTLE_MS);
  });
}

/** Serves one form on loopback, and reloads its page whenever something in its folder is saved. Gives the address. */
export async function preview(file: string, format: Format | undefined, port: number): Promise<string> {
  // A file that is not there is an error at once, before anything is served.
  await readFile(file);
  const site = new PreviewSite(file, format);
  const server = createServer((request, response) => {
    site.reply(request, response).catch(() => response.writeHead(404).end());
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  watchForSaves(file, () => site.reloadPages());
  const address = server.address();
  return `http://127.0.0.1:${address && typeof address === 'object' ? address.port : port}/`;
}
