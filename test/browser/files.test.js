import { expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();
const pdf = (name, bytes = 2500) => ({ name, mimeType: 'application/pdf', buffer: Buffer.alloc(bytes) });
const SCHEMA = [
  ['file', 'papers', 'Supporting papers', { multiple: true, accept: '.pdf,image/*', maxsize: '2.5 MB' }],
  ['submit', 'go', 'Send'],
];

/** What becomes of an upload depends on the file's name. */
const STORE = `{
  async store({ name, size, type }, { progress }) {
    progress(0.4);
    if (name.startsWith('slow')) await new Promise(() => {});
    if (name.startsWith('broken')) throw new Error('offline');
    return { id: name, name, size, type };
  },
}`;

async function open(settings, options) {
  const head = `<script type="module">
    import Formique from '/dist/formique.esm.js';
    window.form = new Formique({}, ${JSON.stringify(SCHEMA)}, { onWarning() {}, theme: 'auto', ${settings} });
    form.mount();
  </script>`;
  site.route('/files', blankPage('', head));
  return site.open('/files', options);
}

const posted = (page) =>
  page.evaluate(() =>
    new FormData(document.forms[0]).getAll('papers').map((entry) => entry.name ?? `stored ${JSON.parse(entry).id}`),
  );

test('a native post carries exactly the files that are listed', async () => {
  const page = await open('');
  const input = page.locator('[type=file]');
  await input.setInputFiles([pdf('a.pdf'), pdf('b.pdf')]);
  await input.setInputFiles([pdf('c.pdf'), pdf('big.pdf', 3e6)]);
  expect(await page.locator('.form-error').textContent()).toContain('big.pdf was not added');
  await input.setInputFiles([]);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['x'], 'd.pdf'));
    return transfer;
  });
  await page.dispatchEvent('label', 'drop', { dataTransfer });
  await page.getByRole('button', { name: 'Remove b.pdf' }).click();
  expect(await page.locator('.form-files [id] > bdi').allTextContents()).toEqual(['a.pdf', 'c.pdf', 'd.pdf']);
  expect(await posted(page)).toEqual(['a.pdf', 'c.pdf', 'd.pdf']);
});

test.each([
  ['light', {}],
  ['dark', { colorScheme: 'dark' }],
  ['forced', { forcedColors: 'active' }],
  ['rtl', {}],
])('uploads fit 320 px and pass axe, and their bytes are not posted again (%s)', async (look, options) => {
  const page = await open(`files: ${STORE}`, { viewport: { width: 320, height: 800 }, ...options });
  if (look === 'rtl') await page.evaluate(() => document.documentElement.setAttribute('dir', 'rtl'));
  const names = ['bank-statement-for-the-last-three-months.pdf', 'slow.pdf', 'broken.pdf'];
  await page.locator('[type=file]').setInputFiles(names.map((name) => pdf(name)));
  await page.getByRole('button', { name: 'Try again broken.pdf' }).waitFor();
  await screenshot(page, `files-${look}`);
  expect(await posted(page)).toEqual([`stored ${names[0]}`, '']);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(await axeViolations(page)).toEqual([]);
});
