// A person at an order form in a real browser, beside a plain object that says what they have answered.
import { expect } from 'vitest';

export const CITIES = { fr: ['Lyon', 'Paris'], it: ['Rome', 'Turin'] };

/** The page runs the text of this function, so it may use nothing from around it. */
export function orderSchema(citiesIn) {
  const row = [
    ['number', 'qty', 'Quantity', { step: 'any' }],
    ['text', 'what', 'What'],
  ];
  const you = [
    ['text', 'name', 'Name'],
    ['checkbox', 'company', 'Company'],
    ['text', 'vat', 'VAT', {}, { when: '{{ @company }}' }],
    ['radio', 'country', 'Country', {}, { value: 'fr' }, ['fr', 'it']],
    ['singleSelect', 'city', 'City', {}, {}, ({ country }) => citiesIn(country)],
  ];
  const order = [
    ['repeater', 'items', 'Item', { max: 3 }, {}, row],
    ['output', 'total', 'Total', {}, { value: '{{ @items.reduce((sum, row) => sum + (row.qty ?? 0), 0) }}' }],
    ['password', 'pin', 'Pin'],
    ['submit', 'go', 'Order'],
  ];
  return [
    ['step', 'you', 'You', you],
    ['step', 'order', 'Order', order],
  ];
}

/** `onSubmit` answers when the test calls `reply(status)`, so that a send is as slow as a journey wants it. */
export function orderScript(persist) {
  const citiesIn = `(country) => new Promise((resolve) => setTimeout(resolve, 40, ${JSON.stringify(CITIES)}[country]))`;
  return `
    const onSubmit = (values) => new Promise((resolve) => {
      window.underWay = values;
      window.reply = (status) => resolve(new Response('', { status }));
    });
    addEventListener('pageshow', (event) => setTimeout(() => (window.wasCached = event.persisted), 50));
    window.form = new Formique({ id: 'shop' }, (${orderSchema})(${citiesIn}), { onSubmit, persist: ${JSON.stringify(persist)} });
    window.form.mount();`;
}

/** What other scripts do to a page. Each runs in the browser. */
export const MEDDLERS = {
  translator() {
    const walker = document.createTreeWalker(document.forms[0], NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts.filter(({ parentElement }) => !parentElement.matches('font,option'))) {
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
    }
  },
  passwordManager() {
    for (const input of document.querySelectorAll('input:not([type=hidden])')) {
      input.classList.add('managed');
      input.after(document.createElement('div'));
    }
  },
  widget() {
    for (const input of document.querySelectorAll('.input-block > input')) {
      const wrapper = document.createElement('span');
      input.replaceWith(wrapper);
      wrapper.append(input);
    }
  },
};

export const blankAnswers = () => ({ company: false, country: 'fr', items: [] });

/** The values that some answers must come to. */
export function valuesFor({ name, company, vat, country, city, items, pin }) {
  const rows = items.map(({ qty, what }) => ({ qty: qty && Number(qty.replace(',', '')), what }));
  const total = rows.reduce((sum, { qty = 0 }) => sum + qty, 0);
  const values = { name, company, vat: company ? vat : undefined, country, city, items: rows, total, pin };
  return JSON.parse(JSON.stringify(values));
}

/** One tab, driven with real clicks and keys through a Puppeteer page. */
export class Tab {
  constructor(page) {
    this.page = page;
  }

  eventually(source) {
    return expect.poll(() => this.page.evaluate(source), { interval: 10 });
  }

  async arrived() {
    await this.eventually('!!window.form?.mount && window.wasCached !== undefined').toBe(true);
    await this.optionsLoaded();
  }

  optionsLoaded() {
    return this.eventually("!document.querySelector('[aria-busy]')").toBe(true);
  }

  /** A driver's own wait for a page is unreliable once one has come from the cache. */
  async navigate(source) {
    await this.page.evaluate(`window.wasCached = undefined; void setTimeout(() => ${source})`);
  }

  async turnTo(step) {
    if (!(await this.page.$eval(`#${step}`, ({ hidden }) => hidden))) return;
    await this.page.click(step === 'you' ? '[data-key=back]' : '[data-key=next]');
    await this.eventually(`document.querySelector('#${step}').hidden`).toBe(false);
  }

  async type(name, text) {
    await this.page.$eval(`[name="${name}"]`, (control) => {
      control.focus();
      control.select();
    });
    await this.page.keyboard.type(text);
  }

  values() {
    return this.page.evaluate('JSON.stringify(form.getValues())').then(JSON.parse);
  }

  text(selector) {
    return this.page.evaluate((selector) => document.querySelector(selector)?.textContent ?? '', selector);
  }
}
