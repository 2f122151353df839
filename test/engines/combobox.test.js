// The keys of a searchable select, and its list among the things that hosts put around it.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { handle } from '../../examples/app.mjs';
import { listen } from '../support/browser.js';
import { bootstrapModalPage, comboboxPage, WHOLE_LIST } from '../support/combobox-page.js';
import { ENGINES } from '../support/engines.js';

const PAGES = {
  '/plain': comboboxPage(),
  '/dialog': comboboxPage({ before: '<dialog>', after: '</dialog>' }),
  '/bootstrap': bootstrapModalPage(),
  '/foot': comboboxPage({
    before: '<div dir="rtl" style="position: fixed; bottom: 0; width: 300px; overflow: hidden; contain: paint">',
    after: '</div>',
  }),
};

const STATE = `((box) => ({
  text: box.value,
  expanded: box.getAttribute('aria-expanded'),
  active: document.getElementById(box.getAttribute('aria-activedescendant'))?.textContent ?? null,
  selected: [...document.querySelectorAll('[aria-selected=true]')].map((option) => option.textContent),
  answer: form.getValues().a ?? null,
}))(document.querySelector('#a'))`;

describe.each(Object.keys(ENGINES))('in %s', (engine) => {
  let browser, server;
  beforeAll(async () => {
    server = await listen((request, response) => {
      const page = PAGES[request.url];
      if (!page) return handle(request, response);
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
    });
    browser = await ENGINES[engine]();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  const state = () => browser.evaluate(STATE);
  const soon = (source) => expect.poll(() => browser.evaluate(source), { timeout: 10_000 });

  async function press(...keys) {
    for (const key of keys) await browser.press(key);
  }

  async function start(path, select = {}, script = '0') {
    await browser.open(server.origin + path);
    await browser.evaluate(`void [show([select(${JSON.stringify(select)})]), ${script}]`);
    await browser.evaluate(`document.querySelector('#a').focus()`);
  }

  test('the arrows open the list, move in it and wrap, and Enter chooses without sending', async () => {
    await start('/plain');
    await press('ArrowDown');
    expect(await state()).toEqual({ text: '', expanded: 'true', active: 'Bàn', selected: ['Bàn'], answer: null });
    await press('ArrowUp');
    expect(await state()).toMatchObject({ active: 'Rotterdam' });
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect(await state()).toEqual({ text: 'Bán', expanded: 'false', active: null, selected: [], answer: 2 });
    expect(await browser.evaluate('sent')).toEqual([]);
    await press('Alt+ArrowDown');
    expect(await state()).toMatchObject({ expanded: 'true', active: null, selected: [] });
    await press('Alt+ArrowUp');
    expect(await state()).toMatchObject({ expanded: 'false', answer: 2 });
    await press('Alt+ArrowDown', 'Tab');
    expect(await state()).toMatchObject({ text: 'Bán', expanded: 'false', answer: 2 });
  });

  test('the keys of the caret go back to the text, and Escape closes the list and then clears the text', async () => {
    await start('/plain');
    await press('r', 'o');
    for (const key of ['ArrowLeft', 'ArrowRight', 'End', 'Home']) {
      await press('ArrowDown', key);
      expect(await state(), key).toMatchObject({ expanded: 'true', active: null });
    }
    await press('x', 'Escape');
    expect(await state()).toMatchObject({ text: 'xro', expanded: 'false' });
    await press('Escape');
    expect(await state()).toMatchObject({ text: '', answer: null });
  });

  test('Enter takes an only result, and the next Enter sends it', async () => {
    await start('/plain');
    await press(...'eng', 'Enter');
    expect(await state()).toMatchObject({ text: 'Engineering', answer: 3 });
    await press('Enter');
    await soon('sent').toEqual([{ a: 3 }]);
  });

  test('Tab takes the exact label before its like', async () => {
    await start('/plain');
    await browser.type('#a', 'Bán');
    await press('Tab');
    expect(await state()).toMatchObject({ text: 'Bán', answer: 2 });
  });

  test('a remote label that is left before the reply is chosen when that comes', async () => {
    await start('/plain', { source: 'remote' });
    await press(...'rome', 'Tab');
    expect(await state()).toMatchObject({ text: 'rome', expanded: 'false' });
    await browser.evaluate('reply()');
    await soon(STATE).toMatchObject({ text: 'Rome', answer: 6 });
  });

  test.each([
    ['/dialog', `document.querySelector('dialog').showModal()`, 'dialog[open]'],
    ['/bootstrap', `new bootstrap.Modal('.modal').show()`, '.modal.show'],
  ])('in %s the list is whole, and Escape closes the list before the dialog', async (path, open, whileOpen) => {
    const isOpen = `!!document.querySelector('${whileOpen}')`;
    await start(path, {}, open);
    await press('ArrowDown');
    await soon('listFacts()').toEqual(WHOLE_LIST);
    await browser.click('[role=option]:nth-child(4)');
    expect(await state()).toMatchObject({ text: 'Finance', answer: 4 });
    await press('x', 'Escape');
    expect(await browser.evaluate(`document.querySelector('.form-popup').hidden`)).toBe(true);
    expect(await browser.evaluate(isOpen)).toBe(true);
    await press('Escape');
    await soon(isOpen).toBe(false);
    expect(await state()).toMatchObject({ text: 'Financex' });
  });

  test('in a clipping box at the foot of the window the list is whole', async () => {
    await start('/foot');
    await press('ArrowUp');
    await soon('listFacts()').toEqual(WHOLE_LIST);
  });
});
