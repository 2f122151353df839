// jsdom has no Navigation API, so these tests also stand for the browsers that lack it.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { createPage, make, mount, tick } from '../support/forms.js';

const step = (name, fields, attributes = {}) => ['step', name, name, {}, attributes, fields];
const schemaWith = (nameRules) => [
  step('one', [
    ['text', 'name', 'Name', nameRules],
    ['checkbox', 'more', 'More'],
  ]),
  step('two', [['text', 'extra', 'Extra']], { when: '{{ @more }}' }),
  step('three', [['text', 'city', 'City']]),
  step('check', [['submit', 'go', 'Send']], { review: true }),
];
const SCHEMA = schemaWith({ required: true });
const SETTINGS = { history: true, values: { name: 'Ada', more: true } };
const ROUTER_STATE = { route: 'form' };

/** A page that a router has led to, from one of its own. */
function open(settings = {}, schema = SCHEMA) {
  const window = createPage();
  const { history } = window;
  history.pushState(ROUTER_STATE, '', '/form');
  let underWay = 0;
  const go = history.go.bind(history);
  history.go = (by) => {
    underWay++;
    go(by);
  };
  window.addEventListener('popstate', () => underWay--, true);
  const heard = [];
  window.addEventListener('popstate', () => heard.push(window.location.pathname));
  const tab = {
    heard,
    history,
    start: () => Object.assign(tab, mount(schema, { ...SETTINGS, ...settings }, { window })),
    step: () => tab.$('.form-step:not([hidden])').id,
    depth: () => history.state?.formique?.turns.length ?? 0,
    async settled() {
      await tick();
      while (underWay > 0) await tick();
    },
    async go(by) {
      history.go(by);
      await tab.settled();
    },
    async turn(...presses) {
      for (const words of presses) {
        tab.press(words);
        await tab.settled();
      }
    },
  };
  return tab.start();
}

