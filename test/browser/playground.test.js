import { expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { editorOf, EXAMPLE_FILES, formOf, output, paste, textOf } from '../support/playground.js';
import { vectors } from '../support/relays.js';
import { useSite } from '../support/site.js';

const site = useSite();
const DESKTOP = { viewport: { width: 1280, height: 800 } };
const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };
const open = (options = DESKTOP) => site.open('/', options);
const inView = (page, name) => screenshot(page, `playground-${name}`, { fullPage: false });

/** Whether nothing else lies over the middle of an element, and that middle is on the screen. */
const isSeen = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

test('an edit shows in the form and in the outputs, and a broken one keeps the last form', async () => {
  const page = await open();
  await paste(page, "[['text', 'pet', 'Pet', {}, {}, '::pet']] // a comment");
  await formOf(page).getByLabel('Pet').fill('Rex');
  for (const [name, text] of [
    ['Values', '"pet": "Rex"'],
    ['HTML', '<label for="pet">'],
    ['Semantq', 'bind:value={fq_pet}'],
    ['JSON', '["text", "pet", "Pet"'],
    ['TypeScript', 'defineSchema('],
    ['Audit', 'no violation'],
  ]) {
    await expect.poll(await output(page, name)).toContain(text);
  }
  await paste(page, "[['text', 'nameless', ' ']]");
  await expect.poll(await output(page, 'Audit')).toContain('must have labels');
  await paste(page, "[['text', alert(1)]]");
  await page.getByText('As it was before the error').waitFor();
  expect(await page.locator('[name=nameless]').count()).toBe(1);
  await page.getByRole('tab', { name: 'Audit' }).press('ArrowRight');
  expect(await page.locator('[aria-selected=true]:focus').textContent()).toBe('Values');
});

test('the answers outlast a space, a new field and an error, and the editor keeps the focus', async () => {
  const page = await open();
  await formOf(page).getByLabel('Name').fill('Ada');
  await formOf(page).getByRole('button', { name: 'Send' }).click();
  await editorOf(page).press('ControlOrMeta+End');
  await page.keyboard.type(' x');
  await page.locator('#problems .error').waitFor();
  await paste(page, "[['tel', 'phone', 'Phone'], ['text', 'name', 'Full name', {}, { autofocus: true }]]");
  expect(await formOf(page).getByLabel('Full name').inputValue()).toBe('Ada');
  expect(await page.locator('.cm-focused').count()).toBe(1);
  await page.getByRole('button', { name: 'Clear answers' }).click();
  expect(await formOf(page).getByLabel('Full name').inputValue()).toBe('');
});

test('the answers outlast a slip in a name, another example, a reload and a visit to the manual', async () => {
  const page = await open();
  const rowsWith = (name) => `[['repeater', 'guests', 'Guests', { min: 1 }, {}, [['text', '${name}', 'Guest name']]]]`;
  const names = () =>
    formOf(page)
      .getByLabel('Guest name')
      .evaluateAll((boxes) => boxes.map(({ value }) => value));
  await paste(page, rowsWith('name'));
  await formOf(page).getByLabel('Guest name').fill('Ada');
  await formOf(page).getByRole('button', { name: 'Add' }).click();
  await formOf(page).getByLabel('Guest name').nth(1).fill('Bo');
  await paste(page, rowsWith('nam'));
  await expect.poll(names).toEqual(['', '']);
  await paste(page, rowsWith('name'));
  await expect.poll(names).toEqual(['Ada', 'Bo']);
  await page.selectOption('#example', { index: 1 });
  await page.selectOption('#example', { index: 0 });
  expect(await names()).toEqual(['Ada', 'Bo']);
  await page.reload();
  await expect.poll(names).toEqual(['Ada', 'Bo']);
  await page.getByRole('link', { name: 'Manual' }).click();
  await page.locator('#top').getByRole('link', { name: 'Playground' }).click();
  await expect.poll(names).toEqual(['Ada', 'Bo']);
  expect(await formOf(page).locator('.form-notice').count()).toBe(0);
});

