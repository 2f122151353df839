// The form among real dialogs, widgets and translators.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();

async function open({ body = '', scripts = [], styles = [] } = {}, options) {
  site.route('/host', blankPage().replace('<div id="formique"></div>', body || '$&'));
  const page = await site.open('/host', options);
  const read = (path) => readFileSync(`node_modules/${path}`, 'utf8');
  for (const path of styles) await page.addStyleTag({ content: read(path) });
  for (const path of scripts) await page.addScriptTag({ content: read(path) });
  return page;
}

/** Mounts a form whose sends are kept in `window.sent`. */
const show = (page, schema, params = {}, settings = {}) =>
  page.evaluate(
    ([schema, params, settings]) => {
      window.sent = [];
      window.form = new Formique(params, schema, { onSubmit: (values) => void window.sent.push(values), ...settings });
      window.form.mount();
    },
    [schema, params, settings],
  );

const sent = (page) => page.evaluate(() => window.sent);
const NAME = ['text', 'who', 'Name', { required: true }];

test('the outcome of a send is in view, wherever Enter was pressed', async () => {
  const page = await open({}, { viewport: { width: 760, height: 600 } });
  const fields = Array.from({ length: 20 }, (_, index) => ['text', `q${index}`]);
  await show(page, [...fields, ['submit', 'go']]);
  await page.press('#q0', 'Enter');
  const box = await page.locator('.form-sent').boundingBox();
  expect(box.y).toBeGreaterThan(0);
  expect(box.y + box.height).toBeLessThanOrEqual(600);
  await screenshot(page, 'sent-in-view', { fullPage: false });
});

test('an Enter that is held or pressed twice sends once', async () => {
  const page = await open();
  await show(page, [NAME, ['submit', 'go']]);
  await page.fill('#who', 'Ada');
  // Each call after the first is a repeat of the key.
  for (let count = 0; count < 5; count++) await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await page.keyboard.press('Enter');
  expect(await sent(page)).toHaveLength(1);
  await page.keyboard.type('m');
  await page.keyboard.press('Enter');
  await expect.poll(() => sent(page)).toHaveLength(2);
});

describe('in a <dialog>', () => {
  const CANCEL = ['submit', 'cancel', 'Cancel', {}, { formmethod: 'dialog', formnovalidate: true }];
  const isOpen = (page) => page.evaluate(() => document.querySelector('dialog').open);

  async function inDialog(...form) {
    const page = await open({ body: '<dialog aria-label="Edit"><div id="formique"></div></dialog>' });
    await show(page, ...form);
    await page.evaluate(() => document.querySelector('dialog').showModal());
    return page;
  }

  test('Cancel closes it and sends nothing, and Enter is not Cancel', async () => {
    const page = await inDialog([NAME, CANCEL, ['submit', 'save', 'Save']]);
    await page.press('#who', 'Enter');
    await page.getByRole('link', { name: 'Enter name' }).waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await page.getByRole('button', { name: 'Cancel' }).click();
    expect(await isOpen(page)).toBe(false);
    expect(await sent(page)).toEqual([]);
  });

  test('it opens again if a send fails after it was closed', async () => {
    const page = await open({ body: '<dialog aria-label="Edit"><div id="formique"></div></dialog>' });
    await page.evaluate(() => {
      const onSubmit = () => new Promise((resolve) => (window.reply = resolve));
      new Formique({}, [['submit', 'go']], { onSubmit }).mount();
      document.querySelector('dialog').showModal();
    });
    await page.click('#go');
    await page.keyboard.press('Escape');
    expect(await isOpen(page)).toBe(false);
    await page.evaluate(() => window.reply(new Response('', { status: 500 })));
    await page.locator('.form-failed').waitFor();
  });

  test.each([
    ['onSubmit', {}],
    ['no onSubmit', { onSubmit: null }],
  ])('with the method dialog and %s, good answers close it, again and again', async (_, settings) => {
    const page = await inDialog(
      [NAME, ['submit', 'save', 'Save', {}, { value: 'ok' }]],
      { method: 'dialog' },
      settings,
    );
    await page.click('#save');
    expect(await isOpen(page)).toBe(true);
    await page.fill('#who', 'Ada');
    for (let count = 0; count < 2; count++) {
      await page.press('#who', 'Enter');
      await expect.poll(() => isOpen(page)).toBe(false);
      expect(await page.evaluate(() => document.querySelector('dialog').returnValue)).toBe('ok');
      await page.evaluate(() => document.querySelector('dialog').showModal());
    }
  });
});

