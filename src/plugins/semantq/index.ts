import { emitSemantq } from '../../emit/semantq.js';
import type { Plugin } from '../../plugin.js';

/** Gives the class `toSemantq()`. That runs at build time, so it is in no form's plan. */
export function semantq(): Plugin {
  return { name: 'semantq', targets: { semantq: emitSemantq }, isUsed: () => false };
}
