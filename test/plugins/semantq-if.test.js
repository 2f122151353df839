import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { make } from '../support/forms.js';
import { insideIf, runComponent } from '../support/semantq.js';

const schema = [
  ['html', '', '<b>Join</b>'],
  ['text', 'who', 'Who', { required: true }, { oninput: 'named' }, '::who'],
  ['number', 'seats', 'Seats', {}, {}, '::seats'],
  ['checkbox', 'topics', 'Topics', {}, {}, '::topics', ['news', 'offers']],
  ['text', 'note', 'Note'],
];
const run = (isShown, settings, named = () => {}) =>
  runComponent(insideIf(make(schema, settings).toSemantq({ component: true }), isShown), undefined, { named });

describe('a component inside an @if', () => {
  test('comes alive when it first shows, with what its states were given before', async () => {
    const { states, instance, $, show } = run(false);
    states.fq_who.value = 'Ada';
    states.fq_seats.value = '3';
    states.fq_topics.value = ['news'];
    await show(true);
    expect(instance.getValues()).toEqual({ who: 'Ada', seats: 3, topics: ['news'] });
    expect($('#seats').value).toBe('3');
    expect($('b').textContent).toBe('Join');
  });

  test('shows a record that was loaded before it first showed', async () => {
    const { states, instance, $, show } = run(false);
    instance.load({ who: 'Ada', note: 'Late' });
    await show(true);
    expect($('#note').value).toBe('Late');
    expect(states.fq_who.value).toBe('Ada');
  });

  test('is not built again by typing in a bound control', () => {
    const { $, type } = run(true);
    const control = $('#who');
    type('#who', 'A');
    expect($('#who')).toBe(control);
  });

  test('comes back with its answers, handlers and listeners, and each runs once', async () => {
    const named = vi.fn();
    const changed = vi.fn();
    const { instance, window, $, type, show } = run(true, {}, named);
    type('#note', 'Late');
    instance.on('change', changed);
    await show(false);
    expect($('form')).toBeNull();
    await show(true);
    type('#who', 'Ada');
    expect(window.document.forms).toHaveLength(1);
    expect($('#note').value).toBe('Late');
    expect(named).toHaveBeenCalledOnce();
    expect(changed).toHaveBeenCalledOnce();
  });

  test('does not hold up leaving the page while it is hidden', async () => {
    const { window, type, show } = run(true, { warnOnLeave: true });
    const mayLeave = () => window.dispatchEvent(new window.Event('beforeunload', { cancelable: true }));
    type('#who', 'Ada');
    expect(mayLeave()).toBe(false);
    await show(false);
    expect(mayLeave()).toBe(true);
  });

  test('mounts nothing once its page has ended', async () => {
    const { $, show, unmount } = run(false);
    unmount();
    await show(true);
    expect($('[data-live]')).toBeNull();
  });

  test('keeps a state and its control in step, however it is shown, hidden, assigned to and typed in', async () => {
    const move = fc.record({
      kind: fc.constantFrom('toggle', 'assign', 'type'),
      name: fc.constantFrom('who', 'seats'),
      text: fc.constantFrom('', '1', '22'),
    });
    const property = fc.asyncProperty(fc.boolean(), fc.array(move, { maxLength: 8 }), async (isShown, moves) => {
      const { states, $, type, show } = run(isShown);
      const expected = { who: '', seats: '' };
      for (const { kind, name, text } of moves) {
        if (kind === 'toggle') {
          await show(!states.isShown.value);
          continue;
        }
        if (kind === 'type' && states.isShown.value) type(`#${name}`, text);
        else states[`fq_${name}`].value = text;
        expected[name] = text;
      }
      await show(true);
      expect({ who: states.fq_who.value, seats: states.fq_seats.value }).toEqual(expected);
      expect({ who: $('#who').value, seats: $('#seats').value }).toEqual(expected);
    });
    await fc.assert(property, { seed: 147, numRuns: 10 });
  });
});

describe('a file of the first release', () => {
  const source = readFileSync(new URL('../fixtures/component-v1.smq', import.meta.url), 'utf8');

  test('still ties its states and runs its handlers', () => {
    const named = vi.fn();
    const { states, instance, $, type } = runComponent(source, undefined, { named });
    type('#who', 'Ada');
    states.fq_topics.value = ['news'];
    expect(instance.getValues()).toEqual({ who: 'Ada', topics: ['news'] });
    expect(named).toHaveBeenCalledOnce();
    expect($('b').textContent).toBe('Join');
  });
});

describe('a file that hands over its container', () => {
  const source = make(schema)
    .toSemantq({ component: true })
    .replace(/attach\(fqForm, \{ document, id: (\S+) \}/, 'connect(fqForm, document.getElementById($1)');

  test('still ties its states', () => {
    const { states, type } = runComponent(source);
    type('#seats', '2');
    expect(states.fq_seats.value).toBe('2');
  });

  test('says how to make it work inside an @if that starts false', () => {
    expect(() => runComponent(insideIf(source, false))).toThrow('generate it again');
  });
});

test('a component imports the stylesheet, unless it is told not to', () => {
  const line = "\nimport 'formique/formique.css';\n";
  expect(make(schema).toSemantq({ component: true })).toContain(line);
  expect(make(schema).toSemantq({ component: true, stylesheet: false })).not.toContain('.css');
});
