// Builds a form's file into a module, and uses that module and the class in the same way to compare them.
import { writeFileSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import Formique from 'formique';
import { fr } from 'formique/locales';
import { VirtualConsole } from 'jsdom';
import { expect, vi } from 'vitest';
import { buildModule } from '../../dist/esm/builder.js';
import { ANNOUNCED, SETTINGS, smallForms, sourceOf, STORE, visits } from './built-module-forms.js';
import { createPage } from './forms.js';

/** Vitest leaves a data URL to Node. The name at its end keeps stack traces short. */
const urlOf = (code, name) =>
  `data:text/javascript;base64,${Buffer.from(`${code}\n//# sourceURL=${name}`).toString('base64')}`;

export const importCode = (code) => import(urlOf(code, 'built.js'));

/** Gives the `exports` of a form's file, and the `code`, the `warnings` and the `mount` of its module. */
export async function buildText(text, options = {}) {
  const specifier = urlOf(text, 'form.js');
  const exports = await import(specifier);
  const warnings = [];
  const code = await buildModule(
    { value: { ...exports }, module: { specifier, exports, text } },
    { ...options, onWarning: (warning) => warnings.push(warning) },
  );
  // With this, a stack trace's lines can be looked up.
  if (process.env.MODULE_FILE) writeFileSync(process.env.MODULE_FILE, code);
  return { exports, warnings, code, mount: (await importCode(code)).default };
}

const plainly = (value) =>
  JSON.stringify(value, (key, member) => {
    if (member?.[Symbol.toStringTag] === 'File') return `File ${member.name}`;
    if (member?.[Symbol.toStringTag] === 'FormData' || member instanceof URLSearchParams) return [...member];
    return member === undefined ? '(undefined)' : member;
  });

const CONTROLS = 'input:not([type=hidden],[type=submit],[type=reset],[type=image],[type=button]),select,textarea';
const BUTTONS = 'button,[type=submit],[type=reset],[type=image],[type=button],[role=option],.form-error-summary a';

/** What a person can do on a page. */
function personAt(window) {
  const inView = (selector) =>
    [...window.document.querySelectorAll(selector)].filter((element) => !element.closest('[hidden],[aria-hidden]'));
  const at = (selector, position) => inView(selector)[position % inView(selector).length];
  const fire = (target, type) => target.dispatchEvent(new window.Event(type, { bubbles: true }));
  function answer(control, text) {
    control.focus();
    if (control.matches('[type=radio],[type=checkbox]')) return control.click();
    if (control.type === 'file') {
      const files = text ? [new window.File([text], 'notes', { type: text === '1' ? 'image/png' : 'text/plain' })] : [];
      Object.defineProperty(control, 'files', { configurable: true, get: () => files, set() {} });
    } else control.value = text;
    fire(control, 'input');
    return fire(control, 'change');
  }
  return {
    answer: (position, text) => at(CONTROLS, position) && answer(at(CONTROLS, position), text),
    answerAll: (text) => inView(CONTROLS).forEach((control) => answer(control, text)),
    key: (key) =>
      window.document.activeElement.dispatchEvent(new window.KeyboardEvent('keydown', { key, bubbles: true })),
    leave: () => window.document.activeElement.blur(),
    press: (position) => at(BUTTONS, position)?.click(),
    goOn: () => inView('[type=submit]:not([formnovalidate])').at(-1)?.click(),
  };
}

/** The things that are done to a form, in order, each with its name. */
function* actionsOn({ form, window, container, restart }, { moves, updated }, record) {
  const person = personAt(window);
  function* submit(name) {
    const presses = container.querySelector('.form-step') ? 3 : 1;
    for (let count = 1; count <= presses; count++) yield [`${name}, press ${count}`, person.goOn];
  }
  let state;
  yield ['mount', () => {}];
  yield* submit('submit as it is');
  yield ['goTo', () => form().goTo('second')];
  for (const [index, { control, text, button }] of moves.entries()) {
    yield [`answer ${index}`, () => person.answer(control, text)];
    yield [`leave ${index}`, () => (index % 2 ? ['ArrowDown', 'Enter'].forEach(person.key) : person.leave())];
    yield [`press ${index}`, () => person.press(button)];
  }
  yield ['answer all', () => person.answerAll('1')];
  yield ['validate', () => form().validate()];
  yield ['getState', () => (state = form().getState())];
  yield ['describe', () => form().describe()];
  yield ['describe a record', () => form().describe(record)];
  yield ['setErrors', () => form().setErrors({ a: 'Wrong.', 'rows[0].a': 'Wrong here.', '': 'All wrong.' })];
  yield ['update the locale', () => form().update({ settings: { locale: fr } })];
  yield ['reset', () => form().reset()];
  yield ['setState', () => form().setState(state)];
  yield ['load', () => form().load(record)];
  yield ['setValues', () => form().setValues({ a: null, b: 'unlisted', more: true, stranger: 1 })];
  yield ['open the page again', restart];
  yield ['setValues with a record', () => form().setValues({ ...record, more: null })];
  yield* submit('submit a record');
  yield ['update a setting', () => form().update({ settings: updated })];
  yield ['answer after the update', () => person.answer(0, '2')];
  yield* submit('submit after the update');
  yield ['clearDraft', () => form().clearDraft()];
  yield ['destroy', () => form().destroy()];
  yield ['mount again', () => form().mount(container).localName];
}

/** Gives all that can be seen of a form after each action. `start` mounts it, and `html` is what a server sent. */
async function traceOf(start, { html, settings, visit, record }) {
  const heard = [];
  const hear = (...news) => heard.push(plainly(news));
  const virtualConsole = new VirtualConsole().on('jsdomError', ({ message }) => hear('page', message));
  const window = createPage(html, { virtualConsole });
  const { document, localStorage, sessionStorage } = window;
  const container = document.querySelector('#formique');
  vi.stubGlobal('fetch', async (url, { method, body, headers }) => {
    hear('fetch', url, method, body, [...new Headers(headers)]);
    return Response.json(visit.status === 422 ? { errors: { a: 'Refused.' } } : {}, { status: visit.status });
  });
  vi.spyOn(console, 'error').mockImplementation((...parts) => hear('console', parts.map(String)));
  document.addEventListener('submit', (event) => {
    if (!event.defaultPrevented) hear('post', new window.FormData(event.target));
    event.preventDefault();
  });

  let form;
  function restart() {
    form?.destroy();
    container.innerHTML = html;
    form = start(container, settings);
    for (const type of ['change', 'invalid', 'submit', 'step', 'dirty']) form.on(type, (detail) => hear(type, detail));
  }
  const trace = [];
  try {
    restart();
    for (const [action, act] of actionsOn({ form: () => form, window, container, restart }, visit, record)) {
      const outcome = Promise.resolve()
        .then(act)
        .then(
          (result) => hear('result', result),
          (error) => hear('thrown', error.code ? `${error.code}: ${error.message}` : error.stack),
        );
      for (const wait of [0, 1500]) {
        await vi.advanceTimersByTimeAsync(wait);
        await nextTurn();
      }
      await outcome;
      trace.push({
        action,
        heard: heard.splice(0),
        markup: container.innerHTML.split(/(?=<[^/])/),
        controls: plainly([...container.querySelectorAll(CONTROLS)].map(({ value, checked }) => ({ value, checked }))),
        focus: document.activeElement?.cloneNode().outerHTML,
        page: { title: document.title, address: window.location.href },
        stored: [...Object.keys(localStorage), ...Object.keys(sessionStorage)],
        values: plainly(form.getValues()),
        changes: plainly(form.getChanges()),
        state: plainly(form.getState()),
        isDirty: form.isDirty,
        warnings: [...form.warnings],
      });
    }
    return trace;
  } finally {
    form?.destroy();
    window.close();
  }
}

/** Leaves out the settings that the module was not built for, and adds the store that it may wait for. */
function settingsFor(given, later, ofFile) {
  const isBuiltFor = (name) => !ANNOUNCED.includes(name) || later.includes(name) || ofFile[name];
  const kept = Object.entries(Object.assign({}, ...given)).filter(([name]) => isBuiltFor(name));
  return {
    ...(later.includes('files') && { files: STORE }),
    ...Object.fromEntries(kept),
    onWarning() {},
  };
}

async function expectSameVisit({ exports, mount, warnings }, { record, with: later }, given) {
  const { params, schema, settings: ofFile } = exports;
  const announced = given.isAdopted ? [] : SETTINGS.filter((setting) => later.some((name) => name in setting));
  const settings = settingsFor(
    [...announced, ...given.settings, given.hasValues ? { values: record } : {}],
    later,
    ofFile,
  );
  const visit = { ...given, updated: settingsFor([given.updated], later, ofFile) };
  const create = () => new Formique(params, schema, { ...ofFile, ...settings });
  function startClass(container) {
    const form = create();
    form.mount(container);
    return form;
  }
  const use = { html: visit.isAdopted ? create().toHTML() : '', settings, visit, record };
  const expected = await traceOf(startClass, use);
  const actual = await traceOf(mount, use);

  // What the class says as it reads a schema, the builder says as it builds.
  const ofReading = new Set([...warnings, ...create().warnings].map(({ message }) => message));
  const atRunTime = (seen) => ({ ...seen, warnings: seen.warnings.filter(({ message }) => !ofReading.has(message)) });
  for (const [index, seen] of expected.entries()) {
    expect(atRunTime(actual[index]), `After "${seen.action}" in ${sourceOf(visit)}`).toEqual(atRunTime(seen));
  }
  return expected;
}

/** One build serves several visits, since it is the slow part. */
export async function expectSameAsClass(form, someVisits) {
  const built = await buildText(form.text, { with: form.with });
  expect(built.code.split('\n')[0]).toMatch(form.isReadAhead ? '/*! Formique | MIT */' : 'is read in the browser');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  try {
    for (const visit of someVisits) await expectSameVisit(built, form, visit);
  } finally {
    vi.useRealTimers();
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
  }
}

/** One visit to a form that is built in the page, and one to a form that is adopted. */
export const pairsOfVisits = fc
  .tuple(visits, visits)
  .map((pair) => pair.map((visit, index) => ({ ...visit, isAdopted: index > 0 })));

/** `MODULE_RUNS` raises the number of forms, and `SEED` gives others. Shrinking would take a build for each try. */
export function checkSmallForms({ runs, seed }) {
  return fc.assert(fc.asyncProperty(smallForms, pairsOfVisits, expectSameAsClass), {
    numRuns: Number(process.env.MODULE_RUNS ?? runs),
    seed: Number(process.env.SEED ?? seed),
    endOnFailure: true,
    unbiased: true,
  });
}
