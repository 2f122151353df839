// Each file that the playground hands over is saved and run.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { useProject } from '../support/built-module-project.js';
import { download, EXAMPLE_FILES, formOf, ORDER, output, paste } from '../support/playground.js';
import { vectors } from '../support/relays.js';
import { runComponent } from '../support/semantq.js';
import { blankPage, useSite } from '../support/site.js';
import { typeService } from '../support/typescript.js';

const site = useSite();
const { root, save, node } = useProject();
const formique = (...args) => node([resolve('dist/esm/cli.js'), ...args]);
const CLEAN = { status: 0, stdout: '', stderr: '' };

const ONE_OF = {
  schema: {
    type: 'object',
    properties: { size: { type: 'number', exclusiveMinimum: 0 }, start: { type: 'string', format: 'date-time' } },
    oneOf: [
      { properties: { lorem: { type: 'string' } }, required: ['lorem'] },
      { properties: { ipsum: { type: 'string' } }, required: ['ipsum'] },
    ],
  },
  formData: { size: 3, ipsum: 'Given' },
};

async function playgroundWith(form, options) {
  const page = await site.open('/', { viewport: { width: 1280, height: 800 }, ...options });
  await paste(page, form);
  return page;
}

async function openFromDisk(name, options) {
  const page = await (await site.browser.newContext({ offline: true, ...options })).newPage();
  await page.goto(pathToFileURL(join(root, name)).href);
  return page;
}

/** Goes through ORDER as far as a valid submit. */
async function fillInOrder(page) {
  await page.getByLabel('A gift </script><!-- <script> ${x}').check();
  await page.getByRole('button', { name: 'Submit' }).click();
  await page.locator('.form-error', { hasText: 'Enter note' }).waitFor();
  await page.getByRole('textbox', { name: 'Note' }).fill('Enjoy');
  await page.getByLabel('Count').fill('3');
  await page.getByRole('button', { name: 'Submit' }).click();
}
const ORDERED = { gift: true, note: 'Enjoy', count: 3, total: 15 };

async function shownValues(page) {
  await page.locator('.form-status', { hasText: 'Nothing was sent' }).waitFor();
  return JSON.parse(await page.textContent('main > pre'));
}

const PAGES = {
  'the playground': async (form) => {
    const { name, text } = await download(await playgroundWith(form), 'HTML');
    return save(name, text);
  },
  'the command line': async (form) => {
    const { name, text } = await download(await playgroundWith(form), 'JSON');
    // The download has gained a submit button, and the command line has to add its own.
    const file = Array.isArray(form) ? save('order.json', form) : save(name, text);
    expect(await formique('build', file, '--to', 'page', '--out', 'built.html')).toEqual(CLEAN);
    return 'built.html';
  },
};

test.each(Object.keys(PAGES))('a page from %s works from disk, and does not say that it has sent', async (maker) => {
  const name = await PAGES[maker](ORDER);
  const page = await openFromDisk(name);
  await fillInOrder(page);
  expect(await shownValues(page)).toEqual(ORDERED);
  expect(await axeViolations(page)).toEqual([]);
  await screenshot(page, `page-from-${maker.replaceAll(' ', '-')}`);
  await page.getByRole('textbox', { name: 'Note' }).fill('');
  expect(await page.textContent('main > pre')).toBe('');
  const withoutScripts = await openFromDisk(name, { javaScriptEnabled: false });
  expect(await withoutScripts.getByLabel('Count').inputValue()).toBe('2');
});

test.each(Object.keys(PAGES))('a page from %s keeps all the rules and the data of a JSON Schema', async (maker) => {
  const page = await openFromDisk(await PAGES[maker](ONE_OF));
  await page
    .getByRole('textbox', { name: 'Size' })
    .or(page.getByRole('spinbutton', { name: 'Size' }))
    .fill('0');
  await page.getByRole('button', { name: 'Submit' }).click();
  await page.locator('.form-error', { hasText: 'more than 0' }).waitFor();
  await page.locator('[name=size]').fill('4');
  await page.getByRole('button', { name: 'Submit' }).click();
  expect(await shownValues(page)).toEqual({ size: 4, ipsum: 'Given' });
});

test('a page that is served sends its answers', async () => {
  const form = {
    params: { action: '/orders' },
    schema: ORDER,
    settings: { submitOnPage: 'json', successMessage: 'Thanks' },
  };
  const { text } = await download(await playgroundWith(form), 'HTML');
  site.route('/served', text);
  site.route('/orders', { body: '{}', headers: { 'content-type': 'application/json' } });
  const page = await site.open('/served');
  const [request] = await Promise.all([page.waitForRequest(/orders$/), fillInOrder(page)]);
  expect(request.postDataJSON()).toEqual(ORDERED);
  await page.getByText('Thanks').waitFor();
});

test('a page made from a link has the limits of the link', async () => {
  const form = { settings: { allow: { html: true } }, schema: [['html', '', '<img src=x onerror="window.hit = 1">']] };
  const playground = await site.open(`/#form=${encodeURIComponent(JSON.stringify(form))}`);
  const page = await openFromDisk(save('linked.html', (await download(playground, 'HTML')).text));
  await page.getByText('<img src=x').waitFor();
  expect(await page.locator('img').count()).toBe(0);
});

