import { expect, test } from 'vitest';
import { EXAMPLES } from '../../examples/forms/index.js';
import { axeViolations, screenshot } from '../support/browser.js';
import { vectors } from '../support/relays.js';
import { useSite } from '../support/site.js';

const site = useSite();

async function paste(page, text) {
  await page.getByRole('textbox', { name: 'Schema' }).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

async function tab(page, name) {
  await page.getByRole('tab', { name }).click();
  return () => page.textContent('#panel');
}

test('an edit shows in the form and in every tab, and a broken one keeps the last form', async () => {
  const page = await site.open('/');
  await paste(page, "[['text', 'pet', 'Pet', { min: 1 }, {}, '::pet']] // a comment");
  await page.getByLabel('Pet').fill('Rex');
  for (const [name, text] of [
    ['Values', '"pet": "Rex"'],
    ['HTML', '<label for="pet">'],
    ['Semantq', 'bind:value={pet}'],
    ['Warnings', 'the rule "min"'],
    ['Audit', 'no violation'],
  ]) {
    await expect.poll(await tab(page, name)).toContain(text);
  }
  await paste(page, "[['text', 'nameless', ' ']]");
  await expect.poll(await tab(page, 'Audit')).toContain('must have labels');
  await paste(page, "[['text', alert(1)]]");
  await page.getByText(/not plain data. Line 1 .* column 11/).waitFor();
  expect(await page.locator('[name=nameless]').count()).toBe(1);
  await page.getByRole('tab', { name: 'Audit' }).press('ArrowRight');
  expect(await page.locator('[aria-selected=true]:focus').textContent()).toBe('Values');
});

test.each([
  ['json-schema', { type: 'object', properties: { petName: { type: 'string' } } }, 'Pet name'],
  ['json-form', { petName: 'string' }, 'Pet name'],
  ['outperform', [['pet', 'text', 'Pet name']], 'Pet name'],
  ['performs', { schema: 'performs-0.5', content: [{ id: 'pet', label: 'Pet name' }] }, 'Pet name'],
  ['nostr', vectors.sectionsForm.event, 'Nickname'],
])('a pasted %s form is read and converted', async (format, definition, label) => {
  const page = await site.open('/');
  await paste(page, JSON.stringify(definition));
  await page.getByText(`Read as ${format}`).waitFor();
  await page.getByRole('button', { name: 'Convert to tuples' }).click();
  expect(await page.textContent('.cm-content')).toContain("['text', ");
  expect(await page.getByLabel(label).count()).toBe(1);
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
  const author = await site.open('/');
  await paste(author, JSON.stringify(form));
  await author.getByRole('button', { name: 'Copy link' }).click();
  await author.waitForURL(/#form=/);
  const page = await site.open(author.url().replace(site.origin, ''), { bypassCSP: true });
  await page.getByLabel('Zoë + 100%').click();
  await page.keyboard.press('Enter');
  await page.getByText('Sent', { exact: true }).waitFor();
  expect(await page.evaluate(() => window.hit)).toBeUndefined();
  expect(await page.evaluate(() => document.querySelector('#preview img, [onfocus]'))).toBeNull();
});

test('neither Undo nor a reload lifts the limits on a form from a link', async () => {
  const page = await site.open(`/#form=${encodeURIComponent("[['html', '', '<b>Raw</b>']]")}`);
  await page.reload();
  await page.locator('#preview').getByText('<b>Raw</b>').waitFor();
  await page.selectOption('#example', { index: 0 });
  await page.getByRole('textbox', { name: 'Schema' }).press('ControlOrMeta+z');
  expect(await page.textContent('.cm-content')).toContain("['email', ");
  expect(new URL(page.url()).hash).toBe('');
});

test('a reload and Back keep the edits and the menus, and an outdated link goes', async () => {
  const page = await site.open('/');
  await page.selectOption('#example', { index: 2 });
  await page.getByLabel('Theme').selectOption({ label: 'Dark' });
  await page.getByLabel('Seats').fill('7');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.waitForURL(/#form=/);
  expect(await page.getByLabel('Seats').inputValue()).toBe('7');
  await paste(page, "[['text', 'pet', 'Pet']]");
  await page.getByLabel('Pet').waitFor();
  const leaveAndReturn = () =>
    page
      .getByRole('link')
      .first()
      .click()
      .then(() => page.goBack());
  const followLinkAndReturn = () => page.goto(`${site.origin}/#form=[]`).then(() => page.goBack());
  for (const interrupt of [() => page.reload(), leaveAndReturn, followLinkAndReturn]) {
    await interrupt();
    await page.getByLabel('Pet').waitFor();
    const read = () => ({
      hash: location.hash,
      example: document.querySelector('#example').selectedIndex,
      colorScheme: document.documentElement.style.colorScheme,
    });
    expect(await page.evaluate(read)).toEqual({ hash: '', example: 2, colorScheme: 'dark' });
  }
});

test('a typo gets its line and a remedy, in view however long the schema is', async () => {
  const page = await site.open('/', { viewport: { width: 1280, height: 600 } });
  for (const [text, remedy] of [
    ["[\n['text', 'a']\n['text', 'b']]", /Line 3 .* missing comma/],
    ["[\n['text', 'a],\n]", /quotes on line 2/],
    ["const schema = [['text', 'a']];", /only the array/],
    ["[['text', 'a']", /Close the last bracket/],
    [`[x\n${"['text', 'a'],\n".repeat(80)}]`, /Line 1 .* text in quotes/],
  ]) {
    await paste(page, text);
    await expect.poll(() => page.textContent('#message')).toMatch(remedy);
  }
  await page.evaluate(() => scrollTo(0, 0));
  const { y, height } = await page.locator('#message').boundingBox();
  expect(y + height).toBeLessThanOrEqual(600.5);
  await screenshot(page, 'playground-typo');
});

test('Convert never overwrites an edit that it has not read', async () => {
  const page = await site.open('/');
  await paste(page, "{ a: 'string' }");
  await page.getByText('Read as json-form').waitFor();
  await paste(page, "{ a: 'string' b: 'number' }");
  await page.locator('#convert').dispatchEvent('click');
  expect(await page.textContent('.cm-content')).toBe("{ a: 'string' b: 'number' }");
  expect(await page.isVisible('#convert')).toBe(false);
});

test.each([
  ['Light', 1280],
  ['Dark', 1280],
  ['Light', 320],
])('every example passes axe in the %s theme at %i px', async (label, width) => {
  const page = await site.open('/', { viewport: { width, height: 800 } });
  await page.getByLabel('Theme').selectOption({ label });
  expect(await page.locator('#example option').count()).toBe(EXAMPLES.length);
  for (const index of EXAMPLES.keys()) {
    await page.selectOption('#example', { index });
    expect(await page.textContent('#message')).toBe('');
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    if (index === 2) await screenshot(page, `playground-${label}-${width}`);
  }
});
