// @vitest-environment jsdom
// The components of docs/react.md, as they are written there.
import { createElement } from 'react';
import { expect, test, vi } from 'vitest';
import { writeModules } from '../support/docs.js';
import { usePage } from '../support/react.js';

const pathOf = writeModules('react-rendered');
const load = (name) => import(pathOf(name, 'react.md'));
const page = usePage();

test('the first example refuses a bad address, saves a good one and says so', async () => {
  const { Join } = await load('join.tsx');
  const save = vi.fn(async () => {});
  await page.draw(createElement(Join, { save }));
  await page.type('[name=email]', 'nope');
  await page.submit();
  expect(page.$('.form-error').textContent).toContain('must be an email address');
  expect(save).not.toHaveBeenCalled();

  await page.type('[name=email]', 'ada@example.com');
  await page.submit();
  expect(save.mock.calls.map(([values]) => values)).toEqual([{ email: 'ada@example.com' }]);
  expect(page.$('.form-success').textContent).toBe('Welcome');
});

test('the component that is a field has a label, shows its error and gives its value', async () => {
  const { Topics } = await load('topics.tsx');
  const save = vi.fn(async () => {});
  await page.draw(createElement(Topics, { save }));
  const select = page.$('select');
  expect(select.labels[0].textContent).toContain('Topics');
  await page.submit();
  expect(select.getAttribute('aria-invalid')).toBe('true');
  expect(select.getAttribute('aria-describedby')).toContain(page.$('.form-error').id);

  await page.do(() => {
    select.options[1].selected = true;
    select.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await page.submit();
  expect(save.mock.calls.map(([values]) => values)).toEqual([{ topics: ['HTML'] }]);
});

test('the server action welcomes an address once, and then shows its error on the field', async () => {
  const { SignUp } = await load('sign-up.tsx');
  async function signUp(key) {
    await page.draw(createElement(SignUp, { key }));
    await page.type('[name=email]', 'ada@example.com');
    await page.submit();
  }
  await signUp('first');
  expect(page.$('.form-success').textContent).toBe('Welcome');
  await signUp('second');
  expect(page.$('.form-error').textContent).toContain('This address is taken');
  expect(page.$('[name=email]').value).toBe('ada@example.com');
});
