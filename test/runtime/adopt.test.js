import fc from 'fast-check';
import { h } from 'formique';
import { de } from '../../src/locales/de.js';
import { en } from '../../src/locales/en.js';
import { describe, expect, it, vi } from 'vitest';
import { fingerprint } from '../../src/tree/data.js';
import { createPage, make, mount, post } from '../support/forms.js';
import { journeys, makeMove, schemasOf } from '../support/schemas.js';

/** Only a long form gets a stamp. A list without rows makes one long, and gives jsdom nothing to draw. */
const unseen = Array.from({ length: 50 }, (_, index) => ['text', `p${index}`, 'Part']);
const PADDING = ['repeater', 'padding', 'Padding', { min: 0, max: 0 }, {}, '', unseen];
const long = (schema) => [...schema, PADDING];

const stampIn = (html) => / data-stamp="\w+"/.exec(html)?.[0];
const served = (schema, settings, shown) => make(long(schema), settings).toHTML(shown);
const adopted = (schema, settings, html = served(schema, settings)) => mount(long(schema), settings, { html });

/** A control shows its answer by its properties, whatever its markup began with. */
function outline(node) {
  if (!node.localName) return node.nodeValue;
  const attributes = [...node.attributes].filter(({ name }) => !/^(value|checked|selected|data-live)$/.test(name));
  const state = [node.value, node.checked, node.selected].join();
  const inside = node.localName === 'textarea' ? [] : [...node.childNodes].map(outline);
  return `<${node.localName} ${attributes.map(({ name, value }) => `${name}=${value}`).sort()} ${state}>\n${inside.join('')}</>`;
}

/** Changes the tuples at every depth. */
function edited(tuples, edit) {
  return tuples.map(([type, name, label, rules, attributes, binding, contents]) => {
    const isContainer = Array.isArray(contents?.[0]);
    const tuple = { type, label, rules, attributes, options: contents };
    const changed = isContainer ? { ...tuple, options: edited(contents, edit) } : { ...tuple, ...edit(tuple) };
    return [type, name, changed.label, changed.rules, changed.attributes, binding, changed.options];
  });
}

const withClass = (element) => {
  if (element.part === 'label') element.attributes.class = 'mine';
};
const marks = { name: 'marks', markup: () => ({ decorate: (element) => withClass(element.children[0] || element) }) };

/**
 * What the browser's form has, and the server's had not. A served class cannot be told from another script's, nor a
 * served amount from a typed one, so where those differ the form is compared with one whose markup has no stamp.
 */
const DIFFERENCES = {
  none: {},
  labels: { edit: ({ label }) => ({ label: `${label}!` }) },
  hints: { edit: ({ attributes }) => ({ attributes: { ...attributes, hint: 'Think' } }) },
  options: { edit: ({ options }) => ({ options: options && [...options, '3'] }) },
  required: { edit: ({ rules }) => ({ rules: { ...rules, required: !rules?.required } }) },
  bounds: { edit: ({ type, rules }) => ({ rules: type === 'number' ? { ...rules, max: 9 } : rules }) },
  attributes: { edit: ({ attributes }) => ({ attributes: { ...attributes, title: 'Tip' } }) },
  marker: { settings: { marker: 'optional' }, keepsServed: true },
  idPrefix: { settings: { idPrefix: 'own' } },
  messages: { settings: { messages: { markRequired: '(needed)', choose: 'Pick' } } },
  locale: { settings: { locale: de }, keepsServed: true },
  readonly: { settings: { readonly: true } },
  transform: { settings: { transform: withClass } },
  plugin: { settings: { plugins: [marks] } },
};

const EVERY_KIND = [
  ...['text', 'tel', 'search', 'password', 'email', 'url', 'number', 'range', 'textarea', 'checkbox'].map((type) => [
    type,
    `a${type}`,
    'Label',
  ]),
  ...['date', 'time', 'datetime-local'].map((type, index) => [type, `when${index}`, 'When', { required: true }]),
  ['text', 'noted', ['See ', { text: 'terms', href: '/terms' }], { maxlength: 5 }, { hint: 'Hint', prefix: 'No.' }],
  ...['radio', 'checkbox', 'singleSelect', 'multipleSelect'].map((type) => [
    type,
    `${type}List`,
    'List',
    { required: true },
    {},
    '',
    ['a', { value: 'b', hint: 'None', exclusive: true }],
  ]),
];

