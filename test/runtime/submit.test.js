import { describe, expect, test, vi } from 'vitest';
import { mount, tick } from '../support/forms.js';

const SCHEMA = [
  ['text', 'name', 'Name', { required: true }],
  ['number', 'age', 'Age', { min: 18 }],
  ['checkbox', 'tags', 'Tags', {}, {}, ['a', 'b']],
  ['submit', 'go', 'Go'],
];

describe('onSubmit', () => {
  test('sending, failed and sent are announced, and a failure keeps the answers for a retry', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const onSubmit = vi.fn().mockRejectedValueOnce(new Error('offline'));
    const { type, submit, status, control } = mount(SCHEMA, { onSubmit });
    type('name', 'Ada');
    submit();
    expect(status()).toBe('Sending…');
    await tick();
    expect(status()).toContain('could not be sent');
    expect(control('name').value).toBe('Ada');
    submit();
    await tick();
    expect(status()).toBe('Sent');
    expect(onSubmit.mock.calls[1][0]).toEqual({ name: 'Ada', tags: [] });
    logged.mockRestore();
  });

  test('the errors that it returns land on their fields', async () => {
    const { type, submit, errors, status } = mount(SCHEMA, { onSubmit: async () => ({ errors: { name: 'Taken' } }) });
    type('name', 'Ada');
    submit();
    await tick();
    expect(errors()).toEqual(['Taken']);
    expect(status()).toBe('');
  });

  test('an answer that changes while its check is pending is checked again', async () => {
    const onSubmit = vi.fn();
    const validate = (value) => tick(10).then(() => (value === 'bad' ? 'Bad' : undefined));
    const { type, submit, errors } = mount([['text', 'a', 'A', { validate }]], { onSubmit });
    type('a', 'good');
    submit();
    type('a', 'bad');
    await vi.waitFor(() => expect(errors()).toEqual(['Bad']));
    expect(onSubmit).not.toHaveBeenCalled();
  });
});

test('errors from onSubmit go to the answers that were sent, wherever those are now', async () => {
  const onSubmit = () => tick().then(() => ({ errors: { 'r[1].u': 'Taken', 'r[2].u': 'Stale' } }));
  const { submit, press, type, $$ } = mount([['repeater', 'r', 'R', {}, {}, [['text', 'u']]]], {
    onSubmit,
    values: { r: [{ u: 'a' }, { u: 'b' }, { u: 'c' }] },
  });
  submit();
  type('r[2].u', 'mended');
  press('Remove R 1');
  await vi.waitFor(() => expect($$('[aria-invalid]').map(({ value }) => value)).toEqual(['b']));
});

test('a reset calls off a submit that waits for a check', async () => {
  const onSubmit = vi.fn();
  const { form, submit, type } = mount([['text', 'a', 'A', { validate: () => tick(5) }]], { onSubmit });
  type('a', 'x');
  submit();
  form.reset();
  await tick(30);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a double click removes one row, and never sends from the page after Continue', () => {
  const onSubmit = vi.fn();
  const schema = [
    ['step', 's', 'S', [['repeater', 'r', 'R', [['text', 'x']]]]],
    ['step', 't', 'T', [['submit', 'go']]],
  ];
  const { form, $, window } = mount(schema, { onSubmit, values: { r: [{}, {}, {}] } });
  const click = (selector, detail) =>
    $(selector).dispatchEvent(new window.MouseEvent('click', { detail, bubbles: true, cancelable: true }));
  [1, 2].forEach((detail) => click('[data-key=remove]', detail));
  click('[data-key=next]', 1);
  click('#go', 2);
  expect(form.getValues().r).toHaveLength(2);
  expect(onSubmit).not.toHaveBeenCalled();
  expect($('#t').hidden).toBe(false);
});
