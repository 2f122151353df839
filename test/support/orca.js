// Presses real keys, and gives what Orca says in return. A line in its log was queued for speech; no audio is checked.
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { vi } from 'vitest';
import { Desktop } from './desktop.js';

/** Orca has finished when its log has been still for this long. A loaded machine needs more. */
const QUIET_MS = Number(process.env.QUIET ?? 1200);
const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)?(?:\{.*|None)?$/gm;

export class Orca {
  #desktop = new Desktop();
  #offset = 0;

  async start() {
    await this.#desktop.start();
    await this.#waitFor(/Screen reader on/);
    await this.#listen('start');
  }

  stop() {
    this.#desktop.stop();
  }

  async open(browser, url) {
    this.#desktop.browse(browser, url);
    await this.#waitFor(/document:load-complete|SPEECH OUTPUT: '(Finished loading|.*document web)/);
    return this.#listen(`open ${url} in ${browser}`, 2 * QUIET_MS);
  }

  press(key) {
    this.#desktop.xdotool('key', key);
    return this.#listen(key);
  }

  /** As `press`, for a key whose news may come later, through a live region. */
  pressAndWait(key) {
    this.#desktop.xdotool('key', key);
    return this.#listen(key, 2 * QUIET_MS);
  }

  type(text) {
    this.#desktop.xdotool('type', '--delay', '120', text);
    return this.#listen(`type ${text}`, 2 * QUIET_MS);
  }

  /** The number of stops differs between browsers, so it presses Tab until it hears something. */
  async tabTo(pattern, key = 'Tab') {
    for (let count = 0; count < 20; count++) {
      const said = await this.press(key);
      if (pattern.test(said)) return said;
    }
    throw new Error(`Orca never said ${pattern}. Run with TRANSCRIPT=1 to read what it did say.`);
  }

  #unread() {
    const { log } = this.#desktop;
    return existsSync(log) ? readFileSync(log).subarray(this.#offset) : Buffer.alloc(0);
  }

  #waitFor(pattern) {
    const look = () => {
      if (!pattern.test(this.#unread())) throw new Error(`Orca's log has no ${pattern}`);
    };
    return vi.waitFor(look, { timeout: 60_000, interval: 200 });
  }

  async #listen(cause, quiet = QUIET_MS) {
    let text = this.#unread();
    let changedAt = Date.now();
    while (Date.now() - changedAt < quiet) {
      await sleep(100);
      const now = this.#unread();
      if (now.length !== text.length) changedAt = Date.now();
      text = now;
    }
    this.#offset += text.length;
    const said = [...String(text).matchAll(SPEECH)].map(([, words]) => words.trim()).join(' | ');
    if (process.env.TRANSCRIPT) process.stderr.write(`${cause.padEnd(14)} ${said}\n`);
    return said;
  }
}