test('an edit takes away the verdict on the last form, and its thank-you', async () => {
  const page = await open();
  const settings = { successMessage: 'Thanks' };
  await paste(page, { settings, schema: [['text', 'pet', 'Pet']] });
  await formOf(page).getByLabel('Pet').fill('Rex');
  await page.keyboard.press('Enter');
  await formOf(page).getByText('Thanks').waitFor();
  await paste(page, { settings, schema: [['text', 'pet', 'Animal']] });
  expect(await formOf(page).getByLabel('Animal').inputValue()).toBe('Rex');
});

test('a conversion names what the import has left out', async () => {
  const page = await open();
  await paste(page, { schema: 'performs-0.5', include: ['address'], content: [{ id: 'name' }] });
  await page.getByRole('button', { name: 'Convert to tuples' }).click();
  expect(await page.getByRole('dialog').textContent()).toContain('"include address" is left out');
});

test('the Example menu keeps the edits of each example, and Revert can be undone', async () => {
  const page = await open();
  const edited = "[['text', 'pet', 'Pet']]";
  await paste(page, edited);
  await page.getByLabel('Example').press('ArrowDown');
  await page.getByText('Your edits are kept under "Contact us (edited)"').waitFor();
  await page.reload();
  await page.getByLabel('Example').press('ArrowUp');
  expect(await textOf(page)).toBe(edited);
  await page.getByRole('button', { name: 'Revert' }).click();
  expect(await textOf(page)).toContain("['email', ");
  await page.keyboard.press('ControlOrMeta+z');
  expect(await textOf(page)).toBe(edited);
});

test('a misspelt type is marked on its word, and one button mends it', async () => {
  const page = await open();
  await paste(page, "[['emial', 'email', 'Email']]");
  expect(await page.locator('.cm-lintRange').textContent()).toBe('emial');
  expect(await page.getByRole('status').allTextContents()).toContainEqual(
    expect.stringContaining('Did you mean "email"?'),
  );
  expect(await isSeen(page.locator('#problems li'))).toBe(true);
  expect(await axeViolations(page)).toEqual([]);
  await inView(page, 'problem');
  await page.getByRole('button', { name: 'Use email' }).click();
  await formOf(page).getByLabel('Email').waitFor();
  expect(await page.isVisible('#problems')).toBe(false);
});

test('tuples stay tuples while they are typed, and a list that is read as Outperform can be claimed', async () => {
  const page = await open();
  await paste(page, "[['mail', 'email', 'Email']]");
  await page.getByRole('button', { name: 'Read as tuples' }).click();
  await editorOf(page).press('ControlOrMeta+End');
  await page.keyboard.type(' // x');
  await page.getByRole('button', { name: 'Copy link' }).click();
  expect(await page.locator('.cm-lintRange').textContent()).toBe('mail');
});

test('a form can be written with the keyboard, from the menu, the completions and the help alone', async () => {
  const page = await open();
  await page.getByLabel('Example').selectOption('New form');
  await page.getByRole('button', { name: 'Add a field' }).press('Enter');
  expect(await axeViolations(page)).toEqual([]);
  await inView(page, 'menu');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowRight');
  expect(await page.textContent(':focus')).toContain('One of a few');
  await page.keyboard.press('e');
  await page.keyboard.press('Enter');
  await page.keyboard.type('Your address');
  expect(await page.textContent('#signature mark')).toBe('label');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type(', { req');
  const offer = page.getByRole('option', { name: /^required/ });
  expect(await offer.textContent()).toMatch(/^required.+answer/);
  await inView(page, 'completion');
  // CodeMirror ignores a key that comes within 75 ms of its list.
  await page.waitForTimeout(150);
  await page.keyboard.press('Enter');
  expect(await textOf(page)).toContain("['email', 'email', 'Your address', { required: true}],\n  ['submit'");
  expect(await page.textContent('#help')).toMatch(/^required: /);
  await formOf(page).getByLabel('Your address (required)').waitFor();
});

