// The permit application, by keyboard alone on a narrow screen.
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { uploadFolder } from '../../examples/uploads.mjs';
import { axeViolations, screenshot } from '../support/browser.js';
import { answersIn, headingOf, VALUES } from '../support/permit.js';
import { useSite } from '../support/site.js';

const site = useSite();
const PHONE = { viewport: { width: 320, height: 640 } };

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

const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);

// The theme changes only colours and the language only words, so each language is checked in one theme.
describe.each([
  ['permit', 'light', (english) => english],
  ['permit-fr', 'dark', (english, french) => french],
])('%s', (name, colorScheme, t) => {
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

  test(`every step passes axe with its errors, in the ${colorScheme} theme`, async () => {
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
