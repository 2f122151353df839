// @vitest-environment jsdom
import Outperform, {
  clearpersist,
  create,
  field,
  fromOutperform,
  getvalues,
  obj2formdata,
  setvalues,
} from 'formique/outperform';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { axeViolations, createPage, make, mount, post } from '../support/forms.js';

const same = (fields) => fields.pin.value !== fields.again.value && 'The PINs differ';
const FIELDS = [
  ['seats', 'number', 'Seats <b>', { min: 1, max: 8, required: false }],
  ['pin', 'text', 'PIN', { validate: same }],
  ['again', 'password', 'PIN again'],
  [
    'deck',
    'select',
    'Deck',
    { list: ['Main', ['Sun'], ['Car', { class: 'low' }], ['b', 'Bridge'], ['h', 'Hold', { disabled: true }]] },
  ],
  ['extras', 'checkbox', 'Extras', { list: ['Bike', ['Dog'], ['Cabin', { value: 'c' }]] }],
  ['note', 'textarea', 'Note', { persist: false }],
];

const show = (fields = FIELDS, attributes = { id: 'ferry' }) =>
  document.body.appendChild(create('form', attributes, fields));
function type(control, text) {
  control.value = text;
  control.dispatchEvent(new Event('input', { bubbles: true }));
}

beforeEach(() => {
  document.body.replaceChildren();
  sessionStorage.clear();
});

describe('the markup', () => {
  test('has labelled native controls, and no ids', () => {
    const form = show();
    expect(form.firstChild.outerHTML).toBe(
      '<label><span>Seats &lt;b&gt;</span><input name="seats" type="number" min="1" max="8"></label>',
    );
    expect([...form.elements.deck.options].map((option) => option.outerHTML)).toEqual([
      '<option>Main</option>',
      '<option>Sun</option>',
      '<option class="low">Car</option>',
      '<option value="b">Bridge</option>',
      '<option value="h" disabled="true">Hold</option>',
    ]);
    expect([...form.elements.extras].map((box) => [box.value, box.labels[0].textContent])).toEqual([
      ['Bike', 'Bike'],
      ['Dog', 'Dog'],
      ['c', 'Cabin'],
    ]);
    expect(form.id).toBe('ferry');
    expect(form.querySelector('[id]')).toBeNull();
    expect(form.elements.note.localName).toBe('textarea');
  });

  test('passes axe', async () => {
    expect(await axeViolations(createPage(show().outerHTML))).toEqual([]);
  });

  test('follows template and labelsel, and node gets the control and the row', () => {
    const node = vi.fn();
    const options = Object.freeze({
      template: '<p><label><i></i><input class="wide"></label></p>',
      labelsel: 'i',
      node,
    });
    const form = show([Object.freeze(['bio', 'textarea', 'Bio', options])]);
    expect(form.innerHTML).toBe('<p><label><i>Bio</i><textarea class="wide" name="bio"></textarea></label></p>');
    expect(node.mock.calls).toEqual([[form.elements.bio, form.firstChild]]);
  });

  test('nests whole fields in a list', () => {
    const inner = ['size', 'radio', 'Size', { list: ['S', ['L', { checked: true }], ['cm', 'number', 'Or in cm']] }];
    const form = show([['gear', 'checkbox', 'Gear', { list: ['Hat', inner] }]]);
    expect(form.querySelector('fieldset fieldset [name=cm]').type).toBe('number');
    expect(getvalues(form)).toEqual({ size: 'L', cm: '' });
  });

  test('may have another tag', () => {
    const panel = document.body.appendChild(create('div', {}, FIELDS));
    type(panel.querySelector('[name=pin]'), '12');
    expect(getvalues(panel).pin).toBe('12');
    expect(panel.querySelector('[name=pin]').validationMessage).toBe('The PINs differ');
  });

  test('is refused for what is not a list of fields', () => {
    expect(() => create('form', {})).toThrow('an array of fields');
    expect(() => create('form', {}, ['seats'])).toThrow('A field is an array');
  });

  test('is refused for a template or a node option of the wrong kind', () => {
    expect(() => show([['a', 'text', 'A', { template: {} }]])).toThrow('HTML text or a DOM node');
    expect(() => show([['a', 'text', 'A', { node: 'focus' }]])).toThrow('must be a function');
  });
});

describe('values', () => {
  test('are strings, and arrays where a name has several', () => {
    const form = show();
    expect(Outperform.getfields(form)).toEqual({ seats: '', pin: '', again: '', deck: 'Main', note: '' });
    setvalues(form, { seats: 0, deck: 'b', extras: ['c', 'Bike'], note: 'Hi' });
    expect(getvalues(form)).toEqual({ seats: '0', pin: '', again: '', deck: 'b', extras: ['Bike', 'c'], note: 'Hi' });
    setvalues(form, { extras: 'Dog' });
    expect(getvalues(form)).toMatchObject({ seats: '', extras: 'Dog', note: '' });
  });

  test('may have names that objects and forms also have', () => {
    const form = show(
      ['id', 'elements', 'constructor', '__proto__'].map((name) => [name, 'text', name, { value: 'x' }]),
    );
    type(form.querySelector('[name=id]'), 'y');
    expect(sessionStorage.getItem('form#ferry')).toBe('{"id":"y","elements":"x","constructor":"x","__proto__":"x"}');
  });

  test('become FormData', () => {
    expect([...obj2formdata({ a: ['1', 2], b: [], c: null, d: 'x' })]).toEqual([
      ['a', '1'],
      ['a', '2'],
      ['d', 'x'],
    ]);
  });
});