test('the Semantq file is a whole component, whose form checks and follows its answers', async () => {
  const { name, text } = await download(await playgroundWith(ORDER), 'Semantq');
  expect(name).toBe('form.smq');
  const { instance, $, type } = runComponent(text);
  $('[name=gift]').click();
  expect((await instance.validate()).errors).toEqual({ note: 'Enter note' });
  type('[name=note]', 'Enjoy');
  type('[name=count]', '3');
  expect((await instance.validate()).values).toEqual(ORDERED);
});

test('the TypeScript runs in a page and on a server, and has the type of its values', async () => {
  const { name, text } = await download(await playgroundWith(ORDER), 'TypeScript');
  save(name, text);
  const app = `import { form, type Values } from './form.js';
    form.update({ settings: { onSubmit: (values: Values) => void (document.title = JSON.stringify(values)) } });
    export const gift: boolean = form.getValues().gift ?? false;
    // @ts-expect-error: A count is a number.
    export const count: string | undefined = form.getValues().count;
    form.mount('#formique');`;
  expect(typeService([join(root, save('app.ts', app)), join(root, name)]).problems()).toEqual([]);

  const bundled = await build({ entryPoints: [join(root, 'app.ts')], bundle: true, write: false });
  site.route('/app.js', { body: bundled.outputFiles[0].text, headers: { 'content-type': 'text/javascript' } });
  site.route('/app', blankPage('', '<script defer src="/app.js"></script>'));
  const page = await site.open('/app');
  await fillInOrder(page);
  await expect.poll(() => page.title()).toBe(JSON.stringify(ORDERED));

  await build({ entryPoints: [join(root, name)], outfile: join(root, 'server.js') });
  const check = `import { form } from './server.js'; console.log((await form.parse({ gift: true })).errors.note);`;
  expect((await node([save('check.js', check)])).stdout).toBe('Enter note\n');
});

test('the command line reads what the playground writes, for each example and each format', async () => {
  const page = await site.open('/', { viewport: { width: 1280, height: 800 } });
  async function saveOutputs(folder) {
    for (const kind of ['JSON', 'TypeScript']) {
      const { name, text } = await download(page, kind);
      save(`saved/${folder}-${name}`, text);
    }
  }
  for (const index of EXAMPLE_FILES.keys()) {
    await page.selectOption('#example', { index });
    await saveOutputs(`example-${index}`);
  }
  const others = {
    'json-schema': ONE_OF,
    'json-form': { name: 'string', sizes: ['number'], address: { city: 'string' } },
    outperform: [['pet', 'text', 'Pet name']],
    performs: {
      schema: 'performs-0.5',
      content: [
        { id: 'a', type: 'int' },
        { id: 'b', value: '{{ @a * 2 }}' },
      ],
    },
    nostr: vectors.sectionsForm.event,
  };
  for (const [format, form] of Object.entries(others)) {
    await paste(page, form);
    await saveOutputs(format);
  }
  const files = readdirSync(join(root, 'saved')).map((name) => join(root, 'saved', name));
  const texts = EXAMPLE_FILES.map((name) => resolve('playground/examples', name));
  expect(files).toHaveLength(2 * (EXAMPLE_FILES.length + Object.keys(others).length));
  expect(await formique('check', ...files, ...texts)).toEqual(CLEAN);
  expect(typeService(files.filter((file) => file.endsWith('.ts'))).problems()).toEqual([]);
});

test('Copy gives the whole file, also the code that the panel folds away', async () => {
  const page = await playgroundWith(ORDER, { permissions: ['clipboard-read', 'clipboard-write'] });
  for (const name of ['Values', 'HTML', 'Semantq', 'JSON', 'TypeScript', 'Audit']) {
    const { text } = await download(page, name);
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Enter');
    await page.getByRole('status').getByText(`${name} copied.`).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText()), name).toBe(text);
  }
});

test('nothing is handed over while the schema has an error', async () => {
  const page = await playgroundWith("[['text', 'a'");
  await page.getByRole('button', { name: 'Download' }).click();
  await page.locator('#output-status', { hasText: 'The schema has an error' }).waitFor();
});

test('a conversion says first what will change, and keeps the data', async () => {
  const page = await playgroundWith(ONE_OF);
  const convert = () => page.getByRole('button', { name: 'Convert to tuples' }).click();
  await convert();
  const dialog = page.getByRole('dialog');
  expect(await dialog.getByRole('listitem').allTextContents()).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^The values gain "\$choice/),
      expect.stringContaining('"start" loses its time zone'),
      '"exclusiveMinimum" is no longer enforced.',
    ]),
  );
  expect(await dialog.textContent()).not.toMatch(/"when"|\$rest|\$kept/);
  expect(await axeViolations(page)).toEqual([]);
  await screenshot(page, 'playground-convert');
  await page.keyboard.press('Escape');
  await page.getByText('Read as JSON Schema').waitFor();

  await output(page, 'Semantq');
  await page.locator('#output-changes', { hasText: 'loses its time zone' }).waitFor();
  await convert();
  await dialog.getByRole('button', { name: 'Convert anyway' }).click();
  await page.getByText('Converted.').waitFor();
  await page.getByRole('button', { name: 'Clear answers' }).click();
  expect(await formOf(page).locator('[name=size]').inputValue()).toBe('3');
});
