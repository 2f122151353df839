import { describe, expect, it } from 'vitest';
import { make, mount, parseHtml, post, tick } from '../support/forms.js';

const description = (root, control) =>
  control
    .getAttribute('aria-describedby')
    .split(' ')
    .map((id) => root.querySelector(`[id="${id}"]`).textContent);
const warningsOf = (schema) => {
  const warnings = [];
  make(schema, { onWarning: ({ message }) => warnings.push(message) });
  return warnings;
};
const reviewOf = (fields, values) => {
  const steps = [
    ['step', 'one', 'One', fields],
    ['step', 'check', 'Check', {}, { review: true }, [['submit', 'go', 'Send']]],
  ];
  const page = mount(steps, { values });
  page.submit();
  return page;
};

describe('prefix and suffix', () => {
  it.each(['text', 'tel', 'email', 'url', 'search', 'password', 'textarea', 'number', 'output'])(
    'stand beside a %s and describe it',
    (type) => {
      const page = parseHtml(
        make([[type, 'a', 'A', {}, { prefix: '£', suffix: 'a <day>', hint: 'Roughly' }]]).toHTML(),
      );
      const control = page.querySelector('[name=a]');
      expect(control.previousElementSibling.textContent).toBe('£');
      expect(control.nextElementSibling.textContent).toBe('a <day>');
      expect(description(page, control)).toEqual(['£', 'a <day>', 'Roughly']);
      expect(control.hasAttribute('prefix')).toBe(false);
    },
  );

  it('are no part of the value', async () => {
    const { values } = await make([['number', 'weight', 'Weight', {}, { suffix: 'kg' }]]).parse(post('weight=70'));
    expect(values).toEqual({ weight: 70 });
  });

  it('follow an expression in their own row, and keep the control', async () => {
    const row = [
      ['text', 'unit', 'Unit'],
      ['number', 'size', 'Size', {}, { suffix: '{{ @unit }}' }],
    ];
    const page = mount([['repeater', 'rows', 'Rows', { min: 2 }, row]]);
    const control = page.control('rows[1].size');
    page.type('rows[1].unit', 'kg');
    await tick();
    expect(page.control('rows[1].size')).toBe(control);
    expect(page.$$('.form-affix')).toHaveLength(1);
    expect(description(page.element, control)).toEqual(['kg']);
    page.type('rows[1].unit', '');
    await tick();
    expect(page.$('.form-affix')).toBeNull();
    expect(control.hasAttribute('aria-describedby')).toBe(false);
  });

  it('are in the review, unless there is no answer', async () => {
    const page = reviewOf(
      [
        ['number', 'weight', 'Weight', {}, { suffix: 'kg' }],
        ['number', 'rent', 'Rent', {}, { prefix: '£' }],
        ['number', 'height', 'Height', {}, { suffix: 'cm' }],
      ],
      { weight: 70, rent: 5 },
    );
    await tick();
    const [weight, rent, height] = page.$$('dt + dd').map((answer) => answer.textContent);
    expect(weight).toBe('70 kg');
    expect(rent).toBe('£5');
    expect(height).not.toContain('cm');
  });

  it('warn where they cannot be drawn', () => {
    expect(warningsOf([['text', 'a', 'A', {}, { prefix: {} }]])).toEqual([expect.stringContaining('Give it a string')]);
    expect(warningsOf([['radio', 'a', 'A', {}, { suffix: 'kg' }, ['1']]])).toEqual([
      expect.stringContaining('cannot show "suffix"'),
    ]);
  });
});

describe('the format of an output', () => {
  const EUROS = { style: 'currency', currency: 'EUR' };
  const fields = (format = EUROS) => [
    ['number', 'price', 'Price', { step: 'any' }],
    ['output', 'total', 'Total', {}, { value: '{{ @price * 2 }}', format }],
  ];

  it('shows the number in the locale of the form, and leaves the value alone', async () => {
    const form = make(JSON.parse(JSON.stringify(fields())), { locale: 'de' });
    const page = parseHtml(form.toHTML({ values: { price: 617.25 } }));
    expect(page.querySelector('output').textContent).toBe('1.234,50\u00a0€');
    expect((await form.parse({ price: 617.25 })).values.total).toBe(1234.5);
  });

  it('is in the review', async () => {
    const page = reviewOf(fields(), { price: 617.25 });
    await tick();
    expect(page.$$('dt + dd').at(-1).textContent).toBe('€1,234.50');
  });

  it('holds a post without scripts back only for a change that shows', async () => {
    const form = make([...fields(), ['submit', 'go', 'Send']]);
    const page = parseHtml(form.toHTML({ values: { price: 5 } }));
    const markers = [...page.querySelectorAll('[type=hidden]')].map(({ name, value }) => [name, value]);
    expect((await form.parse(post([...markers, ['price', '5.001']]))).valid).toBe(true);
    expect((await form.parse(post([...markers, ['price', '5.01']]))).valid).toBe(false);
  });

  it.each([
    [{ style: 'currency' }, 'urrency'],
    [{ maximumFractionDigits: -1 }, 'maximumFractionDigits'],
    [{ decimals: 2 }, '"decimals" is no option'],
    [{ currency: 'EUR' }, 'needs style: "currency"'],
    ['currency', 'not an object'],
  ])('warns of %j, and shows the plain number', (format, reason) => {
    expect(warningsOf(fields(format))).toEqual([expect.stringContaining(reason)]);
    const page = parseHtml(make(fields(format)).toHTML({ values: { price: 2 } }));
    expect(page.querySelector('output').textContent).toBe('4');
  });
});
