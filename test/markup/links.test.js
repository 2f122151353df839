import { describe, expect, it } from 'vitest';
import { make, mount, parseHtml, post, tick } from '../support/forms.js';
import { runComponent } from '../support/semantq.js';

const TERMS = ['I accept the ', { text: 'terms', href: '/terms' }, ' of <use>'];

function draw(schema, settings, state) {
  const warnings = [];
  const form = make(schema, { onWarning: ({ message }) => warnings.push(message), ...settings });
  return { page: parseHtml(form.toHTML(state)), warnings };
}

describe('links', () => {
  it.each([
    ['label', ['checkbox', 'a', TERMS]],
    ['legend', ['radio', 'a', TERMS, ['x', 'y']]],
    ['legend', ['group', 'a', TERMS, [['text', 'b', 'B']]]],
    ['.form-hint', ['text', 'a', 'A', {}, { hint: TERMS }]],
    ['.form-text', ['paragraph', '', TERMS]],
  ])('are drawn in a %s, and open in a new tab', (selector, tuple) => {
    const { page, warnings } = draw([tuple]);
    expect(warnings).toEqual([]);
    expect(page.querySelector(selector).textContent).toBe('I accept the terms of <use>');
    const link = page.querySelector(`${selector} a`);
    expect(link.getAttribute('href')).toBe('/terms');
    expect(link.target).toBe('_blank');
    expect(link.title).toBe('Opens in a new tab');
  });

  it.each([
    ['#help', ''],
    ['mailto:help@example.com', ''],
    ['#/terms', '_blank'],
  ])('to %s have the target "%s"', (href, target) => {
    expect(draw([['paragraph', '', [{ text: 'Help', href }]]]).page.querySelector('a').target).toBe(target);
  });

  it('give their words to messages', async () => {
    const { errors } = await make([['checkbox', 'a', TERMS, { required: true }]]).parse(post(''));
    expect(errors.a).toContain('I accept the terms of <use>');
  });

  it('do not tick their box', () => {
    const page = mount([['checkbox', 'a', [{ text: 'Terms', href: '#terms' }]]]);
    page.$('a').click();
    expect(page.control('a').checked).toBe(false);
  });

  it.each(['javascript:void 0', ' JaVa\tScript:void 0', '\u0001javascript:void 0', 'vbscript:x', 'data:text/html,x'])(
    'refuse %j, whether it is written or computed',
    (address) => {
      for (const href of [address, '{{ @site }}', ({ site }) => site]) {
        const schema = [
          ['hidden', 'site', '', {}, { value: address }],
          ['paragraph', '', ['See ', { text: 'this', href }]],
        ];
        const { page, warnings } = draw(schema);
        expect(page.querySelector('a')).toBeNull();
        expect(page.querySelector('.form-text').textContent).toBe('See this');
        expect(warnings).toEqual([expect.stringContaining('can run a script')]);
      }
    },
  );

  it('follow expressions in their pieces, also in adopted markup', async () => {
    const schema = [
      ['text', 'plan', 'Plan'],
      ['checkbox', 'a', ['\\{{ {{ @plan }}: ', { text: 'terms of {{ @plan }}', href: "{{ @plan && '/' + @plan }}" }]],
    ];
    const page = mount(schema, {}, { html: make(schema).toHTML() });
    expect(page.$('a')).toBeNull();
    page.type('plan', '<b>');
    await tick();
    expect(page.$('[for=a]').textContent).toBe('{{ <b>: terms of <b>');
    expect(page.$('a').getAttribute('href')).toBe('/<b>');
    page.type('plan', '');
    await tick();
    expect(page.$('a')).toBeNull();
    expect(page.$('[for=a]').textContent).toBe('{{ : terms of ');
  });

  it('keep the spaces around them in a Semantq component', () => {
    const schema = [['checkbox', 'a', TERMS]];
    const source = make(schema).toSemantq({ component: true, schemaImport: '/form.js' });
    const { $ } = runComponent(source, { schema, settings: {} });
    expect($('label').textContent).toBe('I accept the terms of <use>');
    expect($('label a').getAttribute('href')).toBe('/terms');
  });

  it('may come from a function, but not from rows that look like them', () => {
    const row = [
      ['text', 'text', 'Text'],
      ['text', 'href', 'Address'],
    ];
    const schema = [
      ['repeater', 'rows', 'Rows', row],
      ['paragraph', '', '{{ @rows }}'],
      ['paragraph', '', () => TERMS],
    ];
    const { page } = draw(schema, {}, { values: { rows: [{ text: 'x', href: '/x' }] } });
    expect([...page.querySelectorAll('a')].map((link) => link.textContent)).toEqual(['terms']);
  });

  it('keep an expression as text where those are forbidden', () => {
    const schema = [['paragraph', '', ['{{ 1 + 1 }} ', { text: () => 'terms', href: '/terms' }]]];
    const { page, warnings } = draw(schema, { allow: { expressions: false } });
    expect(page.querySelector('.form-text').textContent).toBe('{{ 1 + 1 }} terms');
    expect(warnings).toEqual([expect.stringContaining('allow.expressions')]);
  });

  it.each([
    [['text', 'a', ['x', 'y']], 'needs text for its label'],
    [['html', '', TERMS], 'needs text for its label'],
    [['submit', 'a', TERMS], 'cannot show a link'],
    [['text', 'a', ['See ', { href: '/x' }]], 'Write { text, href }'],
  ])('warn of %j', (tuple, message) => {
    const { page, warnings } = draw([tuple]);
    expect(warnings).toEqual([expect.stringContaining(message)]);
    expect(page.querySelector('a')).toBeNull();
  });
});
