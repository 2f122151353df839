import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { axeViolations } from '../support/browser.js';
import { blankPage, focused, useSite } from '../support/site.js';

const site = useSite();

const APP = `
  import { Activity, createElement as h, StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  import { de } from 'formique/locales';
  import { FormiqueForm } from 'formique/react';

  function Place({ value, onChange, id, describedBy }) {
    const edit = (event) => onChange({ city: event.target.value });
    return h('div', null,
      h('button', { onClick: () => onChange(null) }, 'Clear'),
      h('input', { id, name: 'name', value: value?.city ?? '', onChange: edit, 'aria-describedby': describedBy }));
  }
  const root = createRoot(document.querySelector('#formique'));
  window.draw = ({ label = 'Name', isGerman, mode = 'visible' } = {}) =>
    root.render(h(StrictMode, null, h(Activity, { mode }, h(FormiqueForm, {
      schema: [['place', 'place', 'Place', { required: true }], ['text', 'name', label], ['submit', 'go', 'Go']],
      settings: isGerman ? { locale: de } : {},
      components: { place: Place },
      async action(formData) { window.posted = [...formData]; },
    }))));
  draw();`;

beforeAll(async () => {
  const { outputFiles } = await build({ stdin: { contents: APP, resolveDir: '.' }, bundle: true, write: false });
  site.route('/react.js', { headers: { 'content-type': 'text/javascript' }, body: outputFiles[0].text });
  site.route('/react', blankPage('', '<script defer src="/react.js"></script>'));
});

test('the caret stays in a field and in a component through a new schema and language, and an Activity', async () => {
  const page = await site.open('/react');
  for (const id of ['place', 'name']) {
    const input = page.locator(`input#${id}`);
    await input.fill('ad');
    await page.keyboard.press('ArrowLeft');
    await page.evaluate(() => window.draw({ label: 'Vorname', isGerman: true }));
    await page.getByLabel('Vorname').waitFor();
    await page.keyboard.type('b');
    await page.evaluate(() => window.draw({ mode: 'hidden' }));
    await expect.poll(() => page.evaluate(() => document.activeElement.localName)).toBe('body');
    await page.evaluate(() => window.draw());
    await expect.poll(() => focused(page)).toBe(id);
    await page.keyboard.type('c');
    expect(await input.inputValue()).toBe('abcd');
  }
});

test("Enter sends the form past a component's button, and its input is not posted", async () => {
  const page = await site.open('/react');
  await page.locator('input#place').waitFor();
  await page.getByLabel('Name').fill('Ann');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Enter place' }).click();
  expect(await focused(page)).toBe('place');
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.type('Oslo');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => page.evaluate(() => window.posted))
    .toEqual([
      ['place', '{"city":"Oslo"}'],
      ['name', 'Ann'],
    ]);
  expect(await page.getByLabel('Name').inputValue()).toBe('Ann');
});
