// Reads the settings that say how a form is sent, and what follows.
import type { Blueprint } from '../model/blueprint.js';
import { display, isText } from '../tree/data.js';
import type { Warn } from '../tree/error.js';
import { isScriptUrl } from '../tree/script-url.js';

export interface SendSettings {
  readonly submitOnPage: boolean | 'json';
  /** In milliseconds. */
  readonly timeout: number | undefined;
  readonly successMessage: string;
  readonly redirectURL: string;
}

function readSubmitOnPage(given: unknown, hasOnSubmit: boolean, warn: Warn): boolean | 'json' {
  if (!given) return false;
  if (hasOnSubmit) {
    warn('bad-setting', '', 'onSubmit sends this form, so submitOnPage does nothing. Remove one of them.');
    return false;
  }
  if (given === true || given === 'json') return given;
  warn('bad-setting', '', `submitOnPage must be true or 'json'. This form is sent as with true.`);
  return true;
}

function readTimeout(given: unknown, warn: Warn): number | undefined {
  if (typeof given === 'number' && given > 0) return given;
  if (given !== undefined) warn('bad-setting', '', 'sendTimeout must be a number of milliseconds above 0.');
  return undefined;
}

function readRedirect(given: unknown, warn: Warn): string {
  if (!given) return '';
  const address = given instanceof URL ? given.href : given;
  if (isText(address) && !isScriptUrl('href', address)) return address;
  warn('bad-setting', '', `redirectURL is ignored. Give the address of a page, like '/thanks', and no script URL.`);
  return '';
}

export function readSendSettings({ settings, warn }: Blueprint, hasOnSubmit: boolean): SendSettings {
  const submitOnPage = readSubmitOnPage(settings.submitOnPage, hasOnSubmit, warn);
  for (const name of ['successMessage', 'redirectURL']) {
    if (!settings[name] || submitOnPage || hasOnSubmit) continue;
    const remedy = 'Add submitOnPage: true or an onSubmit, or have your server give the next page.';
    warn('bad-setting', '', `${name} does nothing in a form that posts natively. ${remedy}`);
  }
  return {
    submitOnPage,
    timeout: readTimeout(settings.sendTimeout, warn),
    successMessage: display(settings.successMessage),
    redirectURL: readRedirect(settings.redirectURL, warn),
  };
}
