import Formique from 'formique';
import { ar } from 'formique/locales';
import { expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();

const HOME = [
  'group',
  'home',
  'Home address',
  {},
  {},
  [
    ['textarea', 'street'],
    ['text', 'town'],
  ],
];
const SCHEMA = [
  [
    'step',
    'you',
    'About you',
    {},
    {},
    [['text', 'name', 'Full name'], ['email', 'email'], ['tel', 'phone'], ['date', 'born', 'Date of birth'], HOME],
  ],
  [
    'step',
    'party',
    'Your party',
    {},
    {},
    [
      [
        'repeater',
        'guests',
        'Guests',
        {},
        { rowLabel: 'Guest' },
        [
          ['text', 'name'],
          ['checkbox', 'child', 'Under 18'],
        ],
      ],
    ],
  ],
];
const VALUES = {
  name: 'ليلى حسن',
  email: 'a.very.long.address.that.has.no.place.to.break@example.com',
  phone: '+44 20 7946 0000',
  born: '1990-04-01',
  home: { street: '1 High Street\nFlat 2' },
  guests: [{ name: 'Ada', child: true }, { name: 'Bob' }],
};

function pageOf(params, settings) {
  return blankPage(new Formique(params, SCHEMA, settings).toHTML({ values: VALUES, review: true }));
}

test.each([
  ['light', {}, {}, 760],
  ['dark-narrow', {}, { theme: 'dark' }, 320],
  ['right-to-left', { dir: 'rtl' }, { locale: ar }, 760],
])('the page of answers fits, keeps line breaks and passes axe: %s', async (name, params, settings, width) => {
  site.route(`/answers-${name}`, pageOf(params, settings));
  const page = await site.open(`/answers-${name}`, { viewport: { width, height: 700 } });
  await screenshot(page, `answers-${name}`);
  expect(await page.innerText('[data-key="home.street"] > dd')).toBe('1 High Street\nFlat 2');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  expect(await axeViolations(page)).toEqual([]);
});

test('a dark page of answers prints black on white', async () => {
  site.route('/answers-print', pageOf({}, { theme: 'dark' }));
  const page = await site.open('/answers-print');
  await page.emulateMedia({ media: 'print' });
  await screenshot(page, 'answers-print');
  expect(await page.$eval('dd', (answer) => getComputedStyle(answer).color)).toBe('rgb(0, 0, 0)');
});

test('script tags are enough for an export', async () => {
  const page = await site.open();
  await page.addScriptTag({ url: '/dist/formique-csv.min.js' });
  const csv = await page.evaluate(() => {
    const form = new window.Formique({}, [
      ['select', 'size', 'Size', {}, {}, async () => [{ value: 1, label: 'Small' }]],
    ]);
    return window.FormiqueCSV.toCSV(form, [{ size: 1 }]);
  });
  expect(csv).toBe('\ufeffSize\r\nSmall\r\n');
});
