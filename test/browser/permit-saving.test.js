// The permit application is saved, taken up again and switched between its languages.
import { describe, expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { answersIn, PDF, VALUES } from '../support/permit.js';
import { useSite } from '../support/site.js';

const site = useSite();
const SAVE = 'Save and come back later';
/** The test's way to a late step is a post, which names options and times by their values. */
const POSTED = { ...answersIn((english) => english), district: 'harbour', starts: '09:00', ends: '17:00' };

/** Saves answers as a page on that step would, and gives the path that resumes them. */
async function savedAt(step, changes) {
  const { certificate, ...answers } = { ...POSTED, ...changes, '_formique.step': step, save: SAVE };
  const body = new FormData();
  for (const [name, text] of Object.entries(answers)) body.append(name, text);
  if (certificate) body.append('certificate', new File([PDF.buffer], PDF.name, { type: PDF.mimeType }));
  const { url } = await fetch(`${site.origin}/permit`, { method: 'POST', body });
  return `permit?saved=${new URL(url).searchParams.get('link')}`;
}

/** The first may be the unseen twin that takes Enter. */
const button = (page, name) => page.getByText(name, { exact: true }).last();
const control = (page, name) => page.locator(`[name="${name}"]`);
const stepOf = (page) => page.locator('.form-step:not([hidden])').getAttribute('id');

/** Clicks, and waits for the next page and its scripts. */
async function leaveBy(page, locator) {
  await Promise.all([page.waitForEvent('load'), locator.click()]);
}

const adopted = (page) => page.waitForFunction(() => window.form?.mount);

describe.each([
  ['on', true],
  ['off', false],
])('with scripts %s', (scripts, javaScriptEnabled) => {
  const options = { javaScriptEnabled, viewport: { width: 320, height: 640 } };

  async function press(page, name) {
    if (javaScriptEnabled) await button(page, name).click();
    else await leaveBy(page, button(page, name));
  }

  async function switchTo(page, language) {
    await press(page, language);
    await page.locator(`html[lang=${language === 'English' ? 'en' : 'fr'}]`).waitFor();
  }

  test('a save opens in another browser on its step and with its file, and is gone once it is sent', async () => {
    const first = await site.example(await savedAt('papers', { certificate: undefined, cover: '' }), options);
    await control(first, 'cover').fill('2,000,0');
    await first.setInputFiles('#certificate', PDF);
    await leaveBy(first, button(first, SAVE));
    await screenshot(first, `permit-saved-scripts-${scripts}`);
    const link = await first.textContent('#link');

    const page = await site.example(link.replace(`${site.origin}/`, ''), options);
    expect(await stepOf(page)).toBe('papers');
    expect(await control(page, 'cover').inputValue()).toBe('2,000,0');
    expect(await page.textContent('.form-files')).toContain('cover.pdf');
    expect(await page.locator('.form-error, .form-notice').count()).toBe(0);
    await screenshot(page, `permit-resumed-scripts-${scripts}`);
    await control(page, 'cover').fill('2,000,000');
    await press(page, 'Continue');
    await leaveBy(page, button(page, 'Send the application'));
    expect(JSON.parse(await page.textContent('#received'))).toEqual(VALUES);
    expect((await fetch(link)).status).toBe(404);
  });

  test('switching language keeps the step, rows and files, and answers that are half typed or wrong', async () => {
    const page = await site.example(await savedAt('event', { email: 'half@', 'born.year': '' }), options);
    await control(page, 'length').fill('80.5');
    await control(page, 'day.month').fill('Jly');
    if (javaScriptEnabled) await page.getByRole('combobox').fill('Harb');
    await switchTo(page, 'Français');
    expect(await page.getAttribute('html', 'lang')).toBe('fr');
    expect(await stepOf(page)).toBe('event');
    await screenshot(page, `permit-switched-scripts-${scripts}`);
    const shown = {
      name: ' Test Applicant ',
      email: 'half@',
      'born.month': 'mars',
      'born.year': '',
      'day.month': 'Jly',
      length: expect.stringMatching(/^80[.,]5$/),
      'stalls[0].inspected.month': 'févr.',
      'stalls[0].rent': '12,50',
      cover: expect.stringMatching(/^2\s?000\s?000(,00)?$/),
    };
    for (const [name, text] of Object.entries(shown))
      expect(await control(page, name).inputValue(), name).toEqual(text);
    if (javaScriptEnabled) expect(await page.getByRole('combobox').inputValue()).toBe('Harb');
    expect(await page.textContent('.form-files')).toContain('cover.pdf');
    await switchTo(page, 'English');
    expect(await control(page, 'stalls[0].rent').inputValue()).toBe('12.50');
    expect(await control(page, 'length').inputValue()).toBe('80.5');
  });

  test('Enter is Continue, and a blank first step can be saved', async () => {
    const page = await site.example('permit', options);
    await control(page, 'name').press('Enter');
    await page.waitForSelector('.form-error-summary');
    expect(await page.getAttribute('html', 'lang')).toBe('en');
    await leaveBy(page, button(page, SAVE));
    expect(await page.textContent('h1')).toBe('Your application is saved');
  });
});

test('without scripts, a file that is refused is not left out of a save in silence', async () => {
  const page = await site.example(await savedAt('papers'), { javaScriptEnabled: false });
  await page.setInputFiles('#maps', { name: 'map.txt', mimeType: 'text/plain', buffer: Buffer.from('map') });
  await leaveBy(page, button(page, SAVE));
  expect(await page.textContent('.form-error-summary')).toContain('map.txt was not added');
  expect(await stepOf(page)).toBe('papers');
});

test('a draft outlasts a reload of a resumed page, and gives way to a later save', async () => {
  const path = await savedAt('you');
  const page = await site.example(path, { colorScheme: 'dark' });
  await control(page, 'name').fill('Draft');
  await page.reload();
  await adopted(page);
  expect(await control(page, 'name').inputValue()).toBe('Draft');

  // Elsewhere the very answers that the draft began from are saved again.
  const other = await site.example(path);
  await leaveBy(other, button(other, SAVE));
  expect(await axeViolations(other)).toEqual([]);
  await page.goto(`${site.origin}/${path}`);
  await adopted(page);
  expect(await control(page, 'name').inputValue()).toBe(POSTED.name);
  await screenshot(page, 'permit-resumed-dark');
});

test('with scripts on, switching language also keeps errors, hidden answers and the way back', async () => {
  const page = await site.example(await savedAt('event'));
  const hidden = await page.evaluate(() => {
    const { name } = document.querySelector(
      '.form-field[hidden] input[type=text], [hidden]:not(.form-step) input[type=text]',
    );
    window.form.setValues({ [name]: 'Kept' });
    return name;
  });
  await control(page, 'length').fill('-1');
  await button(page, 'Continue').click();
  const english = await page.locator('.form-error').allTextContents();
  await button(page, 'Français').click();
  await page.locator('html[lang=fr]').waitFor();
  const french = await page.locator('.form-error').allTextContents();
  expect(french).toHaveLength(english.length);
  expect(french[0]).toMatch(/^Erreur/);
  expect(await page.title()).toMatch(/^Erreur.*Étape.*Demander un permis/);
  expect(await page.evaluate(() => document.activeElement.value)).toBe('English');
  expect(await control(page, hidden).inputValue()).toBe('Kept');
  await page.goBack();
  await expect.poll(() => stepOf(page)).not.toBe('event');
});

test('an application that is sent in one language leaves no draft in the other', async () => {
  const page = await site.example('permit');
  await control(page, 'name').fill('Draft');
  await page.goto(`${site.origin}/${await savedAt('check')}`);
  await adopted(page);
  expect(await control(page, 'name').inputValue()).toBe(POSTED.name);
  await button(page, 'Français').click();
  await leaveBy(page, button(page, 'Envoyer la demande'));
  expect(JSON.parse(await page.textContent('#received'))).toEqual(VALUES);
  await page.goto(`${site.origin}/permit`);
  await adopted(page);
  expect(await control(page, 'name').inputValue()).toBe('');
});

test("a resumed application follows Change and the browser's Back, also back from its save", async () => {
  const page = await site.example(await savedAt('check'));
  const showing = () => expect.poll(() => stepOf(page));
  await page.click('a[data-key=change][data-path=name]');
  await showing().toBe('you');
  await control(page, 'name').fill('Changed');
  await control(page, 'name').press('Enter');
  await showing().toBe('check');
  await page.goBack();
  await showing().toBe('papers');
  await leaveBy(page, button(page, SAVE));
  await page.goBack();
  await adopted(page);
  await showing().toBe('papers');
  expect(await control(page, 'name').inputValue()).toBe('Changed');
});
