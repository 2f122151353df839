// The type, the rule and the plugin of docs/architecture.md, on the built bundle.
import { readFileSync } from 'node:fs';
import Formique from 'formique';
import { expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { writeModules } from '../support/docs.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();
const pathOf = writeModules('extending-browser');
const MODULES = ['duration', 'maxwords', 'flags'];
const SCHEMA = [
  ['duration', 'length', 'Length', { required: true }],
  ['textarea', 'abstract', 'Abstract', { maxwords: 3 }, { flaggable: true }],
  ['submit', 'go', 'Propose'],
];

const { duration, maxwords, flags } = Object.assign(
  {},
  ...(await Promise.all(MODULES.map((name) => import(pathOf(`${name}.js`))))),
);
const form = new Formique({ id: 'talk' }, SCHEMA, {
  plugins: [{ name: 'talks', types: [duration], rules: [maxwords] }, flags],
});

const HEAD = `<script type="importmap">{ "imports": { "formique": "/dist/formique.esm.js" } }</script>
<script type="module">
  import Formique from 'formique';
  ${MODULES.map((name) => `import { ${name} } from '/${name}.js';`).join('\n')}
  const plugins = [{ name: 'talks', types: [duration], rules: [maxwords] }, flags];
  window.form = new Formique({ id: 'talk' }, ${JSON.stringify(SCHEMA)}, { plugins, persist: true });
  form.mount();
</script>`;

for (const name of MODULES) {
  site.route(`/${name}.js`, {
    body: readFileSync(pathOf(`${name}.js`)),
    headers: { 'content-type': 'text/javascript' },
  });
}
site.route('/talk', async (request) => {
  const submission = request.method === 'POST' ? await form.parse(request) : undefined;
  return submission?.valid
    ? `<pre>${JSON.stringify(submission.values)}</pre>`
    : blankPage(form.toHTML(submission), HEAD);
});

const flagButton = (page) => page.getByRole('button', { name: 'Flag Abstract for later' });

test.each([true, false])(
  'a person flags a field, mends two errors and sends, with scripts on: %s',
  async (javaScriptEnabled) => {
    const page = await site.example('talk', { javaScriptEnabled });
    await page.fill('#length', 'soon');
    await page.fill('#abstract', 'one two three four');
    await flagButton(page).click();
    await expect.poll(() => flagButton(page).getAttribute('aria-pressed')).toBe('true');
    await page.press('#length', 'Enter');
    await expect
      .poll(() => page.locator('.form-error-summary a').allTextContents())
      .toEqual(['Length must be hours and minutes, like 1:30', 'Abstract must be 3 words or fewer']);
    expect(await flagButton(page).getAttribute('aria-pressed')).toBe('true');
    await page.fill('#length', '1:30');
    await page.fill('#abstract', 'one two');
    await page.click('#go');
    expect(JSON.parse(await page.textContent('pre'))).toEqual({ length: 90, abstract: 'one two' });
  },
);

test('a reload brings the typed text and the flag back from the draft', async () => {
  const page = await site.example('talk');
  await page.fill('#length', '1:3');
  await flagButton(page).click();
  await page.reload();
  await page.waitForSelector('.form-notice');
  expect(await page.inputValue('#length')).toBe('1:3');
  expect(await flagButton(page).getAttribute('aria-pressed')).toBe('true');
  await page.click('#go');
  expect(await axeViolations(page)).toEqual([]);
  await screenshot(page, 'extending');
});