test('a fault that shows only with certain answers is marked too', async () => {
  const page = await open();
  await paste(
    page,
    "[['text', 'pet', 'Pet'], ['output', 'loud', 'Loud', {}, { value: '{{ @pet ? @pet.shout() : 1 }}' }]]",
  );
  await formOf(page).getByLabel('Pet').fill('Rex');
  expect(await page.locator('#problems').getByText(/shout/).isVisible()).toBe(true);
});

test.each([
  ['JSON Schema', { type: 'object', properties: { petName: { type: 'string' } } }, 'Pet name'],
  ['json-form', { petName: 'string' }, 'Pet name'],
  ['Outperform', [['pet', 'text', 'Pet name']], 'Pet name'],
  ['Performs', { schema: 'performs-0.5', content: [{ id: 'pet', label: 'Pet name' }] }, 'Pet name'],
  ['Nostr', vectors.sectionsForm.event, 'Nickname'],
])('a pasted %s form is read and converted', async (format, definition, label) => {
  const page = await open();
  await paste(page, definition);
  await page.getByText(`Read as ${format}`).waitFor();
  await page.getByRole('button', { name: 'Convert to tuples' }).click();
  if (format === 'JSON Schema') await page.getByRole('button', { name: 'Convert anyway' }).click();
  await expect.poll(() => textOf(page)).toContain("['text', ");
  expect(await formOf(page).getByLabel(label).count()).toBe(1);
  expect(await page.isVisible('#problems')).toBe(false);
});

test('Convert never overwrites an edit that it has not read', async () => {
  const page = await open();
  await paste(page, "{ a: 'string' }");
  await page.getByText('Read as json-form').waitFor();
  await paste(page, "{ a: 'string' b: 'number' }");
  await page.locator('#convert').dispatchEvent('click');
  expect(await textOf(page)).toBe("{ a: 'string' b: 'number' }");
  expect(await page.isVisible('#convert')).toBe(false);
});

