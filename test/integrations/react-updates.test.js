// @vitest-environment jsdom
import { de } from 'formique/locales';
import { FormiqueForm } from 'formique/react';
import React, { createElement as h, Suspense, use } from 'react';
import { expect, test, vi } from 'vitest';
import { usePage } from '../support/react.js';

const page = usePage();
const steps = (label = 'Town') => [
  [
    'step',
    'one',
    'One',
    {},
    {},
    [
      ['checkbox', 'pet', 'Pet'],
      ['text', 'kind', 'Kind', {}, { when: '{{ @pet }}' }],
    ],
  ],
  [
    'step',
    'two',
    'Two',
    {},
    {},
    [
      ['text', 'town', label],
      ['text', 'zip', 'Zip', { required: true }],
    ],
  ],
  ['submit', 'go', 'Go'],
];
const form = (props) => h(FormiqueForm, { schema: steps(), onSubmit() {}, ...props });
const WAITING = new Promise(() => {});
function Gate({ isWaiting }) {
  if (isWaiting && !use) throw WAITING;
  return isWaiting ? use(WAITING) : null;
}
const HIDERS = {
  Suspense: (isHidden, child) => h(Suspense, { fallback: 'Wait' }, child, h(Gate, { isWaiting: isHidden })),
  ...(React.Activity && {
    Activity: (isHidden, child) => h(React.Activity, { mode: isHidden ? 'hidden' : 'visible' }, child),
  }),
};

async function fillIn() {
  await page.click('[name=pet]');
  await page.type('[name=kind]', 'Cat');
  await page.click('[name=pet]');
  await page.submit();
  await page.type('[name=town]', 'Oslo');
  await page.submit();
}

test('runs on the version of React that was asked for', () => {
  expect(React.version.split('.')[0]).toBe(process.env.REACT_MAJOR ?? '19');
});

test('a new schema and language keep the instance, the control, the step, errors and hidden answers', async () => {
  const onReady = vi.fn();
  await page.draw(form({ onReady }));
  await fillIn();
  const town = page.$('[name=town]');
  town.focus();
  await page.draw(form({ onReady, schema: steps('Ort'), settings: { locale: de } }));
  expect(document.activeElement).toBe(town);
  expect(town.labels[0].textContent).toBe('Ort');
  expect(town.closest('[hidden]')).toBeNull();
  expect(page.$('.form-error').textContent).toContain('Fehler');
  expect(page.$('[name=kind]').value).toBe('Cat');
  expect(onReady).toHaveBeenCalledTimes(1);
});

test('a setting or a param is followed when it comes and when it goes', async () => {
  await page.draw(form());
  await page.draw(form({ settings: { readonly: true }, params: { title: 'Pets' } }));
  expect(page.$('[name=town]').readOnly).toBe(true);
  expect(page.$('form').title).toBe('Pets');
  await page.draw(form());
  expect(page.$('[name=town]').readOnly).toBe(false);
  expect(page.$('form').title).toBe('');
});

test('new values are a record, and equal ones leave the answers alone', async () => {
  const onReady = vi.fn();
  const editing = (town, theme) => form({ onReady, settings: { values: { town }, theme } });
  await page.draw(editing('Oslo'));
  await page.type('[name=town]', 'Bergen');
  await page.draw(editing('Oslo', 'dark'));
  expect(page.$('[name=town]').value).toBe('Bergen');
  await page.draw(editing('Lima', 'dark'));
  expect(page.$('[name=town]').value).toBe('Lima');
  expect(onReady.mock.calls[0][0].isDirty).toBe(false);
});

test('files are stored by the function of the latest render', async () => {
  const storing = (id) =>
    form({ schema: [['file', 'cv', 'CV']], settings: { files: { store: async () => ({ id, name: 'cv' }) } }, onReady });
  const onReady = vi.fn();
  await page.draw(storing('first'));
  await page.draw(storing('second'));
  await page.do(() => {
    Object.defineProperty(page.$('[type=file]'), 'files', { value: [new File(['x'], 'cv')], configurable: true });
    page.$('[type=file]').dispatchEvent(new Event('change', { bubbles: true }));
    delete page.$('[type=file]').files;
  });
  await vi.waitFor(() => expect(onReady.mock.calls[0][0].getValues().cv.id).toBe('second'));
});

test.each(Object.keys(HIDERS))('%s keeps the step, errors and hidden answers, and frees the title', async (name) => {
  await page.draw(HIDERS[name](false, form()));
  await fillIn();
  const { title } = document;
  await page.draw(HIDERS[name](true, form()));
  expect(document.title).toBe('');
  await page.draw(HIDERS[name](false, form()));
  expect(document.title).toBe(title);
  expect(page.$('[name=town]').closest('[hidden]')).toBeNull();
  expect(page.$('.form-error').textContent).toContain('Enter zip');
  expect(page.$('[name=kind]').value).toBe('Cat');
});

test.each(Object.keys(HIDERS))('a send goes on under %s, until the hidden form is removed', async (name) => {
  const onSubmit = vi.fn(() => new Promise(() => {}));
  const sending = (label) => form({ schema: [['text', 'a', label]], onSubmit });
  await page.draw(HIDERS[name](false, sending('A')));
  await page.submit();
  await page.draw(HIDERS[name](false, sending('B')));
  await page.draw(HIDERS[name](true, sending('B')));
  const { signal } = onSubmit.mock.calls[0][1];
  expect(signal.aborted).toBe(false);
  await page.draw(null);
  expect(signal.aborted).toBe(true);
});