describe('in a Bootstrap modal', () => {
  const steps = [
    ['step', 'one', 'One', [NAME]],
    ['step', 'check', 'Check', {}, { review: true }, []],
  ];

  test.each([
    ['the form attribute', '<button id="next" form="f">Next</button>'],
    ['requestSubmit', '<button id="next" type="button" onclick="document.forms.f.requestSubmit()">Next</button>'],
  ])('a double click on a footer button that uses %s stops at the review', async (_, button) => {
    const page = await open({
      body: `<div class="modal" tabindex="-1" aria-label="Edit"><div class="modal-dialog"><div class="modal-content">
        <div class="modal-body" style="height: 500px"><div id="formique"></div></div><div class="modal-footer">${button}</div></div></div></div>`,
      styles: ['bootstrap/dist/css/bootstrap.min.css'],
      scripts: ['bootstrap/dist/js/bootstrap.min.js'],
    });
    await show(page, steps, { id: 'f' });
    await page.evaluate(() => new window.bootstrap.Modal('.modal').show());
    await page.click('#next');
    expect(await page.evaluate(() => document.activeElement.className)).toBe('form-error-summary');
    await page.fill('#who', 'Ada');
    await page.dblclick('#next');
    await page.getByRole('heading', { name: 'Check' }).waitFor();
    expect(await sent(page)).toEqual([]);
    await page.click('#next');
    await expect.poll(() => sent(page)).toEqual([{ who: 'Ada' }]);
    await page.locator('.form-sent').waitFor();
  });
});

describe('with Select2', () => {
  async function withSelect2() {
    const page = await open({
      styles: ['select2/dist/css/select2.min.css'],
      scripts: ['jquery/dist/jquery.min.js', 'select2/dist/js/select2.min.js'],
    });
    await show(page, [
      ['singleSelect', 'pet', 'Pet', { required: true }, {}, ['Cat', 'Dog']],
      ['text', 'breed', 'Breed', {}, { when: '{{ @pet === "Dog" }}' }],
      ['submit', 'go'],
    ]);
    await page.evaluate(() => void window.$('#pet').select2());
    return page;
  }

  test('a choice reveals its question and mends its error, and the widget keeps its classes', async () => {
    const page = await withSelect2();
    await page.click('#go');
    expect(await page.getAttribute('#pet', 'class')).toBe('form-input select2-hidden-accessible');
    await page.click('.select2-selection');
    await page.click('.select2-results__option:has-text("Dog")');
    await page.locator('#breed').waitFor();
    expect(await page.locator('.form-error').count()).toBe(0);
    expect(await page.locator('.select2-container').count()).toBe(1);
  });

  test('it shows what setValues and reset put in', async () => {
    const page = await withSelect2();
    await page.evaluate(() => window.form.setValues({ pet: 'Cat' }));
    expect(await page.textContent('.select2-selection__rendered')).toBe('Cat');
    await page.evaluate(() => window.form.reset());
    expect(await page.textContent('.select2-selection__rendered')).toBe('Choose an option');
  });
});