test('a link carries the form, and nothing in it runs, even without the policy of the page', async () => {
  const form = {
    params: { action: 'javascript:window.hit = 1', name: 'createElement' },
    settings: { allow: { handlers: true, html: true } },
    schema: [
      ['text', 'a', 'Zoë + 100%', {}, { onfocus: 'window.hit = 1', autofocus: true }],
      ['html', '', '<img src=x onerror="window.hit = 1">'],
    ],
  };
  const author = await open();
  await paste(author, form);
  await author.getByRole('button', { name: 'Copy link' }).click();
  await author.waitForURL(/#form=/);
  const page = await site.open(author.url().replace(site.origin, ''), { bypassCSP: true });
  await page.getByLabel('Zoë + 100%').click();
  await page.keyboard.press('Enter');
  await formOf(page).getByText('The playground sends them nowhere').waitFor();
  expect(await page.evaluate(() => window.hit)).toBeUndefined();
  expect(await page.evaluate(() => document.querySelector('#preview img, [onfocus]'))).toBeNull();
});

test('neither Undo nor a reload lifts the limits on a form from a link', async () => {
  const page = await site.open(`/#form=${encodeURIComponent("[['html', '', '<b>Raw</b>']]")}`);
  await page.reload();
  await formOf(page).getByText('<b>Raw</b>').waitFor();
  await page.selectOption('#example', { index: 0 });
  await editorOf(page).press('ControlOrMeta+z');
  expect(await textOf(page)).toContain("['email', ");
  expect(new URL(page.url()).hash).toBe('');
  await page.reload();
  await page.selectOption('#example', 'From a link');
  await formOf(page).getByText('<b>Raw</b>').waitFor();
});

test('a reload and Back keep the edits and the menus, and an outdated link goes', async () => {
  const page = await open();
  await page.selectOption('#example', { index: 2 });
  await page.getByLabel('Theme').selectOption({ label: 'Dark' });
  await formOf(page).getByLabel('Seats').fill('7');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.waitForURL(/#form=/);
  expect(await formOf(page).getByLabel('Seats').inputValue()).toBe('7');
  await paste(page, "[['text', 'pet', 'Pet']]");
  const leaveAndReturn = async () => {
    await page.getByRole('link', { name: 'Manual' }).click();
    await page.getByRole('link', { name: 'Contents' }).waitFor();
    await page.goBack();
  };
  const followLinkAndReturn = () => page.goto(`${site.origin}/#form=[]`).then(() => page.goBack());
  for (const interrupt of [leaveAndReturn, () => page.reload(), followLinkAndReturn]) {
    await interrupt();
    await formOf(page).getByLabel('Pet').waitFor();
    const read = () => ({
      hash: location.hash,
      example: document.querySelector('#example').selectedIndex,
      colorScheme: document.documentElement.style.colorScheme,
    });
    expect(await page.evaluate(read)).toEqual({ hash: '', example: 2, colorScheme: 'dark' });
  }
});

test('beside a long form, the editor, a problem and the outputs are all in view', async () => {
  const page = await open({ viewport: { width: 1280, height: 600 } });
  const tuples = Array.from({ length: 80 }, (_, index) => `  ['text', 'a${index}'],\n`).join('');
  await paste(page, `[\n  ['txet', 'first'],\n${tuples}]`);
  await formOf(page).getByLabel('A79').fill('Last');
  for (const selector of ['#editor', '#problems li', '#download', '#panel']) {
    expect(await isSeen(page.locator(selector)), selector).toBe(true);
  }
  await page.getByRole('button', { name: 'Line 2' }).click();
  await expect.poll(() => isSeen(page.locator('.cm-lintRange'))).toBe(true);
});

test('on a phone, nothing covers the line that is typed, and the outputs are one tap away', async () => {
  const page = await open(PHONE);
  await page.selectOption('#example', 'Every field type');
  await editorOf(page).press('ControlOrMeta+End');
  await page.keyboard.type('oops');
  await page.locator('#problems .error').waitFor();
  expect(await isSeen(page.locator('.cm-lintRange'))).toBe(true);
  await inView(page, 'phone-typo');
  await page.getByRole('button', { name: 'Outputs' }).tap();
  expect(await isSeen(page.locator('#download'))).toBe(true);
  await inView(page, 'phone-outputs');
  await page.getByRole('button', { name: 'Schema' }).tap();
  await page.getByRole('button', { name: 'Add a field' }).tap();
  await inView(page, 'phone-menu');
  expect(await axeViolations(page)).toEqual([]);
});

test.each([
  ['Light', 1280],
  ['Dark', 1280],
  ['Light', 320],
  ['Dark', 375],
])('every example passes axe in the %s theme at %i px', async (label, width) => {
  const page = await open({ viewport: { width, height: 800 } });
  await page.getByLabel('Theme').selectOption({ label });
  expect(await page.locator('#example option').count()).toBe(EXAMPLE_FILES.length);
  for (const index of EXAMPLE_FILES.keys()) {
    await page.selectOption('#example', { index });
    expect(await page.isVisible('#problems')).toBe(false);
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    if (index === 0) await screenshot(page, `playground-${label}-${width}`);
  }
});

test.each(['light', 'dark'])(
  'the manual has its pictures, and passes axe on a phone in the %s theme',
  async (colorScheme) => {
    const page = await open({ ...PHONE, colorScheme });
    await page.getByRole('link', { name: 'Manual' }).click();
    for (const next of ['tutorial.html', 'fields.html', undefined]) {
      await page.waitForLoadState();
      expect(await axeViolations(page)).toEqual([]);
      const broken = () => [...document.images].filter((image) => !image.naturalWidth).map(({ src }) => src);
      expect(await page.evaluate(broken)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
      if (!next) break;
      await page.getByRole('link', { name: 'Contents' }).click();
      await page.locator(`main a[href="${next}"]`).first().click();
    }
  },
);
