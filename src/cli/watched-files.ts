// A form has few files, so they are polled. Unlike a watcher, that follows a file which is replaced, a file whose
// folder is yet to be made, and a file behind a link or on a shared drive.
import { statSync } from 'node:fs';

const POLL_MS = 150;

/** A file's path, and its stamp from just before it was read. */
export type Stamped = readonly [file: string, stamp: string];

/** Changes whenever the file is saved. It is empty where there is no file. */
export function stampOf(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : '';
  } catch {
    return '';
  }
}

export class WatchedFiles {
  readonly #stamps = new Map<string, string>();

  constructor(readonly onChange: () => void) {
    setInterval(() => this.check(), POLL_MS).unref();
  }

  has(file: string): boolean {
    return this.#stamps.has(file);
  }

  add(files: readonly Stamped[]): void {
    for (const [file, stamp] of files) if (!this.has(file)) this.#stamps.set(file, stamp);
  }

  replace(files: readonly Stamped[]): void {
    this.check();
    this.#stamps.clear();
    this.add(files);
  }

  check(): void {
    let hasChanged = false;
    for (const [file, before] of this.#stamps) {
      const stamp = stampOf(file);
      hasChanged ||= stamp !== before;
      this.#stamps.set(file, stamp);
    }
    if (hasChanged) this.onChange();
  }
}
