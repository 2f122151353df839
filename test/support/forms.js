import { Script } from 'node:vm';
import axe from 'axe-core';
import Formique from 'formique';
import { HtmlValidate } from 'html-validate';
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

/** axe is large, so it is compiled once for all pages. */
const axeScript = new Script(axe.source);

export async function axeViolations(window) {
  if (!window.axe) axeScript.runInContext(window);
  // jsdom has no layout. The browser tests check contrast and target size.
  const rules = { 'color-contrast': { enabled: false }, 'target-size': { enabled: false } };
  // Every rule runs. `resultTypes` spares axe the work of describing each element that passed.
  const options = { runOnly: AXE_TAGS, rules, resultTypes: ['violations'] };
  const { violations } = await window.axe.run(window.document, options);
  return Array.from(violations, ({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

const validator = new HtmlValidate({ extends: ['html-validate:standard'] });

export async function htmlProblems(html) {
  const { results } = await validator.validateString(html);
  return results.flatMap(({ messages }) => messages.map(({ message, selector }) => `${selector}: ${message}`));
}
