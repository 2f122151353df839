// The colours that follow from a `themeColor`, by the contrast ratios of WCAG 2.
import { isText } from '../../tree/data.js';

/** Red, green and blue, each from 0 to 255. */
type Channels = readonly number[];

const WEIGHTS = [0.2126, 0.7152, 0.0722];
/** A link also stands on the grey of a notice, where this ratio against white is still 4.5. */
const LINK_CONTRAST = 5.2;
const TEXT_CONTRAST = 4.5;

function contrastWithWhite(channels: Channels): number {
  const linear = channels.map((value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4));
  const luminance = linear.reduce((sum, value, index) => sum + value * (WEIGHTS[index] ?? 0), 0);
  return 1.05 / (luminance + 0.05);
}

function hexOf(channels: Channels): string {
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** The button has the colour itself. Ticks, links and focus rings have it as dark as they need it. */
export function propertiesFor(colour: unknown): Record<string, string> | undefined {
  if (!isText(colour) || !/^#([\da-f]{3}){1,2}$/i.test(colour)) return undefined;
  const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
  const channels = [1, 3, 5].map((start) => parseInt(digits.slice(start, start + 2), 16));
  let darker = channels;
  while (contrastWithWhite(darker) < LINK_CONTRAST) darker = darker.map((value) => Math.floor(value * 0.97));
  return {
    '--formique-btn-bg': hexOf(channels),
    '--formique-btn-text': contrastWithWhite(channels) >= TEXT_CONTRAST ? '#ffffff' : '#000000',
    '--formique-focus-color': hexOf(darker),
  };
}
