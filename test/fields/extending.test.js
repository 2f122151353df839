import { expect, test, vi } from 'vitest';
import { writeModules } from '../support/docs.js';
import { axeViolations, make, mount, post } from '../support/forms.js';

const { rating } = await import(writeModules('extending')('rating.js'));

test('the documented star rating works in the browser, on the server and in Semantq', async () => {
  const schema = [
    ['rating', 'food', 'Food', { required: true, stars: 3, min: 2 }],
    ['output', 'twice', 'Twice', {}, { value: '{{ @food * 2 }}' }],
  ];
  const settings = { types: { rating } };
  const server = make(schema, settings);
  const errors = await Promise.all(
    ['', '1', '4', '3'].map(async (food) => (await server.parse(post({ food }))).errors.food),
  );
  expect(errors).toEqual(['Enter Food', 'Give Food at least 2 stars', 'Check Food and enter it again', undefined]);
  expect(server.toSemantq().match(/type="radio"/g)).toHaveLength(3);

  const { form, $, window } = mount(schema, settings, { html: server.toHTML(await server.parse({})) });
  expect(await axeViolations(window)).toEqual([]);
  $('#food-3').click();
  expect([form.getValues(), $('.form-error')]).toEqual([{ food: 3, twice: 6 }, null]);
  form.setValues({ food: 2 });
  expect($('#food-2').checked).toBe(true);
});

test('pitfall 33: the count, the browser and the server all count UTF-16 units', async () => {
  const schema = [['textarea', 't', 'T', { maxlength: 3 }]];
  const { form, type, $ } = mount(schema);
  expect($('.form-count').textContent).toBe('You can enter up to 3 characters');
  type('t', '😀');
  expect($('.form-count').textContent).toBe('1 character left');
  type('t', '😀😀');
  expect([
    $('.form-count').textContent,
    (await form.validate()).valid,
    (await form.parse({ t: '😀😀' })).valid,
  ]).toEqual(['1 character too many', false, false]);
});

test('the count notices dictation, and is spoken only after a pause', () => {
  vi.useFakeTimers();
  const { control, status, $ } = mount([['textarea', 't', 'T', { maxlength: 9 }]]);
  control('t').focus();
  control('t').value = 'spoken';
  vi.advanceTimersByTime(500);
  expect(status()).toBe('');
  return vi.advanceTimersByTimeAsync(500).then(() => {
    vi.useRealTimers();
    expect([$('.form-count').textContent, status()]).toEqual(['3 characters left', '3 characters left']);
  });
});
