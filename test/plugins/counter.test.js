import { expect, test, vi } from 'vitest';
import { mount } from '../support/forms.js';

test('the count, the browser and the server all count UTF-16 units', async () => {
  const schema = [['textarea', 't', 'T', { maxlength: 3 }]];
  const { form, type, $ } = mount(schema);
  expect($('.form-count').textContent).toBe('You can enter up to 3 characters');
  type('t', '😀');
  expect($('.form-count').textContent).toBe('1 character left');
  type('t', '😀😀');
  expect($('.form-count').textContent).toBe('1 character too many');
  expect((await form.validate()).valid).toBe(false);
  expect((await form.parse({ t: '😀😀' })).valid).toBe(false);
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
    expect($('.form-count').textContent).toBe('3 characters left');
    expect(status()).toBe('3 characters left');
  });
});
