import { type Data, display } from '../../tree/data.js';
import type { Warn } from '../../tree/error.js';
import { propertiesFor } from './colours.js';

/** Each has its colours in formique-themes.css. */
export const THEMES = [
  'light',
  'dark',
  'pink',
  'indigo',
  'dark-blue',
  'light-blue',
  'dark-orange',
  'bright-yellow',
  'green',
  'purple',
  'midnight-blush',
  'deep-blue',
  'blue',
  'brown',
  'orange',
] as const;

export type ThemeName = (typeof THEMES)[number];

/** What the container is given. */
export interface Looks {
  readonly hasStylesheet: boolean;
  /** There is none with `disableStyles`, or with the main class's theme `'auto'`. */
  readonly theme?: ThemeName;
  readonly properties?: Readonly<Record<string, string>>;
  readonly style: string;
}

export function readLooks({ theme, themeColor, disableStyles, formContainerStyle }: Data, warn: Warn): Looks {
  const plain = { hasStylesheet: !disableStyles, style: display(formContainerStyle) };
  if (disableStyles) return plain;
  const properties = propertiesFor(themeColor);
  if (properties) return { ...plain, theme: 'light', properties };
  if (themeColor) warn('bad-setting', '', "themeColor is ignored. Give a hex colour, like '#0b6b53'.");
  if (theme === 'auto') return plain;
  const named = THEMES.find((name) => name === (theme || 'light'));
  if (!named) {
    const problem = `There is no theme "${display(theme)}", so the form is light.`;
    warn('bad-setting', '', `${problem} Choose one of ${THEMES.join(', ')} and auto.`);
  }
  return { ...plain, theme: named ?? 'light' };
}
