import { Script } from 'node:vm';
import Formique from 'formique';
import { JSDOM } from 'jsdom';

export const AXE_TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/** A form whose warnings are only collected. */
export const make = (schema, settings, params = {}) => new Formique(params, schema, { onWarning() {}, ...settings });

export const post = (query) => new URLSearchParams(query);

export const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

export function createPage(html = '', options = {}) {
  const page = `<!DOCTYPE html><html lang="en"><title>Page</title><main><h1>Page</h1><div id="formique">${html}</div></main></html>`;
  return new JSDOM(page, { url: 'http://127.0.0.1/', runScripts: 'outside-only', ...options }).window;
}

export const parseHtml = (html) => JSDOM.fragment(html);

/** Mounts a form in jsdom, and gives the moves of a person. */
export function mount(schema, settings, { params, html, window = createPage(html) } = {}) {
  const form = make(schema, settings, params);
  const container = window.document.querySelector('#formique');
  const element = form.mount(container);
  const $ = (selector) => container.querySelector(selector);
  const $$ = (selector) => [...container.querySelectorAll(selector)];
  const control = (name) => $$('[name]').find((candidate) => candidate.getAttribute('name') === name);
  const fire = (target, type) => target.dispatchEvent(new window.Event(type, { bubbles: true }));
  return {
    form,
    element,
    window,
    $,
    $$,
    control,
    fire,
    type(name, text) {
      control(name).value = text;
      fire(control(name), 'input');
    },
    press: (text) =>
      $$('button,[type=submit]')
        .find((button) => !button.closest('[hidden]') && (button.textContent || button.value).trim() === text)
        .click(),
    submit: () => window.HTMLFormElement.prototype.requestSubmit.call(element),
    errors: () => $$('.form-error').map((error) => error.lastChild.textContent),
    status: () => $('.form-status').textContent,
    posted: (submitter) =>
      new URLSearchParams(
        [...new window.FormData(element, submitter)].filter(([, value]) => typeof value === 'string'),
      ),
  };
}

// axe and html-validate are slow to load, so each is loaded once, by the first test that needs it.
let axeScript;
let validator;

export async function axeViolations(window) {
  axeScript ??= new Script((await import('axe-core')).default.source);
  if (!window.axe) axeScript.runInContext(window);
  // jsdom has no layout. The browser tests check contrast and target size.
  const rules = { 'color-contrast': { enabled: false }, 'target-size': { enabled: false } };
  // Every rule runs. `resultTypes` spares axe the work of describing each element that passed.
  const options = { runOnly: AXE_TAGS, rules, resultTypes: ['violations'] };
  const { violations } = await window.axe.run(window.document, options);
  return Array.from(violations, ({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export async function htmlProblems(html) {
  const { HtmlValidate } = await import('html-validate');
  validator ??= new HtmlValidate({ extends: ['html-validate:standard'] });
  const { results } = await validator.validateString(html);
  return results.flatMap(({ messages }) => messages.map(({ message, selector }) => `${selector}: ${message}`));
}
