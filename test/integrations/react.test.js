// @vitest-environment jsdom
import { FormiqueForm } from 'formique/react';
import { act, createElement as h, StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { make, post, tick } from '../support/forms.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const schemaOf = (label = 'Town', rules = { required: true }) => [
  ['text', 'town', label, rules],
  ['submit', 'go', 'Go'],
];

describe('FormiqueForm', () => {
  let container;
  let root;
  const app = (props) => h(StrictMode, null, h(FormiqueForm, { schema: schemaOf(), ...props }));
  const draw = (element) => act(async () => (root ??= createRoot(container)).render(element));
  const input = () => container.querySelector('[name=town]');
  const error = () => container.querySelector('.form-error')?.textContent;
  function type(text) {
    input().value = text;
    input().dispatchEvent(new Event('input', { bubbles: true }));
  }
  async function submit() {
    container.querySelector('form').requestSubmit();
    await tick();
  }

  beforeEach(() => {
    container = document.body.appendChild(document.createElement('div'));
    root = undefined;
    vi.spyOn(console, 'error');
  });
  afterEach(async () => {
    await act(async () => root?.unmount());
    container.remove();
    expect(console.error.mock.calls).toEqual([]);
    vi.restoreAllMocks();
  });

  test('mounts once under StrictMode, and reports each change and submit once', async () => {
    const [onSubmit, onChange, onReady] = [vi.fn(), vi.fn(), vi.fn()];
    await draw(app({ onSubmit, onChange, onReady }));
    type('Oslo');
    await submit();
    expect(container.querySelectorAll('form').length).toBe(1);
    expect(onReady.mock.calls.length).toBe(1);
    expect(onChange.mock.calls.map(([{ value }]) => value)).toEqual(['Oslo']);
    expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ town: 'Oslo' }]);
  });

  test('keeps its nodes for an inline schema, and calls the functions of the latest render', async () => {
    const sent = [];
    const inline = (taken) =>
      app({
        schema: schemaOf('Town', { validate: (town) => (town === taken ? 'Taken' : undefined) }),
        onSubmit() {
          sent.push(taken);
        },
      });
    await draw(inline('Rome'));
    const first = input();
    await draw(inline('Oslo'));
    expect(input()).toBe(first);
    type('Oslo');
    await submit();
    expect(error()).toContain('Taken');
    type('Rome');
    await submit();
    expect(sent).toEqual(['Oslo']);
  });

  test('follows an inline Standard Schema', async () => {
    const inline = (least) =>
      app({ schema: schemaOf('Town', { validate: z.string().min(least, `Least ${least}`) }), onSubmit() {} });
    await draw(inline(1));
    await draw(inline(9));
    type('Oslo');
    await submit();
    expect(error()).toContain('Least 9');
  });

  test('keeps the answers through a new schema, and replaces them with new values', async () => {
    await draw(app());
    type('Oslo');
    await draw(app({ schema: schemaOf('City') }));
    expect(input().labels[0].textContent).toEqual(expect.stringContaining('City'));
    expect(input().value).toBe('Oslo');
    await draw(app({ settings: { values: { town: 'Lima' } } }));
    expect(input().value).toBe('Lima');
  });

  test('hydrates a returned submission, and keeps what was typed before', async () => {
    const onSubmit = vi.fn();
    const element = app({ state: await make(schemaOf()).parse(post('town=')), onSubmit });
    container.innerHTML = renderToString(element);
    expect(error()).toBeTruthy();
    const served = input();
    served.value = 'Early';
    await act(async () => (root = hydrateRoot(container, element)));
    expect(input()).toBe(served);
    await submit();
    expect(onSubmit.mock.calls[0][0]).toEqual({ town: 'Early' });
    expect(error()).toBeUndefined();
  });

  test('aborts a submission when it is unmounted', async () => {
    const onSubmit = vi.fn(() => new Promise(() => {}));
    await draw(app({ onSubmit }));
    type('Oslo');
    await submit();
    const { signal } = onSubmit.mock.calls[0][1];
    expect(signal.aborted).toBe(false);
    await draw(null);
    expect(signal.aborted).toBe(true);
    expect(container.innerHTML).toBe('');
  });
});
