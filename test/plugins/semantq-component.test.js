import { expect, test, vi } from 'vitest';
import { make } from '../support/forms.js';
import { runComponent } from '../support/semantq.js';

const run = (schema, globals) =>
  runComponent(
    make(schema).toSemantq({ component: true, schemaImport: '/form.js' }),
    { schema, settings: { onWarning() {} } },
    globals,
  );
const bound = (type, name, contents) => [type, name, name, {}, {}, 'bind:value', contents];

test('text, a box and a list follow their states, and their states follow them', () => {
  const { states, $, type } = run([bound('number', 'n'), bound('checkbox', 'ok'), bound('checkbox', 'toys', [1, 2])]);
  type('#n', '1.50');
  $('#ok').click();
  $('#toys-2').click();
  expect(states.fq_n.value).toBe('1.50');
  expect(states.fq_ok.value).toBe(true);
  expect(states.fq_toys.value).toEqual([2]);
  states.fq_toys.value = [1];
  states.fq_ok.value = false;
  expect($('#toys-1').checked).toBe(true);
  expect($('#toys-2').checked).toBe(false);
  expect($('#ok').checked).toBe(false);
});

test('a list inside a group is one state, which holds its rows', () => {
  const { states, type, instance } = run([['group', 'trip', 'Trip', [bound('repeater', 'stops', [['text', 'town']])]]]);
  states.fq_trip_stops.value = [{ town: 'Accra' }];
  expect(instance.getValues()).toEqual({ trip: { stops: [{ town: 'Accra' }] } });
  type('[name="trip.stops[0].town"]', 'Tema');
  expect(states.fq_trip_stops.value).toEqual([{ town: 'Tema' }]);
});

test('two fields that share a name each have their own state', () => {
  const { states, $, type } = run([
    bound('singleSelect', 'size', ['big']),
    bound('multipleSelect', 'size', ['s', 'm']),
  ]);
  type('#size', 'big');
  expect(states.fq_size.value).toBe('big');
  expect(states.fq_size_2.value).toEqual([]);
  states.fq_size_2.value = ['m'];
  expect($('#size-2').value).toBe('m');
  expect($('#size').value).toBe('big');
});

test('raw markup is put in when it mounts, and unmounting removes the form', () => {
  const { $, unmount } = run([['html', '', '<b>{x}</b>']]);
  expect($('b').textContent).toBe('{x}');
  unmount();
  expect($('form')).toBeNull();
});

test("a handler's name is found in the script, gets the element, and cancels the event with false", () => {
  const refuse = vi.fn(() => false);
  const { $ } = run([['checkbox', 'ok', 'OK', {}, { onclick: 'refuse' }]], { refuse });
  $('#ok').click();
  expect(refuse.mock.contexts).toEqual([$('#ok')]);
  expect($('#ok').checked).toBe(false);
});

test('a handler that is nowhere to be found gives a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  run([['button', 'b', 'B', {}, { onclick: 'absent' }]])
    .$('#b')
    .click();
  expect(warn).toHaveBeenCalledWith('Formique: the handler absent is not defined.');
  warn.mockRestore();
});
