// Text in a searchable select that is no answer yet, when the form is checked or left.
import { expect, test } from 'vitest';
import { comboboxPage } from '../support/combobox-page.js';
import { useSite } from '../support/site.js';

const site = useSite();
site.route('/combobox', comboboxPage());
const SELECT = `select({ source: 'remote', rules: { required: true } })`;

async function typeInto(script, text) {
  const page = await site.open('/combobox');
  // The note that the list is loading would cover the button.
  await page.addStyleTag({ content: '.form-select { padding-bottom: 5rem }' });
  await page.evaluate(script);
  await page.fill('#a', text);
  return page;
}

test.each([
  ['a click', (page) => page.click('#go')],
  ['Enter twice', (page) => page.press('#a', 'Enter').then(() => page.press('#a', 'Enter'))],
])('%s before the reply sends the option, once', async (_, submit) => {
  const page = await typeInto(`show([${SELECT}])`, 'Rome');
  await submit(page);
  expect(await page.locator('.form-error').count()).toBe(0);
  await page.evaluate('reply()');
  await expect.poll(() => page.evaluate('sent')).toEqual([{ a: 6 }]);
});

test('text that the reply does not have is never sent as a blank', async () => {
  const page = await typeInto(`show([select({ source: 'remote' })])`, 'nowhere');
  await page.click('#go');
  await page.evaluate('reply()');
  expect(await page.textContent('.form-error')).toContain('Choose one of the listed options');
  expect(await page.evaluate('sent')).toEqual([]);
});

test('a step turns when the reply has come', async () => {
  const steps = `show([['step', 'one', 'One', {}, {}, [${SELECT}]], ['step', 'two', 'Two', {}, {}, [['text', 'b']]]])`;
  const page = await typeInto(steps, 'Rome');
  await page.getByRole('button', { name: 'Continue' }).click();
  await page.evaluate('reply()');
  await page.waitForSelector('#b');
  expect(await page.evaluate('form.getValues()')).toMatchObject({ a: 6 });
});

test('a check on leaving shows no error while the reply is on its way, and shows one after it', async () => {
  const page = await typeInto(`show([${SELECT}], { validateOn: 'blur' })`, 'nowhere');
  await page.keyboard.press('Tab');
  expect(await page.locator('.form-error').count()).toBe(0);
  await page.evaluate('reply()');
  expect(await page.textContent('.form-error')).toContain('Choose one of the listed options');
});

test('text that is still being typed comes back from a draft', async () => {
  const script = `window.form = new Formique({ id: 'f' }, [select()], { persist: true }); void form.mount()`;
  const page = await site.open('/combobox');
  await page.evaluate(script);
  await page.getByRole('combobox').fill('Rott');
  await page.reload();
  await page.evaluate(script);
  await expect.poll(() => page.getByRole('combobox').inputValue()).toBe('Rott');
});
