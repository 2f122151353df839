// Runs in the browser, on the page that `formique preview` serves.
import { valuesAsText } from '../built/page.js';
import { FORMATS, readDefinition, withSubmit } from '../formats/detect.js';
import { Formique, type Settings, type Warning } from '../index.js';
import { dataOf } from '../tree/data.js';
import { reasonOf } from '../tree/error.js';
import { formOf } from './exported.js';
import { keepAnswers, restoreAnswers } from './preview-answers.js';

/** A preview neither sends the values nor leaves the page, and must not say that it has. */
const STAYING = { submitOnPage: false, redirectURL: undefined, successMessage: undefined, warnOnLeave: false };
const MESSAGES = {
  sending: 'Checking…',
  sent: 'The values are below. A preview sends nothing',
  unsent: 'The answers have changed. Submit the form again',
};

// A field may have one of these ids too, so the page's own elements are found by their place.
const container = document.querySelector('main > #formique');
const problems = document.querySelector('main > section > #problems');
const output = document.querySelector('main > section > #values');

let beforeReload = (): void => {};

function showProblem(text: string): void {
  problems?.append(Object.assign(document.createElement('li'), { textContent: text }));
}

function showValues(values: unknown): void {
  output?.replaceChildren(valuesAsText(values));
}

function clearValues(): void {
  output?.replaceChildren();
}

async function importForm(address: string): Promise<unknown> {
  try {
    return formOf(await import(address));
  } catch (error) {
    const limit = 'In a preview, a form can import only "formique" and the ES modules in and below its own folder.';
    throw new Error(`The browser could not run the form. ${limit} ${reasonOf(error)}`, { cause: error });
  }
}

async function start(): Promise<void> {
  const served = dataOf(JSON.parse(document.querySelector('body > #preview-definition')?.textContent ?? '{}'));
  if (typeof served.error === 'string') throw new Error(served.error);
  const given = typeof served.module === 'string' ? await importForm(served.module) : served.value;
  const format = FORMATS.find((known) => known === served.format);
  function onWarning({ code, message }: Warning): void {
    // An answer that no longer fits is no fault of the form.
    if (code !== 'restore-failed') showProblem(message);
  }
  const { params, schema, settings } = readDefinition(given, { format, includes: dataOf(served.includes), onWarning });
  const messages = { ...settings.messages, ...MESSAGES };
  const make = (more: Settings): Formique =>
    new Formique(params, withSubmit(schema), { ...settings, ...STAYING, messages, ...more });

  const form = make({ onWarning, onSubmit: showValues });
  form.mount(container);
  const initial = form.getState();
  restoreAnswers(form, () => make({ onWarning() {}, persist: false }));
  beforeReload = () => keepAnswers(form, initial);
  form.on('change', clearValues);
  // These are heard on their way down, so a submit clears the last values before it shows its own.
  for (const type of ['input', 'reset', 'submit']) container?.addEventListener(type, clearValues, true);
}

new EventSource('/changes').addEventListener('message', ({ data }) => {
  if (data === document.documentElement.dataset.version) return;
  try {
    beforeReload();
  } finally {
    location.reload();
  }
});

start().catch((error: unknown) => {
  // Without its script, the form would really be posted.
  container?.replaceChildren();
  showProblem(reasonOf(error));
});
