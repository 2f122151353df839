// The permit application, by keyboard alone on a narrow screen.
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { uploadFolder } from '../../examples/uploads.mjs';
import { axeViolations, screenshot } from '../support/browser.js';
import { useSite } from '../support/site.js';

const site = useSite();
const PHONE = { viewport: { width: 320, height: 640 } };
const PDF = { name: 'cover.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.4') };

const dateParts = (name, day, month, year) => ({
  [`${name}.day`]: day,
  [`${name}.month`]: month,
  [`${name}.year`]: year,
});

/** What is typed or chosen, by the control's name. `t` picks the way of the language. */
const answersIn = (t) => ({
  name: ' Test Applicant ',
  ...dateParts('born', '27', t('March', 'mars'), '1985'),
  email: 'applicant@example.com',
  contact: 'phone',
  phone: '01 23-45',
  'home.street': '1 Test Street',
  'home.town': 'Testby',
  'home.postcode': 'ab1 2cd',
  applicant: 'charity',
  charityNumber: '123 4567',
  organisation: 'Test Charity',
  heldBefore: 'no',
  title: 'Spring market',
  kind: 'market',
  district: t('Harbour', 'Le Port'),
  ...dateParts('day', '14', '7', '2099'),
  starts: '0900A',
  ends: '0500P',
  visitors: '1200',
  length: '80',
  'stalls[0].trader': 'Test Bakery',
  'stalls[0].sells': 'food',
  ...dateParts('stalls[0].inspected', '1', t('feb', 'févr.'), '2020'),
  'stalls[0].rent': t('€12.50', '12,50 €'),
  features: 'none',
  'plans.firstAid': 'ready',
  'plans.stewards': 'planned',
  'plans.toilets': 'unneeded',
  'plans.waste': 'planned',
  busRoute: 'no',
  neighboursTold: 'yes',
  cover: t('2,000,000', '2 000 000'),
  certificate: PDF,
  isTrue: 'on',
  terms: 'on',
});

const VALUES = {
  name: 'Test Applicant',
  born: '1985-03-27',
  email: 'applicant@example.com',
  contact: 'phone',
  phone: '012345',
  home: { street: '1 Test Street', town: 'Testby', postcode: 'AB12CD' },
  applicant: 'charity',
  charityNumber: '1234567',
  organisation: 'Test Charity',
  heldBefore: 'no',
  title: 'Spring market',
  kind: 'market',
  district: 'harbour',
  day: '2099-07-14',
  starts: '09:00',
  ends: '17:00',
  visitors: 1200,
  length: 80,
  stalls: [{ trader: 'Test Bakery', sells: 'food', inspected: '2020-02-01', rent: 12.5 }],
  features: ['none'],
  plans: { firstAid: 'ready', stewards: 'planned', toilets: 'unneeded', waste: 'planned' },
  busRoute: 'no',
  neighboursTold: 'yes',
  cover: 2000000,
  certificate: { id: expect.any(String), name: 'cover.pdf', size: 8, type: 'application/pdf' },
  fee: 40,
  isTrue: true,
  terms: true,
};

/** The control that has focus. One without a name of its own, as a combobox or a file picker may be, goes by its field's. */
const focusedControl = (page) =>
  page.evaluate(() => {
    const control = document.activeElement;
    const { type, value, checked } = control;
    const name =
      control.matches('input,select,textarea') && (control.name || control.closest('[data-field]')?.dataset.field);
    return { name, type, value, checked, isMain: control.matches('.form-submit-btn') };
  });

async function giveAnswer(page, { type, value }, answer) {
  const { keyboard } = page;
  if (type === 'file') {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), keyboard.press('Space')]);
    await chooser.setFiles(answer);
  } else if (type === 'radio') {
    while ((await focusedControl(page)).value !== answer) await keyboard.press('ArrowDown');
    await keyboard.press('Space');
  } else if (type === 'checkbox') {
    if (value !== answer) return false;
    await keyboard.press('Space');
  } else {
    await keyboard.type(answer);
  }
  return true;
}

/** Tabs to the main button, and on the way gives each answer that is still owed. */
async function fillPage(page, owed) {
  for (let count = 0; count < 120; count++) {
    await page.keyboard.press('Tab');
    const control = await focusedControl(page);
    if (control.isMain) return;
    if (owed.has(control.name) && (await giveAnswer(page, control, owed.get(control.name)))) owed.delete(control.name);
  }
  throw new Error('Tab never came to the main button.');
}

const headingOf = (page) => page.locator('.form-step:not([hidden]) h2').first().textContent();
const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);

describe.each([
  ['permit', (english) => english],
  ['permit-fr', (english, french) => french],
])('%s', (name, t) => {
  test.each([
    ['on', true],
    ['off', false],
  ])('can be finished with scripts %s, and its file is stored once', async (scripts, javaScriptEnabled) => {
    const page = await site.example(name, { ...PHONE, javaScriptEnabled });
    const owed = new Map(Object.entries(answersIn(t)));
    const filesBefore = readdirSync(uploadFolder()).length;
    for (let count = 1; !(await page.locator('#received').count()); count++) {
      await fillPage(page, owed);
      expect(await overflowOf(page)).toBe(0);
      await screenshot(page, `${name}-scripts-${scripts}-${count}`);
      const heading = await headingOf(page);
      const loads = !javaScriptEnabled || !owed.size;
      await Promise.all([loads && page.waitForEvent('load'), page.keyboard.press('Enter')]);
      if (!loads) await expect.poll(() => headingOf(page)).not.toBe(heading);
      expect(count, `Still owed: ${[...owed.keys()]}`).toBeLessThan(16);
    }
    expect(JSON.parse(await page.textContent('#received'))).toEqual(VALUES);
    expect(readdirSync(uploadFolder())).toHaveLength(filesBefore + 1);
  });

  test.each(['light', 'dark'])('every step passes axe with its errors, in the %s theme', async (colorScheme) => {
    const page = await site.example(name, { colorScheme });
    await page.evaluate(() => {
      const opening = { contact: 'phone', applicant: 'business', kind: 'market', features: ['music'] };
      window.form.setValues({ ...opening, stalls: [{ sells: 'food' }] });
      return window.form.validate();
    });
    for (const path of ['name', 'organisation', 'title', 'stalls[0].trader', 'busRoute', 'cover', 'terms']) {
      await page.click(`.form-error-summary a[data-path="${path}"]`);
      expect(await axeViolations(page)).toEqual([]);
      await screenshot(page, `${name}-${colorScheme}-errors-${path.replace(/\W.*/, '')}`);
    }
  });
});
