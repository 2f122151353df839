import type { Warning } from '../tree/error.js';

export interface ConvertOptions {
  /** Hears of whatever cannot be carried over. The default is `console.warn`. */
  readonly onWarning?: (warning: Warning) => void;
}

/** Takes the place in the source definition, and the rest of a sentence that starts with it. */
export type Report = (place: string, problem: string) => void;

export function createReport({ onWarning }: ConvertOptions = {}): Report {
  const said = new Set<string>();
  return (path, problem) => {
    const message = `"${path}" ${problem}`;
    if (said.has(message)) return;
    said.add(message);
    if (onWarning) onWarning({ code: 'not-carried-over', path, message });
    else console.warn(`Formique: ${message}`);
  };
}
