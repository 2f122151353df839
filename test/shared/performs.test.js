import { readdirSync } from 'node:fs';
import { fromPerforms } from 'formique/performs';
import { expect, test } from 'vitest';
import { make } from '../support/forms.js';
import { readShared, sharedPath } from '../support/shared.js';
import { useSite } from '../support/site.js';

const site = useSite();
const files = readdirSync(sharedPath('data/performs')).filter((name) => name.endsWith('.json'));
const definitions = Object.fromEntries(
  files.map((name) => [name.replace('.json', ''), readShared(`data/performs/${name}`)]),
);

test.each(Object.keys(definitions).filter((name) => name !== 'not-supported'))(
  '%s converts without a warning',
  (name) => {
    const warnings = [];
    const form = make(
      fromPerforms(definitions[name], { includes: definitions, onWarning: (warning) => warnings.push(warning) }),
    );
    expect(form.toHTML()).toContain('id="pf-');
    expect([...warnings, ...form.warnings]).toEqual([]);
  },
);

test('an unsupported version is refused', () =>
  expect(() => fromPerforms(definitions['not-supported'])).toThrow('"1000.0"'));

test.each(['quadratic-equation', 'with-dependencies'])('%s gives -1 and 2', (name) => {
  expect(make(fromPerforms(definitions[name])).getValues()).toMatchObject({ solution1: -1, solution2: 2 });
});

test("the document's example works as written", async () => {
  const document = readShared('spec/performs.txt');
  site.route('/options.json', /^\{\n.*?^\}/ms.exec(document)[0]);
  const call = /^var performs = .*?\);\n.*?\);/ms.exec(document)[0].replace('https://example.com', '');
  site.route(
    '/page',
    `${/^<html>.*?<\/html>/ms.exec(document)[0]}<script type="module">import { Performs } from '/dist/esm/performs.js'; ${call}</script>`,
  );
  const page = await site.open('/page');
  await page.waitForSelector('form#userPreferences.pf-processed');
  expect(await page.inputValue('#pf-email')).toBe('');
  expect(await page.isChecked('#pf-call')).toBe(true);
  expect(await page.isDisabled('#pf-call')).toBe(true);
  await page.fill('#pf-givenName', 'John');
  await page.fill('#pf-familyName', 'Smith');
  await page.fill('#pf-phone', '1');
  expect(await page.inputValue('#pf-email')).toBe('JohnSmith@example.com');
  expect(await page.isDisabled('#pf-call')).toBe(false);
});
