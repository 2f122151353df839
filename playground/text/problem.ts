import type { Range } from './outline.js';

export interface Change extends Range {
  readonly insert: string;
}

export interface Problem {
  /** After an error there is no form. After a warning, the rest of the form works. */
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly place?: Range | undefined;
  readonly fix?: { readonly label: string; readonly change: Change } | undefined;
}

export function changed(text: string, { from, to, insert }: Change): string {
  return text.slice(0, from) + insert + text.slice(to);
}
