/** What a button asks for in place of sending the form, such as removing the row `items[2]`. */
export interface Intent {
  readonly action: string;
  readonly target: string;
}

/** The action of Continue, which checks a page and goes to the next. */
export const FORWARD = 'next';

export function writeIntent({ action, target }: Intent): string {
  return `${action}:${target}`;
}

export function parseIntent(text: unknown): Intent | undefined {
  const [, action, target = ''] = typeof text === 'string' ? (/^(\w+):([^]*)$/.exec(text) ?? []) : [];
  return action ? { action, target } : undefined;
}
