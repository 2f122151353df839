// Makes docs/pictures from the code of docs/fields.md, in Chromium and on the build. Names as arguments make only those.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { handle } from '../examples/app.mjs';
import { launchChromium, listen } from '../test/support/browser.js';
import { picturedBlocks } from './pictured-blocks.mjs';

const pdf = (name, size) => ({ name, mimeType: 'application/pdf', buffer: Buffer.alloc(size) });
const press = (page, name) => page.getByRole('button', { name }).click();

async function fill(page, answers) {
  for (const [name, text] of Object.entries(answers)) await page.fill(`[name="${name}"]`, text);
}

async function tick(page, ...ids) {
  for (const id of ids) await page.check(`[id="${id}" i]`);
}

async function fillTwoSteps(page) {
  await fill(page, { name: 'Ada Lovelace' });
  await press(page, 'Continue');
  await fill(page, { nights: '3' });
  await tick(page, 'breakfast');
}

/** What a person has done by the time of each picture. */
const ACTIONS = {
  text: (page) => fill(page, { name: 'Ada Lovelace', email: 'ada@example.com', password: 'a long password' }),
  textarea: (page) => fill(page, { about: 'I write programs for engines that have not been built yet.' }),
  money: (page) => fill(page, { rent: '1,250' }),
  units: (page) => fill(page, { weight: '12', mobile: '7700 900123' }),
  output: (page) => fill(page, { days: '100' }),
  'date-parts': (page) => fill(page, { 'born.day': '27', 'born.month': '3', 'born.year': '1990' }),
  choices: (page) => tick(page, 'size-medium', 'gift-no', 'toppings-olives', 'toppings-basil'),
  async selects(page) {
    await page.selectOption('#languages', ['English', 'French']);
    await page.selectOption('#place', 'Ghana');
    await page.selectOption('#placeChild', 'Accra');
  },
  async searchable(page) {
    await page.getByRole('combobox', { name: 'Country' }).pressSequentially('uni');
    await page.getByRole('option', { name: 'Tunisia' }).waitFor();
  },
  'none-of-these': (page) => tick(page, 'waste-rubble'),
  'follow-up': (page) => tick(page, 'contact-phone'),
  condition: (page) => fill(page, { age: '16' }),
  matrix: (page) => tick(page, 'visit-wait-fair', 'visit-staff-good'),
  files: (page) => page.setInputFiles('[type=file]', [pdf('lease.pdf', 182_000), pdf('floor-plan.pdf', 1_400_000)]),
  async 'stored-files'(page) {
    await page.setInputFiles('[type=file]', pdf('floor-plan.pdf', 1_400_000));
    await page.getByRole('button', { name: 'Cancel' }).waitFor();
  },
  async rows(page) {
    await press(page, 'Add');
    await fill(page, { 'items[0].what': 'Train', 'items[0].price': '48' });
    await fill(page, { 'items[1].what': 'Hotel', 'items[1].price': '90' });
  },
  steps: fillTwoSteps,
  async review(page) {
    await fillTwoSteps(page);
    await press(page, 'Continue');
  },
  async errors(page) {
    await fill(page, { email: 'ada.example.com' });
    await press(page, 'Join');
    await page.locator('.form-error-summary').waitFor();
  },
  async readme(page) {
    for (const theme of ['light', 'dark']) {
      await page.fill(`#${theme} [name=name]`, 'Ada Lovelace');
      await page.fill(`#${theme} [name=email]`, 'ada@example.com');
    }
    await page.check('#light [value=Support]');
    await page.fill('#light [name=order]', '104233');
    await page.fill('#light [name=message]', 'My parcel has not arrived.');
    await page.check('#dark [value=Sales]');
    await press(page.locator('#dark'), 'Send');
    await page.locator('.form-error-summary').waitFor();
  },
};

const README_FORM = `
  export const schema = [
    ['group', '', '', {}, { columns: 2 }, [
      ['text', 'name', 'Name', { required: true }],
      ['email', 'email', 'Email', { required: true }],
    ]],
    ['radio', 'topic', 'Topic', {}, { inline: true }, ['Sales', 'Support']],
    ['text', 'order', 'Order number', {}, { when: '{{ @topic === "Support" }}', hint: 'It is on your receipt.' }],
    ['textarea', 'message', 'Message', { required: true }, { rows: 2 }],
    ['submit', 'send', 'Send'],
  ];`;

