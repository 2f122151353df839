// Checks the params and settings that take one of a few words. Any other word would be passed over in silence.
import { type Data, dataOf, display, isFunction, isText } from '../../tree/data.js';
import type { Warn } from '../../tree/error.js';

const METHODS = ['get', 'post', 'put', 'patch', 'delete', 'dialog'];

const WORDS_OF_SETTINGS = {
  theme: ['light', 'dark', 'auto'],
  marker: ['required', 'optional', 'none'],
  validateOn: ['submit', 'blur', 'input'],
};

/** Gives a sentence that offers the word that was meant, if it finds one. */
type Suggest = (given: string, words: readonly string[]) => string | undefined;

/** A built module passes no `suggest`, and is spared its code. */
export function checkValues(params: Data, settings: Data, warn: Warn, suggest?: Suggest): void {
  function checkWord(path: string, given: unknown, words: readonly string[]): void {
    if (given === undefined || given === null || given === '' || words.some((word) => word === given)) return;
    const remedy = suggest?.(display(given), words) ?? `Use one of ${words.join(', ')}.`;
    warn('bad-setting', path, `${path} cannot be "${display(given)}". ${remedy}`);
  }
  // A browser takes a method that it does not know for GET, and puts the answers in the address.
  if (isText(params.method)) checkWord('params.method', params.method.toLowerCase(), METHODS);
  for (const [name, words] of Object.entries(WORDS_OF_SETTINGS)) checkWord(`settings.${name}`, settings[name], words);
  const { storage } = dataOf(settings.persist);
  if (isText(storage)) checkWord('settings.persist.storage', storage, ['session', 'local']);
  if (settings.onSubmit && !isFunction(settings.onSubmit)) {
    warn('bad-setting', 'settings.onSubmit', 'settings.onSubmit cannot send the form. Give it a function.');
  }
}
