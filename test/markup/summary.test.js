import { expect, test } from 'vitest';
import Formique from '../../src/index.js';

test.each([
  ['Too much in all', 'Too much in all (Line 1)'],
  ['Line 1 is too much', 'Line 1 is too much'],
])('the summary names the row once for its own error "%s"', (message, entry) => {
  const form = new Formique({}, [['repeater', 'lines', 'Lines', {}, { rowLabel: 'Line' }, [['text', 'item']]]]);
  const html = form.toHTML({ values: { lines: [{ item: 'Paper' }] }, errors: { 'lines[0]': message } });
  expect(/<li.*?<\/li>/s.exec(html)[0].replace(/<.*?>/gs, '').trim()).toBe(entry);
});
