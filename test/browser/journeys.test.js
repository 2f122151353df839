// Model-based: after any journey, each answer given is in the values or is named to the person, "Sent" shows only for
// answers that were accepted, the total on show is the real one, and scripts off ends in the same values.
import fc from 'fast-check';
import Formique from 'formique';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { handle } from '../../examples/app.mjs';
import { listen } from '../support/browser.js';
import { launchWithPageCache } from '../support/engines.js';
import { blankAnswers, CITIES, MEDDLERS, orderSchema, orderScript, Tab, valuesFor } from '../support/journey.js';
import { visit } from '../support/no-scripts.js';
import '../support/seed.js';
import { blankPage } from '../support/site.js';

const move = (kind, details = {}) => fc.record({ kind: fc.constant(kind), ...details });
const word = fc.constantFrom('Ada', '<b>', 'é 1');
const row = fc.nat(1);
const edit = fc.oneof(
  move('name', { text: word }),
  move('vat', { text: word }),
  move('company'),
  move('country'),
  move('city', { index: fc.nat(1) }),
  move('pin', { text: word }),
  move('add'),
  move('qty', { row, text: fc.constantFrom('2', '1,250', '0.5') }),
  move('what', { row, text: word }),
  move('remove', { row }),
  move('down', { row: fc.constant(0) }),
);
const event = fc.oneof(
  move('send', { status: fc.constantFrom(200, 500), meanwhile: fc.option(move('pin', { text: fc.constant('late') })) }),
  move('leave', { returnsBy: fc.constantFrom('back', 'forward') }),
  move('meddle', { who: fc.constantFrom(...Object.keys(MEDDLERS)) }),
  move('secondTab'),
);
const journey = fc.array(fc.oneof({ weight: 5, arbitrary: edit }, { weight: 3, arbitrary: event }), {
  minLength: 14,
  maxLength: 18,
});

const ON_FIRST_STEP = new Set(['name', 'vat', 'company', 'country', 'city']);

/** Makes an edit in the tab and in the answers alike. One that the form has no place for is passed over. */
async function applyEdit(tab, answers, { kind, text, index, row }) {
  const { page } = tab;
  const { items } = answers;
  await tab.turnTo(ON_FIRST_STEP.has(kind) ? 'you' : 'order');
  if (kind === 'company' || (kind === 'vat' && !answers.company)) {
    await page.click('#company');
    answers.company = !answers.company;
  }
  if (kind === 'name' || kind === 'vat' || kind === 'pin') {
    await tab.type(kind, text);
    answers[kind] = text;
  } else if (kind === 'country') {
    answers.country = answers.country === 'fr' ? 'it' : 'fr';
    answers.city = undefined;
    await page.click(`#country-${answers.country}`);
    await tab.optionsLoaded();
  } else if (kind === 'city') {
    answers.city = CITIES[answers.country][index];
    await page.select('#city', answers.city);
  } else if (kind === 'add' || kind === 'qty' || kind === 'what') {
    while (items.length <= Math.min(row ?? items.length, 2)) {
      await page.click('[value="add:items"]');
      items.push({});
      if (kind === 'add') return;
    }
    if (kind === 'add') return;
    await tab.type(`items[${row}].${kind}`, text);
    items[row][kind] = text;
  } else if (kind === 'remove' && items[row]) {
    await page.click(`[value="remove:items[${row}]"]`);
    items.splice(row, 1);
  } else if (kind === 'down' && items[1]) {
    await page.click('[value="down:items[0]"]');
    items.splice(0, 2, items[1], items[0]);
  }
}

/** Gives the same answers to the static page, one round trip after another, and returns the values that are accepted. */
async function withoutScripts(answers) {
  const person = await visit(
    new Formique(
      {},
      orderSchema(async (country) => CITIES[country]),
    ),
  );
  const given = (entries) => Object.fromEntries(Object.entries(entries).filter(([, text]) => text !== undefined));
  const { name, company, vat, country, city, items, pin } = answers;
  person.fill(given({ name, company, country }));
  await person.press('Continue');
  if (person.heading().includes('Order')) await person.press('Back');
  person.fill(given({ vat: company ? vat : undefined, city }));
  await person.press('Continue');
  for (const [index, { qty, what }] of items.entries()) {
    await person.press('Add');
    person.fill(given({ [`items[${index}].qty`]: qty?.replace(',', ''), [`items[${index}].what`]: what }));
  }
  for (let tries = 0; tries < 2 && !person.submission.valid; tries++) {
    person.fill(given({ pin }));
    await person.press('Order');
  }
  expect(person.submission.valid).toBe(true);
  expect(person.$('#total').textContent).toBe(String(person.submission.values.total));
  return person.submission.values;
}

