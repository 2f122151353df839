import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../examples/forms/index.js';
import { axeViolations, createPage, htmlProblems, make, parseHtml } from '../support/forms.js';

const render = (schema, settings, params) => parseHtml(make(schema, settings, params).toHTML());

describe('markup', () => {
  test('form parameters become attributes', () => {
    const params = {
      action: '/a',
      accept_charset: 'UTF-8',
      novalidate: true,
      target: null,
      semantq: true,
      data_x: false,
    };
    const form = render([], {}, params).firstChild;
    expect(form.getAttributeNames().sort()).toEqual([
      'accept-charset',
      'action',
      'data-formique',
      'method',
      'novalidate',
    ]);
    expect(form.method).toBe('post');
  });

  test('a file field makes the form multipart', () => {
    expect(render([['group', 'g', 'G', {}, {}, [['file', 'f']]]]).firstChild.enctype).toBe('multipart/form-data');
  });

  test('a hint is tied to its control, after the ids that the schema gives', () => {
    const page = render([['text', 'a', 'A', {}, { hint: 'Help', 'aria-describedby': 'note' }]]);
    expect(page.querySelector('.input-block > input.form-input').getAttribute('aria-describedby')).toBe('note a-hint');
    expect(page.querySelector('#a-hint.form-hint').textContent).toBe('Help');
  });

  test('"required" is said once: by the control, or by the legend of a checkbox group', () => {
    const page = render([
      ['text', 'a', 'A', { required: true }],
      ['checkbox', 'b', 'B', { required: true }, {}, ['x']],
    ]);
    expect(page.querySelector('#a').required).toBe(true);
    expect(page.querySelector('label .form-marker').getAttribute('aria-hidden')).toBe('true');
    expect(page.querySelector('#b-x').required).toBe(false);
    expect(page.querySelector('legend .form-marker').hasAttribute('aria-hidden')).toBe(false);
  });

  test('marker: "optional" says which fields may be skipped', () => {
    const page = render(
      [
        ['text', 'a', 'A', { required: true }],
        ['text', 'b', 'B'],
      ],
      { marker: 'optional' },
    );
    expect([...page.querySelectorAll('label')].map((label) => label.textContent)).toEqual(['A', 'B (optional)']);
  });

  test('a hidden field has no label, an image has alt text, and a lone submit has no name', () => {
    expect(render([['hidden', 'h', 'H']]).querySelector('label')).toBeNull();
    expect(render([['image', 'i', 'Go on', {}, { src: 'a.png' }]]).querySelector('input').alt).toBe('Go on');
    expect(
      render([['submit', 's', 'Go']])
        .querySelector('form > .form-submit-btn')
        .hasAttribute('name'),
    ).toBe(false);
  });

  test('options: selected, disabled, groups and ids', () => {
    const options = [
      { value: 'a b', selected: true },
      'a-b',
      { label: 'More', options: [{ value: 3, disabled: true }] },
    ];
    const page = render([
      ['radio', 'r', 'R', {}, {}, options],
      ['singleSelect', 's', 'S', {}, {}, options],
    ]);
    const radios = [...page.querySelectorAll('.radio-group input')];
    expect(radios.map(({ id, checked, disabled }) => ({ id, checked, disabled }))).toEqual([
      { id: 'r-a-b', checked: true, disabled: false },
      { id: 'r-a-b-2', checked: false, disabled: false },
      { id: 'r-3', checked: false, disabled: true },
    ]);
    expect(page.querySelector('fieldset.form-select[role=none] select').value).toBe('a b');
    expect(page.querySelector('optgroup[label=More] option').disabled).toBe(true);
  });

  test('ids never clash, and a field keeps its name as its id', () => {
    const page = render(
      [
        ['radio', 'a', 'A', {}, { hint: 'H' }, ['x', 'hint']],
        ['text', 'a-x'],
        ['text', 'f'],
      ],
      {},
      { id: 'f' },
    );
    const ids = [...page.querySelectorAll('[id]')].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect(page.querySelector('#a-x').name).toBe('a-x');
  });

  test('inline handlers are calls, and never reach the form or a control', () => {
    const attributes = { oninput: 'count()', onblur: 'check', onchange: 'submit', onfocus: 'add(1, 2)', onclick: 'a' };
    const input = render([['text', 'a', 'A', {}, attributes]]).querySelector('input');
    expect(Object.keys(attributes).map((name) => input.getAttribute(name))).toEqual([
      'count()',
      'check()',
      'window.submit()',
      'window.add(1, 2)',
      'window.a()',
    ]);
  });

  test.each(EXAMPLES)('the %s example passes axe and html-validate, fresh and with errors', async (name) => {
    const { schema, settings } = await import(`../../examples/forms/${name}.js`);
    const form = make(schema, settings, { id: name });
    expect(form.warnings).toEqual([]);
    for (const html of [form.toHTML(), form.toHTML(await form.parse({}))]) {
      expect(await htmlProblems(html)).toEqual([]);
      expect(await axeViolations(createPage(html))).toEqual([]);
    }
  });
});

test('a form with an optional group turns off the checks of the browser', () => {
  expect(
    make([['group', 'g', 'G', { optional: true }, {}, [['text', 'z', 'Z', { required: true }]]]]).toHTML(),
  ).toContain(' novalidate');
});
