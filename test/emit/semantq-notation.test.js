import { expect, test } from 'vitest';
import { make, parseHtml } from '../support/forms.js';

const notation = (schema, settings) => make(schema, settings, { semantq: true }).renderFormHTML();

test.each(['{run()}', '`${run()}`', '@if(run()) x @endif', 'a\\'])('%s stays text in the notation', (text) => {
  const markup = notation(
    [
      ['text', 'a', text, {}, { hint: text, onchange: 'changed' }, '::a'],
      ['textarea', 'b', 'B'],
      ['singleSelect', 'c', 'C', {}, {}, [text]],
      ['html', '', '<b title="{{ @a }}">{{ @a }}</b>'],
    ],
    { values: { a: text, b: text } },
  );
  expect(markup.match(/\{[^}]*\}?|[`\\]|@\w+/g)).toEqual(['@change', '{changed}']);
  const page = parseHtml(markup);
  expect(page.querySelector('input[name=a]').value).toBe(text);
  expect(page.querySelector('input[name=a]').getAttribute('bind:value')).toBe('a');
  expect(page.querySelector('label').textContent).toBe(text);
  expect(page.querySelector('textarea').value).toBe(text);
  expect(page.querySelector('option:last-child').value).toBe(text);
  expect(page.querySelector('b').title).toBe(text);
});

test("an html field keeps its styles and its tags' own handlers", () => {
  const html = '<style>b { color: red }</style><b @click={open}>a@end.example</b>';
  expect(notation([['html', '', html]])).toContain(html);
});
