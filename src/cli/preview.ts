import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { Worker } from 'node:worker_threads';
import { candidatesFor, findSource, isTypeScript, ownManifest } from '../builder/source-files.js';
import type { Format } from '../formats/detect.js';
import { reasonOf } from '../tree/error.js';
import { previewHtml } from './preview-html.js';
import type { Reading, Task } from './preview-reader.js';
import { stampOf, WatchedFiles } from './watched-files.js';

/** A file of the package or of the form's folder. No part of its path starts with a dot. */
const ASSET_PATH = /^\/(dist|form)((?:\/[^./\\][^/\\]*)*\/?)$/;
const SCRIPT_OR_STYLE = /\.(m?[jt]s|css)$/i;
const CONTENT_TYPES: Readonly<Record<string, string>> = { '.css': 'text/css', '.json': 'application/json' };

const distFolder = (): string => join(dirname(ownManifest()), 'dist');

function send(response: ServerResponse, type: string, body: string): void {
  response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' }).end(body);
}

async function sendFile(response: ServerResponse, file: string): Promise<void> {
  const text = await readFile(file, 'utf8');
  const body = isTypeScript(file) ? (await import('../builder/strip-types.js')).stripTypes(text) : text;
  send(response, CONTENT_TYPES[extname(file)] ?? 'text/javascript', body);
}

function readInThread(task: Task): Promise<Reading> {
  const files = [[resolve(task.file), stampOf(task.file)] as const];
  const worker = new Worker(join(distFolder(), 'esm/preview-reader.js'), { workerData: task });
  const reading = new Promise<Reading>((done) => {
    const fail = (error: string): void =>
      done({ markup: '', definition: JSON.stringify({ error }), hasFailed: true, files });
    worker.on('message', done);
    worker.on('error', (error) => fail(reasonOf(error)));
    worker.on('exit', () => fail('The file stopped before it had exported a form.'));
  });
  // A timer that the form has started would keep the thread alive.
  return reading.finally(() => void worker.terminate());
}

/** Answers the requests of the preview page. */
class PreviewSite {
  readonly #openPages = new Set<ServerResponse>();
  readonly #files = new WatchedFiles(() => this.#reloadPages());
  readonly #folder: string;
  /** A page reloads when it hears of another version than its own, so it misses no save made while it loads. */
  #version = randomUUID();

  constructor(
    readonly file: string,
    readonly format: Format | undefined,
  ) {
    this.#folder = dirname(resolve(file));
  }

  async reply({ url = '/', headers }: IncomingMessage, response: ServerResponse): Promise<void> {
    // Another site can point its own name at loopback, and must not get to read the folder.
    if (!/^(127\.0\.0\.1|localhost):\d+$/.test(headers.host ?? '')) {
      response.writeHead(403).end();
      return;
    }
    const path = decodeURIComponent(url.replace(/\?.*/, ''));
    if (path === '/') return this.#sendPage(response);
    if (path === '/changes') return this.#keepOpen(response);
    const [, prefix, inner = ''] = ASSET_PATH.exec(path) ?? [];
    if (prefix === 'form') return this.#sendOfForm(response, join(this.#folder, inner));
    if (!SCRIPT_OR_STYLE.test(inner)) throw new Error(`${path} is not served.`);
    return sendFile(response, join(distFolder(), inner));
  }

  #reloadPages(): void {
    this.#version = randomUUID();
    for (const response of this.#openPages) response.write(`data: ${this.#version}\n\n`);
  }

  #addressOf(file: string): string {
    return `/form/${relative(this.#folder, file).split(sep).map(encodeURIComponent).join('/')}`;
  }

  async #sendPage(response: ServerResponse): Promise<void> {
    const { file, format } = this;
    this.#files.check();
    const version = this.#version;
    const reading = await readInThread({ file, format, address: this.#addressOf(file) });
    // A reading that failed has not come to all of the form's files.
    if (reading.hasFailed) this.#files.add(reading.files);
    else this.#files.replace(reading.files);
    send(response, 'text/html', previewHtml(basename(file), version, reading));
  }

  #keepOpen(response: ServerResponse): void {
    this.#openPages.add(response);
    response.on('close', () => this.#openPages.delete(response));
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(`data: ${this.#version}\n\n`);
  }

  async #sendOfForm(response: ServerResponse, wanted: string): Promise<void> {
    const file = findSource(wanted);
    // JSON may hold secrets, so only a file that the form imports is served.
    const isServed = (path: string): boolean =>
      path.startsWith(join(this.#folder, sep)) &&
      (SCRIPT_OR_STYLE.test(path) || (path.endsWith('.json') && this.#files.has(path)));
    // The form's functions may import more as they run, which only the browser sees.
    const candidates = candidatesFor(wanted).filter(isServed);
    this.#files.add(candidates.map((path) => [path, stampOf(path)]));
    if (!file || !isServed(file)) throw new Error(`${wanted} is not served.`);
    if (file === wanted) return sendFile(response, file);
    // The browser has to know a module's true address, in order to find what that module imports.
    response.writeHead(307, { location: this.#addressOf(file) }).end();
  }
}

/** Serves one form on loopback, and reloads its page whenever one of its files is saved. Gives the address. */
export async function preview(file: string, format: Format | undefined, port: number): Promise<string> {
  // A file that is not there is an error at once, before anything is served.
  await readFile(file);
  const site = new PreviewSite(file, format);
  const server = createServer((request, response) => {
    site.reply(request, response).catch(() => response.writeHead(404).end());
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const address = server.address();
  return `http://127.0.0.1:${address && typeof address === 'object' ? address.port : port}/`;
}