describe('adopting a long form', () => {
  const schemas = fc.oneof(schemasOf(), schemasOf(['reactive', 'repeater', 'searchable', 'counter']), schemasOf([]));

  it.each(Object.keys(DIFFERENCES))('gives the form that building gives, where the difference is: %s', (name) => {
    const { edit = () => ({}), settings, keepsServed } = DIFFERENCES[name];
    const window = createPage();
    const property = fc.property(schemas, journeys, (schema, [move]) => {
      const stamped = served(schema);
      const outlines = [stamped, keepsServed ? stamped.replace(stampIn(stamped), '') : ''].map((html) => {
        window.document.querySelector('#formique').innerHTML = html;
        const { form, element } = mount(long(edited(schema, edit)), { ...settings, persist: false }, { window });
        const atFirst = outline(element);
        makeMove(element, move);
        form.setErrors({ f0: 'Wrong', f1: 'Wrong too' });
        const later = outline(element);
        form.destroy();
        return { atFirst, later };
      });
      expect(outlines[0]).toEqual(outlines[1]);
    });
    fc.assert(property, { numRuns: 3 });
  });

  it('draws no field again whose markup the stamp vouches for', () => {
    const schema = [['text', 'name', 'Name']];
    const html = served(schema).replace('>Name<', '>Nom<');
    expect(adopted(schema, {}, html).$('label').textContent).toBe('Nom');
    expect(adopted(schema, {}, html.replace(stampIn(html), '')).$('label').textContent).toBe('Name');
  });

  it('mends a page that came back with errors, and answers that no control or list can hold', async () => {
    const schema = [...EVERY_KIND, ['submit', 'go', 'Go']];
    const submission = await make(long(schema)).parse(post('atext=Al&anumber=x&apassword=secret&radioList=z'));
    const html = served(schema, {}, submission);
    const mended = adopted(schema, {}, html.replace(stampIn(html), ''));
    expect(outline(adopted(schema, {}, html).element)).toBe(outline(mended.element));
  });

  it('keeps what was typed before the script came', () => {
    const window = createPage(served(EVERY_KIND));
    window.document.querySelector('[name=atext]').value = 'Al';
    window.document.querySelector('[name=radioList][value=b]').checked = true;
    const { form } = mount(long(EVERY_KIND), {}, { window });
    expect(form.getChanges()).toEqual({ atext: 'Al', radioList: 'b' });
  });

  it('binds handlers, and draws custom types', () => {
    const oninput = vi.fn();
    const schema = [
      ['text', 'name', 'Name', {}, { oninput }],
      ['tel', 'phone', 'Phone'],
    ];
    const types = { tel: { render: ({ attributes }) => h('input', { ...attributes, title: 'Own' }) } };
    const page = adopted(schema, { types }, served(schema));
    page.type('name', 'A');
    expect(oninput).toHaveBeenCalledOnce();
    expect(page.control('phone').title).toBe('Own');
  });

  it('gives an option another id when the page has taken its own', () => {
    const schema = [['radio', 'size', 'Size', {}, {}, '', ['s', 'm']]];
    const window = createPage(served(schema));
    window.document.querySelector('h1').id = 'size-s';
    expect(mount(long(schema), {}, { window }).control('size').id).toBe('size-s-2');
  });

  it('keeps a translated label when its field first shows an error', () => {
    const { form, $, errors } = adopted([['text', 'name', 'Name']]);
    $('label').innerHTML = '<font>Nom</font>';
    form.setErrors({ name: 'Wrong' });
    expect(errors()).toEqual(['Wrong']);
    expect($('label').innerHTML).toBe('<font>Nom</font>');
  });

  it('replaces the words and classes that were served, on an update', () => {
    const { form, $ } = adopted([['text', 'name', 'Name', {}, { class: 'old' }]]);
    form.update({ schema: long([['text', 'name', 'Full name', {}, { class: 'new' }]]) });
    expect($('label').textContent).toBe('Full name');
    expect($('input').className).toBe('new');
  });
});

describe('the stamp', () => {
  const fieldsOf = (html) => html.slice(html.indexOf('>'), html.indexOf('<fieldset class="form-repeater'));

  it('changes with every phrase that the fields say', () => {
    for (const marker of ['required', 'optional']) {
      const usual = served(EVERY_KIND, { marker });
      const covered = Object.keys(en).filter((key) =>
        /^(markRequired|markOptional|choose|optionsOr|newTab)$/.test(key),
      );
      const others = Object.keys(en).filter((key) => key !== 'locale' && !covered.includes(key));
      const reworded = (keys) =>
        served(EVERY_KIND, { marker, messages: Object.fromEntries(keys.map((key) => [key, 'Other'])) });
      expect(fieldsOf(reworded(others))).toBe(fieldsOf(usual));
      for (const key of covered) expect(stampIn(reworded([key]))).not.toBe(stampIn(usual));
    }
  });

  it('has an edition for each release of the markup', () => {
    const html = served(EVERY_KIND);
    const advice = 'If the markup has changed, raise EDITION in src/markup/stamp.ts before you update these.';
    expect({ markup: fingerprint(fieldsOf(html)), stamp: stampIn(html) }, advice).toMatchInlineSnapshot(`
      {
        "markup": 1972158280,
        "stamp": " data-stamp="r1zl5t"",
      }
    `);
  });
});
