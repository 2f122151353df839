// Where a form goes, if anywhere, and what the visitor is told.
import type { Plugin } from '../../plugin.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import type { OnSubmit } from '../../runtime/sender.js';
import { closesDialog } from '../../runtime/submitters.js';
import { type Data, dataOf, display } from '../../tree/data.js';
import { FormiqueError, type Warn } from '../../tree/error.js';
import { type Call, MAIL_SETTINGS } from './call.js';
import { csrfToken, laravel } from './laravel.js';
import { actionOf, postFormData } from './post.js';

const SEND_MS = 30_000;
const UPLOAD_MS = 600_000;
const REMEDY = "Give submitOnPage: true and an action on your own server, like { action: '/contact' }, or an onSubmit.";

function wantsMail({ submitMode }: Data): boolean {
  return submitMode === 'email' || submitMode === 'rsvp';
}

function warnOfSettings({ settings, params }: Call, warn: Warn): void {
  const { submitMode, submitOnPage, onSubmit } = settings;
  if (wantsMail(settings) || MAIL_SETTINGS.some((name) => settings[name])) {
    const problem = 'There is no hosted mail service, so submitMode, sendTo and the like send no mail.';
    warn('unsupported', '', `${problem} Have your server send it. ${REMEDY}`);
  } else if (submitMode) {
    warn('bad-setting', '', `submitMode does nothing. ${REMEDY}`);
  }
  if (settings.recaptchaSecretKey) {
    const remedy = 'Anyone can read it in the page, so replace the key, and verify reCAPTCHA on your server.';
    warn('unsupported', '', `recaptchaSecretKey is not used and never sent. ${remedy}`);
  }
  if (submitOnPage && !onSubmit && !params.action) {
    warn('no-action', '', `submitOnPage has no action, so nothing is sent and the visitor is told so. ${REMEDY}`);
  }
  if (settings.redirect && !settings.redirectURL) {
    warn('bad-setting', '', "redirect has nowhere to go. Add a redirectURL, like '/thanks'.");
  }
}

/** The later Formique never leaves the page, and Semantq's templates send the form from a listener of their own. */
function stayWithoutAction({ form, lifetime, model, rootNode }: MountedForm): void {
  lifetime.listen(rootNode, 'submit', (event) => {
    const { target, submitter, defaultPrevented } = event;
    if (target !== form || defaultPrevented || actionOf(form, submitter) || closesDialog(form, submitter)) return;
    event.preventDefault();
    model.form.warn('no-action', '', `The form has no action, so Formique has sent nothing. ${REMEDY}`);
  });
}

/** The main class's settings for sending, and the plugins that go with them. */
export function translateSending(call: Call, warn: Warn): { settings: Data; plugins: Plugin[] } {
  const { submitOnPage, onSubmit, errorMessage, messages, locale, redirect, fetchOptions } = call.settings;
  const { action, method, laravel: hasToken } = call.params;
  warnOfSettings(call, warn);
  let live: MountedForm | undefined;
  const sending: Plugin = {
    name: 'later-sending',
    browser(_, mounted) {
      live = mounted;
      if (!onSubmit && !submitOnPage && !wantsMail(call.settings)) stayWithoutAction(mounted);
    },
  };
  const send: OnSubmit = (values, context) => {
    if (submitOnPage && live && actionOf(live.form, context.submitter)) return postFormData(live, values, context);
    throw new FormiqueError('no-action', `The form was not sent, since it has nowhere to go. ${REMEDY}`);
  };
  const settings: Data = {};
  if (onSubmit || (submitOnPage === 'json' && action)) {
    settings.submitOnPage = submitOnPage;
  } else if (submitOnPage || wantsMail(call.settings)) {
    const thanks = display(dataOf(messages).sent ?? dataOf(locale).sent) || 'Thank you. Your answers have been sent.';
    settings.onSubmit = send;
    settings.successMessage = call.settings.successMessage ?? thanks;
    settings.sendTimeout = call.settings.sendTimeout ?? (hasFileField(call.schema) ? UPLOAD_MS : SEND_MS);
  }
  if (redirect === false) settings.redirectURL = undefined;
  if (errorMessage) settings.messages = { ...dataOf(messages), failed: display(errorMessage) };
  if (hasToken && submitOnPage) {
    // Laravel looks for `_token` only at the top of a JSON body, so the token goes in its header too.
    const headers = {
      get 'x-csrf-token'() {
        return live ? csrfToken(live.document) : '';
      },
      ...dataOf(dataOf(fetchOptions).headers),
    };
    settings.fetchOptions = { ...dataOf(fetchOptions), headers };
  }
  // A native GET needs no token, and would show it in the address.
  const isNativeGet = !submitOnPage && !onSubmit && display(method).toLowerCase() === 'get';
  return { settings, plugins: hasToken && !isNativeGet ? [sending, laravel] : [sending] };
}

function hasFileField(tuples: readonly unknown[]): boolean {
  return tuples[0] === 'file' || tuples.filter(Array.isArray).some(hasFileField);
}