describe('a rule', () => {
  test('runs again when the other field changes', () => {
    const { pin, again } = show().elements;
    type(pin, '1234');
    expect(pin.validationMessage).toBe('The PINs differ');
    type(again, '1234');
    expect(pin.validity.valid).toBe(true);
  });

  test('stops a submit after a change that fired no event', () => {
    const form = show();
    const sent = vi.fn((event) => event.preventDefault());
    form.addEventListener('submit', sent);
    form.elements.again.value = '9';
    form.requestSubmit();
    expect(sent).not.toHaveBeenCalled();
    form.elements.pin.value = '9';
    expect(form.reportValidity()).toBe(true);
    form.requestSubmit();
    expect(sent).toHaveBeenCalledOnce();
  });

  test('may look at a row that field() adds later', () => {
    const form = show([FIELDS[1]]);
    form.append(field(form, ['again', 'text', 'Again', { value: '1' }]));
    expect(form.checkValidity()).toBe(false);
    type(form.elements.pin, '1');
    expect(form.checkValidity()).toBe(true);
  });

  test.each([true, 1, new Error('No')])('fails with the truthy result %s', (verdict) => {
    expect(show([['a', 'text', 'A', { validate: () => verdict }]]).elements.a.validationMessage).toBe(
      'Check this answer',
    );
  });
});

describe('a draft', () => {
  test('holds all but passwords and persist: false, until clearpersist', () => {
    const form = show();
    form.elements.extras[2].click();
    for (const name of ['again', 'note', 'pin']) type(form.elements[name], '77');
    expect(getvalues(show())).toEqual({ seats: '', pin: '77', again: '', deck: 'Main', extras: 'c', note: '' });
    clearpersist(form);
    expect(getvalues(show()).pin).toBe('');
  });

  test('opens as the original stored it, file name and all', () => {
    sessionStorage.setItem(
      'form#',
      '{"scan":"C:\\\\fakepath\\\\a.png","":"Go","seats":"3","pin":"5","deck":"b","extras":["Dog","c"]}',
    );
    const form = show([['scan', 'file', 'Scan'], ...FIELDS], null);
    expect(getvalues(form)).toMatchObject({ seats: '3', deck: 'b', extras: ['Dog', 'c'] });
    expect(form.elements.pin.validationMessage).toBe('The PINs differ');
  });

  test('is ignored when it is corrupt', () => {
    sessionStorage.setItem('form#ferry', '{"seats":');
    expect(getvalues(show()).seats).toBe('');
  });
});

describe('fromOutperform', () => {
  function convert(fields) {
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    return { form: make(fromOutperform(fields, { onWarning }), { onWarning }), warnings };
  }

  test('carries rules and lists to the server', async () => {
    const { form, warnings } = convert(FIELDS);
    expect(warnings).toEqual(['"deck" has "class" on its entry "Car", which an option cannot have.']);
    expect(form.getValues()).toEqual({ deck: 'Main', extras: [] });
    expect((await form.parse(post('pin=1&again=1&deck=b&extras=c'))).errors).toEqual({});
    const { errors } = await form.parse(post('seats=9&again=1&deck=h'));
    expect(Object.keys(errors).sort()).toEqual(['deck', 'pin', 'seats']);
    expect(errors.pin).toBe('The PINs differ');
    expect(await axeViolations(createPage(form.toHTML()))).toEqual([]);
  });

  test('makes one question of radios or boxes that share a name', async () => {
    const { form, warnings } = convert([
      ['cupSize', 'radio', 'Small', { value: 's' }],
      ['cupSize', 'radio', 'Large', { checked: true }],
      ['with', 'checkbox', 'Milk'],
      ['with', 'checkbox', 'Sugar'],
      ['terms', 'checkbox', 'I agree', { required: undefined }],
      ['shop', 'select', 'Shop', { value: 'East', list: ['West', 'East'] }],
    ]);
    expect(form.getValues()).toEqual({ cupSize: 'Large', with: [], terms: false, shop: 'East' });
    expect(createPage(form.toHTML()).document.querySelector('legend').textContent).toBe('Cup size');
    expect(await form.parse(post('cupSize=s&with=Milk&with=Sugar'))).toMatchObject({
      valid: true,
      values: { with: ['Milk', 'Sugar'] },
    });
    expect(warnings).toEqual([]);
  });

  test('keeps text as text', () => {
    const text = '{{ 1 + 1 }}';
    const { $, form } = mount(
      fromOutperform([
        ['a', 'text', text, { value: text, placeholder: text }],
        ['b', 'select', 'B', { list: [text] }],
      ]),
    );
    expect($('label').textContent).toEqual(text);
    expect($('[name=a]').placeholder).toEqual(text);
    expect(form.getValues()).toEqual({ a: text, b: text });
  });

  test('names the place of what it leaves out', () => {
    expect(convert([['a', 'text', 'A', { template: '<input>' }], 7]).warnings).toEqual([
      expect.stringMatching(/^"a" has "template"/),
      expect.stringMatching(/^"fields\[1]" is left out/),
    ]);
  });
});
