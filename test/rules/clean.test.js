import { describe, expect, it, vi } from 'vitest';
import { make, mount, parseHtml, post, tick } from '../support/forms.js';

const CODE = { clean: ['compact', 'upper'], pattern: '[A-Z]{2}\\d{2}', minlength: 4, maxlength: 4 };

describe('clean', () => {
  it.each([
    ['text', { clean: 'trim' }, '  a b ', 'a b'],
    ['tel', { clean: 'compact' }, '\u202a020\u00a07946–0-1', '020794601'],
    ['email', { clean: ['compact', 'lower'] }, 'Ada @Example.com', 'ada@example.com'],
    ['url', { clean: (text) => `https://${text}` }, 'example.com', 'https://example.com'],
    ['textarea', { clean: 'trim', maxlength: 3 }, ' abc ', 'abc'],
    ['text', CODE, ' ab-1 2', 'AB12'],
  ])('gives a %s with %j the same value everywhere', async (type, rules, typed, a) => {
    const schema = [[type, 'a', 'A', rules]];
    expect(await make(schema).parse(post({ a: typed }))).toMatchObject({ valid: true, values: { a } });
    expect(await make(schema).parse({ a: typed })).toMatchObject({ valid: true, values: { a } });
    const page = mount(schema);
    page.type('a', typed);
    await tick();
    expect(page.form.getValues()).toEqual({ a });
    expect(page.control('a').value).toBe(typed);
  });

  it('leaves nothing of an answer that is only hyphens', async () => {
    const required = await make([['text', 'a', 'A', { ...CODE, required: true }]]).parse(post('a=- -'));
    expect(required.errors.a).toMatch(/^Enter/);
    const optional = await make([['text', 'a', 'A', CODE]]).parse(post('a=- -'));
    expect(optional.valid).toBe(true);
    expect(optional.values).toEqual({});
  });

  it('comes before validate and expressions, and calls its function once for an answer', async () => {
    const upper = vi.fn((text) => text.toUpperCase());
    const { valid, values } = await make([
      ['text', 'a', 'A', { clean: upper, validate: (text) => text === 'AB' }],
      ['text', 'blank', 'Blank', { clean: upper }],
      ['output', 'b', 'B', {}, { value: '{{ @a }}' }],
    ]).parse(post('a=ab'));
    expect(valid).toBe(true);
    expect(values).toEqual({ a: 'AB', b: 'AB' });
    expect(upper).toHaveBeenCalledTimes(1);
  });

  it('returns a page as it was typed, without the checks that a browser would make on that', async () => {
    const form = make([['text', 'a', 'A', CODE]]);
    const control = parseHtml(form.toHTML(await form.parse(post('a=ab-1')))).querySelector('[name=a]');
    expect(control.value).toBe('ab-1');
    expect(control.matches('[pattern],[minlength],[maxlength]')).toBe(false);
  });

  it('keeps a draft as it was typed', () => {
    const settings = { persist: { key: 'k' } };
    const schema = [['text', 'a', 'A', CODE]];
    const first = mount(schema, settings);
    first.type('a', 'ab-1 2');
    first.form.destroy();
    const second = mount(schema, settings, { window: first.window });
    expect(second.control('a').value).toBe('ab-1 2');
    expect(second.form.getValues()).toEqual({ a: 'AB12' });
  });

  it('has the counter count what will be checked', async () => {
    const page = mount([['textarea', 'a', 'A', { clean: 'trim', maxlength: 5 }]]);
    page.type('a', '  abc   ');
    await tick();
    expect(page.$('.form-count').textContent).toBe('2 characters left');
  });

  it('keeps the type of an address unless it can mend the format', () => {
    const control = (clean) => parseHtml(make([['email', 'a', 'A', { clean }]]).toHTML()).querySelector('[name=a]');
    expect(control(['trim', 'lower']).type).toBe('email');
    expect(control('compact').matches('[type=text][inputmode=email]')).toBe(true);
  });

  it('asks a function once about an answer, even if the function reads the form', () => {
    const seen = [];
    const clean = (text) => {
      seen.push([form.getValues().a, form.isDirty]);
      return text.toUpperCase();
    };
    const { form, type } = mount([['text', 'a', 'A', { clean }]]);
    type('a', 'x');
    expect(form.getValues()).toEqual({ a: 'X' });
    expect(seen).toEqual([['x', true]]);
  });

  it.each([
    ['throws', (text) => JSON.parse(text)],
    ['returns no text', () => undefined],
    ['is async', () => Promise.reject(new Error('late'))],
  ])('refuses the answer, and warns, when its function %s', async (_, clean) => {
    const onWarning = vi.fn();
    const { valid, errors } = await make([['text', 'a', 'A', { clean }]], { onWarning }).parse(post('a=x'));
    expect(valid).toBe(false);
    expect(errors.a).toContain('could not be checked');
    expect(onWarning).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['text', 'strip', 'Give it "trim"'],
    ['text', ['trim', 'constructor'], 'Give it "trim"'],
    ['text', '{{ "trim" }}', 'Give it "trim"'],
    ['number', 'trim', 'cannot have the rule "clean"'],
  ])('warns on a %s of %j', (type, clean, remedy) => {
    const onWarning = vi.fn();
    make([[type, 'a', 'A', { clean }]], { onWarning });
    expect(onWarning.mock.calls.map(([{ message }]) => message)).toEqual([expect.stringContaining(remedy)]);
  });
});
