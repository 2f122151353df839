import { describe, expect, test, vi } from 'vitest';
import { axeViolations, createPage, htmlProblems, make, mount, post, tick } from '../support/forms.js';

const SCHEMA = [
  [
    'step',
    'one',
    'One',
    {},
    {},
    [
      ['text', 'name', 'Name', { required: true }],
      ['password', 'secret', 'Secret', { required: true }],
      ['checkbox', 'more'],
    ],
  ],
  ['step', 'two', 'Two', {}, { when: '{{ @more }}' }, [['text', 'extra', 'Extra', { required: true }]]],
  ['step', 'three', 'Three', {}, { review: true }, []],
  ['submit', 'go', 'Go'],
];
const filled = { name: 'Ada', secret: 'hush' };
const headingIn = (root) => root.querySelector('.form-step:not([hidden]) h2').textContent;

describe('in the browser', () => {
  test('a submit checks the step and moves on to the next heading, and only the last one sends', () => {
    const onSubmit = vi.fn();
    const { form, submit, errors, element, window } = mount(SCHEMA, { onSubmit, values: { more: true } });
    const heard = [];
    form.on('step', (step) => heard.push(step));
    submit();
    expect(errors()).toEqual(['Enter name', 'Enter secret']);
    form.setValues({ ...filled, extra: 'x' });
    submit();
    expect(window.document.activeElement.textContent).toBe('Step 2 of 3 Two');
    expect(window.document.title).toBe('Step 2 of 3: Two – Page');
    submit();
    expect(headingIn(element)).toBe('Step 3 of 3 Three');
    expect(onSubmit).not.toHaveBeenCalled();
    submit();
    expect(onSubmit.mock.calls[0][0]).toEqual({ ...filled, more: true, extra: 'x' });
    expect(heard).toEqual([
      { name: 'two', index: 1, count: 3 },
      { name: 'three', index: 2, count: 3 },
    ]);
    form.destroy();
    expect(window.document.title).toBe('Page');
  });

  test('the steps follow the order of the schema, however the values arrived', () => {
    const { form, press, element } = mount(SCHEMA, { values: filled });
    press('Continue');
    expect(headingIn(element)).toBe('Step 2 of 2 Three');
    form.setValues({ more: true });
    expect(headingIn(element)).toBe('Step 3 of 3 Three');
    press('Back');
    expect(headingIn(element)).toBe('Step 2 of 3 Two');
  });

  test('the review lists the answers without the password, and Change leads to the field', () => {
    const { press, $, $$, window, element } = mount(SCHEMA, { values: filled });
    press('Continue');
    expect($$('.form-review dl > div').map(({ textContent }) => textContent)).toEqual([
      'NameAdaChange Name',
      'Secret••••••••Change Secret',
      'MoreNoChange More',
    ]);
    $('.form-review a').click();
    expect(headingIn(element)).toBe('Step 1 of 2 One');
    expect(window.document.activeElement.name).toBe('name');
  });

  test('an error from the server opens its step', async () => {
    const { press, element } = mount(SCHEMA, { values: filled, onSubmit: async () => ({ errors: { name: 'Taken' } }) });
    press('Continue');
    press('Go');
    await tick();
    expect(headingIn(element)).toBe('Step 1 of 2 One');
  });
});

describe('with scripts off', () => {
  const form = make(SCHEMA);

  /** Fills a page in, presses a button, and gives what comes back. */
  async function send(window, answers, text) {
    const element = window.document.forms[0];
    for (const [name, value] of Object.entries(answers))
      element.elements[name][value === true ? 'checked' : 'value'] = value;
    const button = [...element.querySelectorAll('[type=submit]')].find(
      (item) => !item.closest('[hidden],[aria-hidden]') && (item.textContent || item.value).startsWith(text),
    );
    const submission = await form.parse(post([...new window.FormData(element, button)]));
    const html = form.toHTML(submission);
    const next = createPage(html);
    expect(await htmlProblems(html)).toEqual([]);
    expect(await axeViolations(next)).toEqual([]);
    return { submission, window: next, heading: headingIn(next.document), html };
  }

  test('round trips carry the answers, and the last page asks for the password', async () => {
    expect(form.toHTML()).not.toContain('type="password"');
    let page = await send(createPage(form.toHTML()), {}, 'Continue');
    expect(page.submission.errors).toEqual({ name: 'Enter name' });
    page = await send(page.window, { name: 'Ada', more: true }, 'Continue');
    expect(page.heading).toBe('Step 2 of 3 Two');
    expect(page.submission.valid).toBe(false);
    expect(page.submission.errors).toEqual({});
    page = await send(page.window, { extra: 'x' }, 'Continue');
    page = await send(page.window, { secret: 'hush' }, 'Change Extra');
    expect(page.heading).toBe('Step 2 of 3 Two');
    expect(page.html).not.toContain('hush');
    page = await send(page.window, {}, 'Continue');
    page = await send(page.window, {}, 'Go');
    expect(page.heading).toBe('Step 3 of 3 Three');
    expect(page.submission.errors).toEqual({ secret: 'Enter secret' });
    page = await send(page.window, { secret: 'hush' }, 'Go');
    expect(page.submission).toMatchObject({ valid: true, values: { ...filled, more: true, extra: 'x' } });
  });

  test('no step can be skipped', async () => {
    const submission = await form.parse(post({ ...filled, more: 'on', '_formique.step': 'three' }));
    expect(submission.errors).toEqual({ extra: 'Enter extra' });
    expect(headingIn(createPage(form.toHTML(submission)).document)).toBe('Step 2 of 3 Two');
  });

  test('adoption keeps the step, and moves the password back to its own', async () => {
    const html = form.toHTML(await form.parse(post({ name: 'Ada', '_formique.step': 'one' })));
    const { element, control, posted } = mount(SCHEMA, {}, { html });
    expect(headingIn(element)).toBe('Step 2 of 2 Three');
    expect(control('secret').closest('.form-step').id).toBe('one');
    expect(String(posted())).toBe('name=Ada&secret=');
  });
});
