// Checks the keys of the params, of the settings, and of the options that methods take.
import { type Data, dataOf, isFunction, isScalar } from '../../tree/data.js';
import { isHandlerName } from '../../tree/element.js';
import type { Warn } from '../../tree/error.js';
import { DEFAULT_LIMITS } from '../../tree/limits.js';
import type { SchemaPlugin } from '../schema-plugin.js';
import { attributeName } from '../slots.js';
import { FORM_ATTRIBUTES, isOpenAttribute } from './html-attributes.js';
import { didYouMean, nearMiss } from './near-miss.js';
import { PARAM_WORDS, SETTING_WORDS } from './other-words.js';

const SETTINGS = (
  'container values handlers onSubmit submitOnPage fetchOptions sendTimeout redirectURL successMessage warnOnLeave ' +
  'history validateOn validate locale messages persist files types functions plugins readonly limits allow onWarning ' +
  'idPrefix theme marker transform'
).split(' ');

const MEMBERS_OF_SETTINGS = {
  persist: ['key', 'storage', 'expires'],
  limits: Object.keys(DEFAULT_LIMITS),
  allow: ['expressions', 'handlers', 'html'],
  fetchOptions: ['headers', 'credentials'],
};

/** The settings that only the later Formique has. */
const LATER_SETTINGS = (
  'requiredFieldIndicator asteriskHtml placeholders formContainerId containerId formContainerStyle disableStyles ' +
  'themeColor framework errorMessage redirect submitMode sendTo sendFrom subject emailField registrantMessage ' +
  'registrantSubject recaptchaSecretKey'
).split(' ');

const PARAMS = [...FORM_ATTRIBUTES, 'readonly', 'semantq'];
const SECRET = /secret|password|token|(api|private|access)[-_]?key|^send(To|From)$/i;
const USE_LATER_CLASS = `For the later Formique's (schema, settings, params), import it from "formique/semantq".`;

/** `undefined` takes a param or a setting away, so such a key says nothing. */
function keysOf(given: unknown): string[] {
  const data = dataOf(given);
  return Object.keys(data).filter((key) => data[key] !== undefined);
}

function isParam(key: string): boolean {
  const name = attributeName(key) ?? '';
  return PARAMS.includes(name) || isOpenAttribute(name);
}

function warnOfUnknown(warn: Warn, path: string, remedy: string): void {
  warn('unknown-setting', path, `${path} is not known, and is ignored. ${remedy}`);
}

/** For an object that may have other members too, such as a submission or a file store. */
function findNearMisses(given: unknown, words: readonly string[]): { key: string; word: string }[] {
  return keysOf(given).flatMap((key) => {
    const word = nearMiss(key, words, SETTING_WORDS);
    return word && !(word in dataOf(given)) ? { key, word } : [];
  });
}

function checkMembers(settings: Data, warn: Warn): void {
  for (const [setting, words] of Object.entries(MEMBERS_OF_SETTINGS)) {
    for (const key of keysOf(settings[setting])) {
      if (words.includes(key)) continue;
      const word = nearMiss(key, words, SETTING_WORDS);
      warnOfUnknown(warn, `settings.${setting}.${key}`, word ? didYouMean(word) : `Use only ${words.join(', ')}.`);
    }
  }
  for (const { key, word } of findNearMisses(settings.files, ['store', 'find'])) {
    warnOfUnknown(warn, `settings.files.${key}`, didYouMean(word));
  }
}

export function settingNames(plugins: readonly SchemaPlugin[]): string[] {
  return [...SETTINGS, ...plugins.flatMap(({ settings = [] }) => settings.map(({ name }) => name))];
}

export function checkSettings(settings: Data, names: readonly string[], warn: Warn): void {
  for (const key of keysOf(settings)) {
    if (names.includes(key)) continue;
    const path = `settings.${key}`;
    const word = nearMiss(key, names, SETTING_WORDS);
    if (LATER_SETTINGS.includes(key)) {
      warnOfUnknown(warn, path, USE_LATER_CLASS);
    } else if (word) {
      warnOfUnknown(warn, path, didYouMean(word));
    } else if (isParam(key)) {
      const call = `new Formique({ ${key} }, schema, settings)`;
      warn('misplaced-param', path, `"${key}" is a param, and is ignored among the settings. Write ${call}.`);
    } else {
      const event = /^on(Change|Dirty|Invalid|Step)$/.exec(key)?.[1]?.toLowerCase();
      const remedy = event ? `Write form.on('${event}', listener).` : "Remove it, or list it in a plugin's settings.";
      warnOfUnknown(warn, path, remedy);
    }
  }
  checkMembers(settings, warn);
}

/** Gives the params without what must not reach the markup: the secrets and objects of misplaced settings. */
export function checkParams(params: Data, names: readonly string[], warn: Warn): Data {
  const strangers = keysOf(params).filter((key) => !isParam(key));
  const misplaced = new Set<string>();
  for (const key of strangers) {
    const path = `params.${key}`;
    const isHandler = isHandlerName(key.toLowerCase());
    // Code in text can only be a handler of the form, however its name is spelled.
    if (isHandler && !(names.includes(key) && isFunction(params[key]))) continue;
    const isLater = LATER_SETTINGS.includes(key);
    const param = isLater || names.includes(key) ? undefined : nearMiss(key, PARAMS, PARAM_WORDS);
    const setting = isLater ? key : nearMiss(key, names, SETTING_WORDS);
    if (param) {
      warn('unknown-attribute', path, `The form has the unknown attribute "${key}". ${didYouMean(param)}`);
    } else if (setting) {
      misplaced.add(key);
      const call = `Write new Formique(params, schema, { ${setting} }).`;
      const listener = key === 'onSubmit' ? ' For a listener of the DOM event, write "onsubmit".' : '';
      const remedy = isLater ? USE_LATER_CLASS : call + listener;
      warn('misplaced-setting', path, `"${key}" is a setting, but stands among the params. ${remedy}`);
    }
  }
  if (!misplaced.size) return params;
  const kept = { ...params };
  for (const key of strangers) {
    if (isHandlerName(key.toLowerCase())) continue;
    const isSecret = SECRET.test(key);
    if (isSecret || (misplaced.has(key) && !isScalar(params[key]))) kept[key] = undefined;
    if (isSecret && !misplaced.has(key)) {
      warn('misplaced-setting', `params.${key}`, `"${key}" looks like a secret, so it is left out of the markup.`);
    }
  }
  return kept;
}

const OPTIONS_OF_METHODS = {
  parse: ['values', 'context'],
  toHTML: ['values', 'errors', 'state', 'valid', 'review', 'context'],
};

export function checkOptions(method: keyof typeof OPTIONS_OF_METHODS, options: unknown, warn: Warn): void {
  for (const { key, word } of findNearMisses(options, OPTIONS_OF_METHODS[method])) {
    warn('unknown-setting', '', `${method}() ignores the option "${key}". ${didYouMean(word)}`);
  }
}
