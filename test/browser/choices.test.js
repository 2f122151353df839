import { expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { focused, useSite } from '../support/site.js';

const site = useSite();
const required = { required: true };
const SEVEN = [
  'Strongly disagree',
  'Disagree',
  'Somewhat disagree',
  'Neutral',
  'Somewhat agree',
  'Agree',
  'Unvoreingenommenheit',
];
const DAYS = [{ value: 'Morning', hint: 'Before noon' }, 'Evening', { value: 'Never', exclusive: true }];
const matrix = (name, rows) => ['group', name, `Your ${name}`, {}, { layout: 'matrix' }, '', rows];
const SCHEMA = [
  ['radio', 'resident', 'Do you live here?', required, { inline: true }, '', ['Yes', 'No']],
  [
    'checkbox',
    'way',
    'How can we reach you?',
    [
      {
        value: 'Email',
        hint: 'We reply within two working days',
        selected: true,
        reveal: [['email', 'email', 'Email address', required]],
      },
      { value: 'Phone', reveal: [['tel', 'phone', 'Phone number']] },
      { value: 'None of these', exclusive: true },
    ],
  ],
  matrix('views', [
    ['radio', 'easy', 'The form was easy to fill in', SEVEN],
    ['radio', 'fair', 'The fee is fair', required, SEVEN],
  ]),
  matrix('week', [
    ['checkbox', 'monday', 'Monday', {}, { hint: 'We open at ten' }, '', DAYS],
    ['checkbox', 'tuesday', 'Tuesday', DAYS],
  ]),
  ['submit', 'go', 'Send'],
];

async function open({ theme = 'light', dir = 'ltr', ...options } = {}) {
  const page = await site.open('/blank', options);
  await page.evaluate(
    ({ schema, theme, dir }) => {
      document.dir = dir;
      window.form = new window.Formique({}, schema, { theme });
      window.form.mount();
    },
    { schema: SCHEMA, theme, dir },
  );
  return page;
}

const topsOf = (page, name) =>
  page.$$eval(`[name="${name}"]`, (controls) => new Set(controls.map((one) => one.getBoundingClientRect().top)).size);

/** The ids of the controls in a matrix that are not under the middle of their heading. */
const offCentre = (page) =>
  page.$$eval('.form-cell input', (controls) => {
    const middle = (element) => element.getBoundingClientRect().left + element.offsetWidth / 2;
    const isOff = (control) => {
      const column = [...control.closest('fieldset').elements].indexOf(control);
      const heading = control.closest('.form-matrix').firstChild.children[column];
      return Math.abs(middle(control) - middle(heading)) > 1;
    };
    return controls.filter(isOff).map(({ id }) => id);
  });

test.each([
  { name: 'light', lines: 1 },
  { name: 'dark-rtl', lines: 1, theme: 'dark', dir: 'rtl' },
  { name: 'forced', lines: 1, forcedColors: 'active' },
  { name: 'phone', lines: 7, viewport: { width: 320, height: 640 } },
])('choices fit and pass axe with errors: $name', async ({ name, lines, ...options }) => {
  const page = await open(options);
  await screenshot(page, `choices-${name}`);
  await page.click('#go');
  await page.waitForSelector('.form-error');
  await screenshot(page, `choices-${name}-errors`);
  if (lines === 1) expect(await offCentre(page)).toEqual([]);
  expect(await topsOf(page, 'resident')).toBe(1);
  expect(await topsOf(page, 'views.fair')).toBe(lines);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth)).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
});

test('a matrix takes keys as plain radios do, and a click anywhere in a cell', async () => {
  const page = await open();
  await page.getByRole('radio', { name: 'The form was easy to fill in: Neutral' }).check();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Tab');
  expect(await focused(page)).toBe('views-fair-Strongly-disagree');
  await page.click('[data-field="views.fair"] [data-key="=Agree"]', { position: { x: 3, y: 3 } });
  expect(await page.evaluate(() => window.form.getValues().views)).toEqual({ easy: 'Somewhat agree', fair: 'Agree' });
});

test('a matrix is stacked in a narrow container', async () => {
  const page = await open();
  await page.$eval('#formique', (container) => (container.style.width = '20rem'));
  expect(await topsOf(page, 'week.monday')).toBe(3);
});
