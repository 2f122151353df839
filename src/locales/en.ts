import { ENGLISH } from '../model/english.js';
import {
  COUNTER_PHRASES,
  DRAFT_PHRASES,
  REACTIVE_PHRASES,
  REPEATER_PHRASES,
  SEARCH_PHRASES,
  STEP_PHRASES,
} from '../model/plugin-phrases.js';
import type { Phrase } from '../tree/node.js';

/** Every built-in phrase: the list to translate from. */
export const en = {
  locale: 'en',
  ...ENGLISH,
  ...REACTIVE_PHRASES,
  ...REPEATER_PHRASES,
  ...STEP_PHRASES,
  ...DRAFT_PHRASES,
  ...SEARCH_PHRASES,
  ...COUNTER_PHRASES,
};

export type Locale = { readonly [Key in keyof typeof en]: Key extends 'locale' ? string : Phrase };