describe('settings.history', () => {
  test('adds no entry unless it is on', async () => {
    const tab = open({ history: undefined });
    await tab.turn('Continue');
    expect(tab.history.length).toBe(2);
  });

  test("keeps a router's state and address, and leaves its entries to it", async () => {
    const tab = open();
    await tab.turn('Continue', 'Continue');
    expect(tab.history.state).toMatchObject(ROUTER_STATE);
    tab.history.pushState({ ...tab.history.state, route: 'help' }, '', '/help');
    await tab.go(-1);
    expect(tab.step()).toBe('three');
    await tab.go(-2);
    expect(tab.step()).toBe('one');
    expect(tab.history.state).toEqual(ROUTER_STATE);
    await tab.go(-1);
    expect(tab.heard).toEqual(['/form', '/']);
  });

  test.each([
    ['at once', { required: true }],
    ['later', { validate: async (name) => name === 'Ada' || 'Unknown' }],
  ])('Forward stops at a step whose check fails %s', async (_, rules) => {
    const tab = open({}, schemaWith(rules));
    await tab.turn('Continue', 'Continue');
    await tab.go(-2);
    await tab.go(1);
    expect(tab.step()).toBe('two');
    await tab.go(-1);
    tab.type('name', rules.required ? '' : 'Bo');
    await tab.go(2);
    await tab.settled();
    expect(tab.step()).toBe('one');
    expect(tab.errors()).toHaveLength(1);
    expect(tab.depth()).toBe(0);
  });

  test('Forward passes a step that has been hidden, and never sends the form', async () => {
    const onSubmit = vi.fn();
    const tab = open({ onSubmit });
    await tab.turn('Continue', 'Continue', 'Continue');
    await tab.go(-3);
    tab.control('more').click();
    await tab.go(3);
    expect(tab.step()).toBe('check');
    expect(tab.depth()).toBe(2);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('Back and Forward lead between a review and the step that Change opened', async () => {
    const tab = open();
    await tab.turn('Continue', 'Continue', 'Continue');
    tab.$('.form-review a').click();
    await tab.go(-1);
    expect(tab.step()).toBe('check');
    await tab.go(1);
    expect(tab.step()).toBe('one');
    await tab.turn('Continue');
    await tab.go(-1);
    expect(tab.step()).toBe('three');
    await tab.turn('Continue');
    tab.$('.form-review a').click();
    await tab.go(-3);
    expect(tab.step()).toBe('two');
    expect(tab.depth()).toBe(1);
  });

  test('a reset does not move in the history, and Back then leaves the page', async () => {
    const tab = open();
    await tab.turn('Continue', 'Continue');
    tab.form.reset();
    await tab.settled();
    expect(tab.depth()).toBe(2);
    await tab.go(-1);
    expect(tab.heard).toEqual(['/']);
    expect(tab.step()).toBe('one');
  });

  test('a form that opens on a later step gets its entries once it is touched', async () => {
    const tab = open({ history: false });
    const form = make(SCHEMA, SETTINGS);
    form.goTo('three');
    form.mount(tab.window.document.querySelector('#formique'));
    await tab.settled();
    expect(tab.history.length).toBe(2);
    tab.type('city', 'Oslo');
    await tab.go(-1);
    expect(tab.step()).toBe('two');
  });

  test('goes on with the next mount, and does nothing after destroy', async () => {
    const tab = open();
    await tab.turn('Continue', 'Continue');
    tab.form.mount(tab.window.document.querySelector('#formique'));
    await tab.go(-1);
    expect(tab.step()).toBe('two');
    expect(tab.history.length).toBe(4);
    tab.form.destroy();
    await tab.go(-1);
    expect(tab.heard).toEqual(['/form']);
  });

  test('goes on after update, which adds no entry, and starts again after load', async () => {
    const tab = open();
    tab.form.on('step', ({ name }) => tab.form.update({ params: { title: name } }));
    await tab.turn('Continue', 'Continue');
    await tab.go(-1);
    expect(tab.step()).toBe('two');
    await tab.go(1);
    expect(tab.step()).toBe('three');
    expect(tab.history.length).toBe(4);
    await tab.turn('Back');
    expect(tab.depth()).toBe(1);
    tab.form.load({ name: 'Bo' });
    await tab.go(-1);
    expect(tab.heard).toEqual(['/']);
  });

  test('two forms share the history, and each keeps its own steps', async () => {
    const tab = open();
    const { document } = tab.window;
    const other = make(SCHEMA, SETTINGS).mount(document.body.appendChild(document.createElement('div')));
    const steps = () => [...document.querySelectorAll('.form-step:not([hidden])')].map(({ id }) => id);
    await tab.turn('Continue', 'Continue');
    other.requestSubmit();
    await tab.turn('Back');
    expect(steps()).toEqual(['two', 'two-2']);
    await tab.go(-1);
    expect(steps()).toEqual(['two', 'one-2']);
    await tab.go(-1);
    expect(steps()).toEqual(['one', 'one-2']);
  });

  test("whatever happens, the browser's Back leads where the form's does, and at last off the page", async () => {
    const MOVES = {
      next: (tab) => tab.step() !== 'check' && tab.press('Continue'),
      back: (tab) => tab.$('[data-key=back]')?.click(),
      change: (tab) => tab.$('.form-review a')?.click(),
      toggle: (tab) => tab.form.setValues({ more: !tab.form.getValues().more }),
      review: (tab) => tab.form.goTo('check'),
      error: (tab) => tab.form.setErrors({ city: 'Unknown' }),
      reset: (tab) => tab.form.reset(),
    };
    const wayBack = async (moves, goBack) => {
      const tab = open();
      for (const move of moves) {
        MOVES[move](tab);
        await tab.settled();
      }
      const steps = [];
      while (tab.$('[data-key=back]')) {
        await goBack(tab);
        steps.push(tab.step());
      }
      expect(tab.heard).toEqual([]);
      await tab.go(-1);
      expect(tab.heard).toEqual(['/']);
      return steps;
    };
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom('next', ...Object.keys(MOVES)), { minLength: 4 }), async (moves) => {
        expect(await wayBack(moves, (tab) => tab.go(-1))).toEqual(await wayBack(moves, (tab) => tab.turn('Back')));
      }),
      { numRuns: 4 },
    );
  });
});
