import fc from 'fast-check';
import { literal } from 'formique';
import { describe, expect, test } from 'vitest';
import { createPage, make, mount, parseHtml } from '../support/forms.js';

describe('any text', () => {
  const pieces = fc.constantFrom(
    '<',
    '>',
    '"',
    "'",
    '&amp;',
    '</textarea>',
    '<img src=x>',
    '{{',
    '}}',
    '\\',
    '`',
    '\n',
    ' ',
    '😀',
    '@a',
  );
  const text = fc
    .array(fc.oneof(pieces, fc.string({ unit: 'grapheme', maxLength: 3 })), { maxLength: 6 })
    .map((parts) => `${parts.join('')}.`);
  const schemaWith = (given) => {
    const safe = literal(given);
    return [
      ['text', 'a', safe, { required: true }, { hint: safe, title: safe }],
      ['textarea', 'b', 'B', {}, { value: safe }],
      ['radio', `r${given}`, safe, {}, {}, [{ value: safe, label: safe, selected: true }]],
      ['multipleSelect', 's', 'S', {}, {}, [{ label: safe, options: [safe] }]],
      [
        'group',
        'g',
        safe,
        {},
        { columns: 2 },
        [
          ['paragraph', '', safe],
          ['checkbox', 'c', safe],
        ],
      ],
      ['submit', 'go', safe],
    ];
  };

  test('survives toHTML in every slot', () => {
    fc.assert(
      fc.property(text, (given) => {
        const page = parseHtml(make(schemaWith(given), {}, { title: given }).toHTML({ errors: { b: given } }));
        const $ = (selector) => page.querySelector(selector);
        expect($('form').title).toBe(given);
        expect($('label').firstChild.data).toBe(given);
        expect($('.form-hint').textContent).toBe(given);
        expect($('#a').title).toBe(given);
        expect($('textarea').value).toBe(given);
        expect($('.form-error').lastChild.data).toBe(given);
        expect($('[type=radio]').value).toBe(given);
        expect($('[type=radio]').name.slice(1)).toBe(given);
        expect($('optgroup').label).toBe(given);
        expect($('option').textContent).toBe(given);
        expect($('.form-text').textContent).toBe(given);
        expect($('[type=submit]').value).toBe(given);
        expect($('img')).toBeNull();
      }),
    );
  });

  test('toHTML and mount give the same nodes', () => {
    const window = createPage();
    fc.assert(
      fc.property(text, (given) => {
        const { form, element } = mount(schemaWith(given), {}, { window, params: { novalidate: true } });
        // A live form has one more mark, by which a host's cached copy of it is known.
        expect(element.outerHTML.replace(' data-live=""', '')).toBe(parseHtml(form.toHTML()).firstChild.outerHTML);
      }),
    );
  });
});
