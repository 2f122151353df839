import { act, createElement, StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, vi } from 'vitest';
import { tick } from './forms.js';

/** A React root in StrictMode for each test. What React logs is in `page.logged`, and must be taken out of it. */
export function usePage() {
  let root;
  const strict = (element) => createElement(StrictMode, null, element);
  const page = {
    $: (selector) => page.container.querySelector(selector),
    $$: (selector) => [...page.container.querySelectorAll(selector)],
    do: (work) =>
      act(async () => {
        await work();
        await tick();
      }),
    draw: (element) => page.do(() => (root ??= createRoot(page.container)).render(strict(element))),
    serve: (element) => (page.container.innerHTML = renderToString(strict(element))),
    hydrate: (element) => page.do(() => (root = hydrateRoot(page.container, strict(element)))),
    click: (selector) => page.do(() => page.$(selector).click()),
    submit: () => page.do(() => page.$('form').requestSubmit()),
    type: (selector, text) =>
      page.do(() => {
        Reflect.set(HTMLInputElement.prototype, 'value', text, page.$(selector));
        page.$(selector).dispatchEvent(new Event('input', { bubbles: true }));
      }),
  };
  beforeEach(() => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
    page.container = document.body.appendChild(document.createElement('div'));
    page.logged = [];
    root = undefined;
    for (const kind of ['error', 'warn']) vi.spyOn(console, kind).mockImplementation((...all) => page.logged.push(all));
  });
  afterEach(async () => {
    await act(async () => root?.unmount());
    page.container.remove();
    localStorage.clear();
    sessionStorage.clear();
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
    if (page.logged.length) throw new Error(`Unexpected in the console: ${page.logged.join('\n')}`);
  });
  return page;
}
