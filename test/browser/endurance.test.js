import { expect, test } from 'vitest';
import { screenshot } from '../support/browser.js';
import { BLOCKS } from '../support/docs.js';
import { useSite } from '../support/site.js';

const site = useSite();

test('1,000 rounds of mount and destroy leave no listener, timer or node behind', async () => {
  const page = await site.open();
  const devtools = await page.context().newCDPSession(page);
  await page.evaluate(() => {
    const { setTimeout, clearTimeout } = window;
    window.timers = new Set();
    window.setTimeout = (action, delay) => {
      const timer = setTimeout(() => (window.timers.delete(timer), action()), delay);
      return (window.timers.add(timer), timer);
    };
    window.clearTimeout = (timer) => (window.timers.delete(timer), clearTimeout(timer));
    const never = () => new Promise(() => {});
    const fields = [
      ['textarea', 'a', 'A', { maxlength: 9, validate: never }, { oninput() {} }],
      ['singleSelect', 's', 'S', {}, { searchable: true }, (_, { query }) => [query]],
      ['radio', 'o', 'O', {}, { when: '{{ @a }}' }, never],
      ['repeater', 'r', 'R', { min: 1 }, {}, [['text', 'x']]],
    ];
    window.run = (rounds) => {
      for (let round = 0; round < rounds; round++) {
        const form = new Formique(
          { id: 'f' },
          [
            ['step', 'one', 'One', fields],
            ['step', 'two', 'Two', []],
          ],
          { persist: true, validateOn: 'input' },
        );
        const element = form.mount();
        for (const control of ['#s', '#a'].map((id) => element.querySelector(id))) {
          control.focus();
          control.value = round;
          control.dispatchEvent(new Event('input', { bubbles: true }));
        }
        element.requestSubmit();
        form.destroy();
      }
    };
  });
  async function countAfter(rounds) {
    await page.evaluate((rounds) => window.run(rounds), rounds);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    return { ...(await devtools.send('Memory.getDOMCounters')), timers: await page.evaluate(() => window.timers.size) };
  }
  const before = await countAfter(5);
  expect(await countAfter(1000)).toEqual({ ...before, timers: 0 });
});

test('in a long form every field is in reach of Tab, find-in-page and the summary, with its ring unclipped', async () => {
  const page = await site.open();
  await page.evaluate(() => {
    const fields = Array.from({ length: 1000 }, (_, n) => ['text', `f${n}`, `Question ${n}.`, { required: n === 900 }]);
    (window.form = new Formique({}, fields)).mount();
  });
  expect(
    await page.evaluate(() => document.querySelector('#f900').checkVisibility({ contentVisibilityAuto: true })),
  ).toBe(false);
  expect(await page.evaluate(() => window.find('Question 700.'))).toBe(true);
  await page.evaluate(() => window.form.validate());
  await page.getByRole('link').click();
  for (let count = 0; count < 40; count++) await page.keyboard.press('Tab');
  await expect
    .poll(() =>
      page.evaluate(() => {
        const { top, bottom } = document.activeElement.getBoundingClientRect();
        return {
          focused: document.activeElement.id,
          inView: top > 0 && bottom <= innerHeight,
          contentVisibility: getComputedStyle(document.activeElement.parentNode).contentVisibility,
        };
      }),
    )
    .toEqual({ focused: 'f940', inView: true, contentVisibility: 'visible' });
  await screenshot(page, 'long-form', { fullPage: false });
});

test("the README's script tag gives a form", async () => {
  const { code } = BLOCKS.find(({ page, language }) => page === 'README.md' && language === 'html');
  site.route('/dist/readme', code);
  expect(
    await (
      await site.open('/dist/readme')
    )
      .getByLabel('Email')
      .evaluate((input) => getComputedStyle(input).borderRadius),
  ).toBe('8px');
});