describe('with an input mask', () => {
  const schema = [
    ['text', 'code', 'Code', { pattern: '\\d\\d-\\d\\d' }],
    ['output', 'echo', 'Echo', {}, { value: '{{ @code }}' }],
    ['submit', 'go'],
  ];

  test('IMask: expressions, rules and listeners see only the masked text', async () => {
    const page = await open({ scripts: ['imask/dist/imask.min.js'] });
    await show(page, schema, {}, { validateOn: 'input' });
    await page.evaluate(() => {
      window.IMask(document.querySelector('#code'), { mask: '00-00' });
      window.heard = [];
      window.form.on('change', ({ path, text }) => path === 'code' && window.heard.push(text));
    });
    await page.locator('#code').pressSequentially('12x345');
    expect(await page.textContent('#echo')).toBe('12-34');
    expect(await page.evaluate(() => window.heard)).toEqual(['1', '12', '12-', '12-3', '12-34']);
    expect(await page.locator('.form-error').count()).toBe(0);
  });

  test.each([
    ['on the document', 'document.addEventListener("input", mask)'],
    ['in a timer', 'code.addEventListener("input", () => setTimeout(mask))'],
    ['and stops the event', 'code.addEventListener("input", (event) => mask(event.stopImmediatePropagation()))'],
  ])('one that rewrites the text %s is followed too', async (_, source) => {
    const page = await open();
    await show(page, schema);
    await page.evaluate(`{ const mask = () => (code.value = code.value.toUpperCase()); ${source} }`);
    await page.fill('#code', 'abc');
    await expect.poll(() => page.textContent('#echo')).toBe('ABC');
  });
});

test('a control that a widget has wrapped is not drawn a second time', async () => {
  const page = await open();
  await show(page, [NAME, ['submit', 'go']]);
  await page.evaluate(() => {
    const input = document.querySelector('#who');
    const wrapper = document.createElement('div');
    input.replaceWith(wrapper);
    wrapper.append(input);
  });
  await page.click('#go');
  expect(await page.locator('[name=who]').count()).toBe(1);
  expect(await page.getAttribute('#who', 'aria-invalid')).toBe('true');
  await page.fill('#who', 'Ada');
  await page.click('#go');
  await expect.poll(() => sent(page)).toEqual([{ who: 'Ada' }]);
});

describe('on a translated page', () => {
  const schema = [
    ['number', 'count', 'Count', { required: true, max: 9 }, { value: 2, hint: 'You have {{ @count }}' }],
    ['output', 'total', 'Total', {}, { value: '{{ @count ? @count * 15 : "" }}' }],
    ['submit', 'go'],
  ];

  /** As Chrome's translator does, it swaps each text node for two <font> elements. */
  const translate = (page) =>
    page.evaluate(() => {
      const walker = document.createTreeWalker(document.querySelector('form'), NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode()) texts.push(walker.currentNode);
      for (const text of texts.filter(({ parentElement }) => parentElement.localName !== 'font')) {
        const outer = document.createElement('font');
        outer.appendChild(document.createElement('font')).textContent = text.data.toUpperCase();
        text.replaceWith(outer);
      }
    });

  test('words that change are replaced, and the others stay translated', async () => {
    const page = await open();
    await show(page, schema);
    await translate(page);
    await page.fill('#count', '3');
    expect(await page.textContent('#total')).toBe('45');
    expect(await page.textContent('[for=total]')).toBe('TOTAL');
    expect(await page.textContent('#count-hint')).toBe('You have 3');
    await page.fill('#count', '10');
    await page.click('#go');
    await translate(page);
    await page.fill('#count', '');
    expect(await page.textContent('#total')).toBe('');
    expect(await page.textContent('[for=count]')).toBe('COUNT (REQUIRED)');
    expect(await page.textContent('.form-error')).toBe('ERROR: Enter count');
    expect(await page.textContent('.form-error-summary li')).toBe('Enter count');
  });

  test('markup that was translated before the script came says nothing twice', async () => {
    const page = await open();
    await page.evaluate(
      (schema) => (document.querySelector('#formique').innerHTML = new Formique({}, schema).toHTML()),
      schema,
    );
    await translate(page);
    await show(page, schema);
    await page.fill('#count', '3');
    expect(await page.textContent('#total')).toBe('45');
    expect(await page.textContent('[for=total]')).toMatch(/^total$/i);
  });
});
