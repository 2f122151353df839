// What a real screen reader says. Live messages come in varying order, so these match phrases and not transcripts.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { handle } from '../../examples/app.mjs';
import { listen } from '../support/browser.js';
import { Orca } from '../support/orca.js';

const orca = new Orca();
let server;

beforeAll(async () => {
  server = await listen(handle);
  await orca.start();
});
afterAll(() => {
  orca.stop();
  server?.close();
});

const times = (said, phrase) => said.split(phrase).length - 1;

describe.each(['chromium', 'firefox'])('in %s', (browser) => {
  const open = (path) => orca.open(browser, server.origin + path);

  test('untouched questions are required and not invalid, and a failed submit lists its errors in order', async () => {
    await open('/sign-up');
    const name = await orca.tabTo(/Full name/);
    expect.soft(name).toMatch(/required/);
    expect.soft(name).not.toMatch(/invalid/);
    expect.soft(await orca.tabTo(/Password/)).toMatch(/required.*At least 10 characters/);
    expect.soft(await orca.tabTo(/Topics/)).toMatch(/required.*Design.*Choose one or two/);
    const terms = await orca.tabTo(/I accept the terms/);
    expect.soft(terms).toMatch(/required/);
    expect.soft(terms).not.toMatch(/invalid/);

    await orca.tabTo(/Create account/);
    const summary = await orca.pressAndWait('Return');
    expect.soft(times(summary, 'There is a problem')).toBe(1);
    expect.soft(summary).toMatch(/full name.*email.*password.*password again.*topics.*Accept the terms to go on/i);
    expect.soft(times(summary, 'Accept the terms to go on')).toBe(1);
    await orca.tabTo(/link/);
    expect.soft(await orca.press('Return')).toMatch(/Full name.*Error:/);
  });

  test('a total is said when it changes, and a revealed question is the next stop', async () => {
    expect.soft(await open('/quote')).not.toMatch(/24\.60/);
    await orca.tabTo(/Seats/);
    const typed = await orca.type('100');
    expect.soft(typed).toMatch(/Price per month €820\.00/);
    expect.soft(times(typed, 'Price per month')).toBe(1);
    await orca.tabTo(/buying for a company/);
    await orca.press('space');
    expect.soft(await orca.press('Tab')).toMatch(/VAT number.*required/);
  });

  test('the combobox, steps and rows', async () => {
    await open('/expense-claim');
    await orca.tabTo(/Full name/);
    await orca.type('Ada');
    expect.soft(await orca.tabTo(/Team/)).toMatch(/required.*combo box/);
    expect.soft(await orca.type('s')).toMatch(/5 results/);
    expect.soft(await orca.press('Down')).toMatch(/Sales/);
    expect.soft(await orca.press('Return')).toMatch(/Sales/);

    await orca.tabTo(/Continue/);
    const step = await orca.pressAndWait('Return');
    expect.soft(step).toMatch(/Step 2 of 3.*Your costs/);
    expect.soft(step).not.toMatch(/€/);

    await orca.tabTo(/Price/);
    expect.soft(await orca.type('12')).toMatch(/Amount €12\.00.*Total €12\.00/);
    await orca.tabTo(/Add an item/);
    const added = await orca.pressAndWait('Return');
    expect.soft(added).toMatch(/Item 2 added/);
    expect.soft(added).toMatch(/Description/);
    expect.soft(added).not.toMatch(/€/);
    await orca.tabTo(/Remove/);
    expect.soft(await orca.pressAndWait('Return')).toMatch(/Item 2 removed.*Item 1, Description/);
  });

  test('the outcome of a send is spoken', async () => {
    await open('/examples/script-tag.html');
    await orca.tabTo(/Name/);
    await orca.type('Ada');
    await orca.tabTo(/Room/);
    await orca.type('D');
    await orca.tabTo(/Book/);
    expect(await orca.pressAndWait('Return')).toMatch(/Sent/);
  });
});
