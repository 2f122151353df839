// What a real screen reader says. Live messages come in varying order, so these match phrases and not transcripts.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { handle } from '../../examples/app.mjs';
import { listen } from '../support/browser.js';
import { buildModuleOf } from '../support/example-modules.js';
import { Orca } from '../support/orca.js';
import { blankPage } from '../support/site.js';

const SCALE = ['Poor', 'Good'];
const PATTERNS = [
  ['date', 'born', 'Date of birth', { required: true }, { parts: true, hint: 'Like 3 27 1985.' }],
  ['money', 'rent', 'Rent', { currency: 'EUR' }],
  ['number', 'weight', 'Weight', {}, { suffix: 'kilograms' }],
  [
    'checkbox',
    'pets',
    'Pets',
    [
      { value: 'Dog', hint: 'Of any size.', reveal: [['text', 'breed', 'Breed']] },
      { value: 'None of these', exclusive: true },
    ],
  ],
  ['group', 'visit', 'Your visit', {}, { layout: 'matrix' }, [['radio', 'staff', 'Staff', SCALE]]],
  ['file', 'papers', 'Papers'],
  ['submit', 'go', 'Apply'],
];

const orca = new Orca();
let server;

beforeAll(async () => {
  server = await listen((request, response) => {
    if (request.url !== '/patterns') return handle(request, response);
    const script = `<script>new Formique({}, ${JSON.stringify(PATTERNS)}).mount()</script>`;
    return response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(blankPage() + script);
  });
  await orca.start();
});
afterAll(() => {
  orca.stop();
  server?.close();
});

const times = (said, phrase) => said.split(phrase).length - 1;

describe.each(['chromium', 'firefox'])('in %s', (browser) => {
  async function open(path) {
    await buildModuleOf(path);
    return orca.open(browser, server.origin + path);
  }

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

  test('a date in parts, units, a question under an option, a matrix and a file', async () => {
    await open('/patterns');
    expect.soft(await orca.tabTo(/Month/)).toMatch(/Date of birth.*Month.*Like 3 27 1985/);
    await orca.type('13');
    await orca.tabTo(/Day/);
    await orca.type('1');
    await orca.tabTo(/Year/);
    await orca.type('1990');
    expect.soft(await orca.tabTo(/Rent/)).toMatch(/€|euro/i);
    expect.soft(await orca.tabTo(/Weight/)).toMatch(/kilograms/);
    expect.soft(await orca.tabTo(/Dog/)).toMatch(/Of any size/);
    await orca.press('space');
    expect.soft(await orca.press('Tab')).toMatch(/Breed/);
    expect.soft(await orca.tabTo(/Poor/)).toMatch(/Staff.*Poor/);
    await orca.tabTo(/Papers/);
    await orca.tabTo(/Apply/);
    expect.soft(await orca.pressAndWait('Return')).toMatch(/There is a problem.*month/i);
    await orca.tabTo(/link/);
    expect.soft(await orca.press('Return')).toMatch(/Month.*13.*Error:/);
  });

  test('the outcome of a send is spoken', async () => {
    await open('/examples/script-tag.html');
    await orca.tabTo(/Name/);
    await orca.type('Ada');
    await orca.tabTo(/Room/);
    await orca.type('D');
    await orca.tabTo(/Book/);
    expect(await orca.pressAndWait('Return')).toMatch(/Thank you/);
  });
});