describe.each([
  ['with the back/forward cache', { isCached: true, persist: undefined }],
  ['without it', { isCached: false, persist: undefined }],
  ['without it, and with drafts that tabs share', { isCached: false, persist: { storage: 'local' } }],
])('%s', (_, { isCached, persist }) => {
  let browser, server;
  beforeAll(async () => {
    const pages = { '/order': `${blankPage()}<script>${orderScript(persist)}</script>`, '/away': '<p id="away">Away' };
    server = await listen((request, response) => {
      if (!pages[request.url]) return handle(request, response);
      return response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(pages[request.url]);
    });
    browser = await launchWithPageCache(isCached);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function openTab(context) {
    const tab = new Tab(await context.newPage());
    await tab.page.goto(`${server.origin}/away`);
    await tab.navigate("location.assign('/order')");
    await tab.arrived();
    return tab;
  }

  async function send(tab, state, { status, meanwhile }) {
    await tab.turnTo('order');
    await tab.page.evaluate('window.underWay = undefined');
    await tab.page.click('#go');
    await tab.eventually('!!window.underWay').toBe(true);
    const sent = valuesFor(state.answers);
    expect(await tab.page.evaluate('underWay')).toEqual(sent);
    if (meanwhile) await applyEdit(tab, state.answers, meanwhile);
    await tab.page.evaluate(`reply(${status})`);
    await tab.eventually("!document.querySelector('.form-sending')").toBe(true);
    const isWhole = JSON.stringify(sent) === JSON.stringify(valuesFor(state.answers));
    if (status === 200 && isWhole) state.accepted = structuredClone(state.answers);
    let outcome = isWhole ? /^Sent$/ : /not your latest changes/;
    if (status !== 200) outcome = /could not be sent/;
    expect(await tab.text('.form-status > :not(.form-sr-only)')).toMatch(outcome);
  }

  async function leaveAndReturn(tab, state, { returnsBy }) {
    await tab.navigate(returnsBy === 'back' ? "location.assign('/away')" : 'history.back()');
    await tab.eventually("!!document.querySelector('#away')").toBe(true);
    await tab.navigate(`history.${returnsBy}()`);
    await tab.arrived();
    expect(await tab.page.evaluate('wasCached')).toBe(isCached);
    const { answers, accepted } = state;
    const values = await tab.values();
    const isSame = (other) => other && JSON.stringify(valuesFor(other)) === JSON.stringify(valuesFor(answers));
    if (!isCached && (isSame(accepted) || isSame(blankAnswers()))) {
      // There is nothing unsent to come back to, so the tab may have taken up another's draft.
      await tab.page.evaluate('form.reset()');
      await tab.optionsLoaded();
      state.answers = blankAnswers();
    } else if (answers.pin && !values.pin) {
      expect(await tab.text('.form-notice')).toContain('Pin');
      answers.pin = undefined;
    }
  }

  async function typeInSecondTab(tab, context) {
    const other = await openTab(context);
    await other.turnTo('you');
    await other.type('name', 'Somebody else');
    await other.page.close();
    await tab.page.bringToFront();
  }

  async function travel(moves) {
    const context = await browser.createBrowserContext();
    const tab = await openTab(context);
    const state = { answers: blankAnswers(), accepted: undefined };
    for (const next of moves) {
      if (next.kind === 'send') await send(tab, state, next);
      else if (next.kind === 'leave') await leaveAndReturn(tab, state, next);
      else if (next.kind === 'meddle') await tab.page.evaluate(MEDDLERS[next.who]);
      else if (next.kind === 'secondTab') await typeInSecondTab(tab, context);
      else await applyEdit(tab, state.answers, next);
      const expected = valuesFor(state.answers);
      expect(await tab.text('#total')).toBe(String(expected.total));
      expect(await tab.values()).toEqual(expected);
      if (await tab.text('.form-sent')) expect(valuesFor(state.accepted)).toEqual(expected);
    }
    await context.close();
    expect(await withoutScripts(state.answers)).toEqual(valuesFor(state.answers));
  }

  test('nothing is lost or changed on any journey', async () => {
    await fc.assert(fc.asyncProperty(journey, travel), { numRuns: Number(process.env.RUNS ?? 4), endOnFailure: true });
  }, 900_000);
});