const ONE_FORM = {
  width: 560,
  body: `<style>body { padding: 16px; border: 1px solid #d8dce4; }</style>
    <div id="formique"></div>
    <script type="module">
      import Formique from 'formique';
      import * as block from './block.js';
      new Formique({}, block.schema, block.settings).mount();
    </script>`,
};

const TWO_THEMES = {
  width: 1100,
  body: `<style>
      body { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; padding: 16px; background: #e8ebf3; }
      body > div { display: grid; }
      body form { padding-bottom: 12px; }
    </style>
    <div id="light"></div>
    <div id="dark"></div>
    <script type="module">
      import Formique from 'formique';
      import { schema } from './block.js';
      for (const theme of ['light', 'dark']) new Formique({}, schema, { theme }).mount('#' + theme);
    </script>`,
};

// The font is named so that the pictures come out alike on every system.
const HEAD = `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Picture</title>
  <link rel="stylesheet" href="/formique.css">
  <style>body { margin: 0; color: #1a1d24; background: #fff; --formique-font: Arial, 'Liberation Sans', sans-serif; }</style>
  <script type="importmap">{ "imports": { "formique": "/formique.js" } }</script>`;

const PAY_BUTTON = `<svg xmlns="http://www.w3.org/2000/svg" width="150" height="44">
  <rect width="150" height="44" rx="22" fill="#ffc439"/>
  <rect x="16" y="14" width="24" height="16" rx="3" fill="#1a1d24"/><path d="M16 19h24" stroke="#ffc439" stroke-width="2"/>
  <text x="48" y="27" font-family="Arial, sans-serif" font-size="15" font-weight="bold">Pay by card</text></svg>`;

const pictures = [
  ...picturedBlocks().map((block) => ({ ...block, ...ONE_FORM })),
  { name: 'readme', code: README_FORM, ...TWO_THEMES },
];

const files = new Map([
  ['/formique.js', ['text/javascript', readFileSync('dist/formique.esm.js')]],
  ['/formique.css', ['text/css', readFileSync('dist/formique.min.css')]],
  ['/pay.svg', ['image/svg+xml', PAY_BUTTON]],
  ...pictures.flatMap(({ name, code, body }) => [
    [`/${name}/`, ['text/html', HEAD + body]],
    [`/${name}/block.js`, ['text/javascript', transformSync(code, { loader: 'ts' }).code]],
  ]),
]);

function serve({ url }, response) {
  // An upload gets no reply, so that its picture shows it under way.
  if (url === '/uploads') return;
  const [type, content] = files.get(url) ?? ['text/plain', ''];
  response.writeHead(content ? 200 : 404, { 'content-type': type }).end(content);
}

/** Takes the focus away, unless a list is open. Such a list is a popover, so the page has to make room for it. */
function settle() {
  const list = document.querySelector(':popover-open');
  if (list) document.body.style.paddingBottom = `${list.offsetHeight + 24}px`;
  else document.activeElement.blur();
}

async function takePicture(browser, origin, { name, width }) {
  const page = await browser.newPage({ viewport: { width, height: 1000 }, deviceScaleFactor: 2 });
  page.setDefaultTimeout(10_000);
  await page.goto(`${origin}/${name}/`);
  await page.locator('form').first().waitFor();
  await ACTIONS[name]?.(page);
  await page.mouse.move(0, 0);
  await page.evaluate(settle);
  await page.locator('body').screenshot({ path: `docs/pictures/${name}.png`, animations: 'disabled' });
  await page.close();
}

async function takePlayground(browser) {
  const site = await listen(handle);
  const page = await browser.newPage({ viewport: { width: 1280, height: 780 }, deviceScaleFactor: 1.25 });
  try {
    await page.goto(site.origin);
    await fill(page, { name: 'Ada Lovelace', email: 'ada@example.com' });
    await page.check('[value=Support]');
    await page.locator('#editor').getByText('when').click();
    await page.screenshot({ path: 'docs/pictures/playground.png' });
  } finally {
    site.close();
  }
}

const chosen = process.argv.slice(2);
const browser = await launchChromium();
const server = await listen(serve);
try {
  for (const picture of pictures) {
    if (!chosen.length || chosen.includes(picture.name)) await takePicture(browser, server.origin, picture);
  }
  if (!chosen.length || chosen.includes('playground')) await takePlayground(browser);
} finally {
  await browser.close();
  server.close();
}
