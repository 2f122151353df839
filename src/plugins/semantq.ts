import { emitSemantq } from '../emit/semantq.js';
import type { Plugin } from '../plugin.js';

/** Gives the class `toSemantq()`. That runs at build time, so a page has no need to carry it. */
export function semantq(): Plugin {
  return { name: 'semantq', setup: () => undefined, emitSemantq };
}
