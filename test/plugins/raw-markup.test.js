import { describe, expect, test, vi } from 'vitest';
import { make, parseHtml } from '../support/forms.js';

/** The content of an `html` field with this label, once `a` and `b` are answered. */
function show(label, a, b = '') {
  const form = make(
    [
      ['textarea', 'a'],
      ['text', 'b'],
      ['html', '', label],
    ],
    { values: { a, b } },
  );
  const box = parseHtml(form.toHTML()).querySelector('.form-text');
  return { box, first: box.firstElementChild, warnings: form.warnings.map(({ message }) => message) };
}

const asFunction = (template) => (values) => template.replace(/\{\{ @(\w) \}\}/g, (_, name) => values[name]);

describe.each([
  ['an expression', (template) => template],
  ['a function', asFunction],
])('in markup that %s writes', (_, labelOf) => {
  test('an answer stays text, between tags and in either kind of quotes', () => {
    const answer = `<img src=x onerror=f()> "it's" &amp; R&D`;
    const { box, first } = show(labelOf(`<b title="{{ @a }}" lang='{{ @a }}' style="color: red">{{ @a }}</b>`), answer);
    expect(box.querySelectorAll('*')).toHaveLength(1);
    expect(first.textContent).toBe(answer);
    expect(first.title).toBe(answer);
    expect(first.lang).toBe(answer);
  });

  test.each([
    ['<a href="{{ @a }}">Go</a>', 'javascript:alert(1)'],
    ["<a HREF = '{{ @a }}'>Go</a>", '\x01 JaVa\tScri\npt:alert(1)'],
    ['<a href="java{{ @a }}">Go</a>', 'script:alert(1)'],
    ['<a href="{{ @a }}{{ @b }}">Go</a>', 'javas', 'cript:alert(1)'],
    ['<a href="{{ @a }}&colon;{{ @b }}">Go</a>', 'javascript', 'alert(1)'],
    ['<a title="a > b" href="{{ @a }}">Go</a>', 'data:text/html,x'],
    ['<a href="{{ @a }}">Go</a>', 'data:image/png+xml,x'],
    ['<button formaction="{{ @a }}">Go</button>', 'javascript:alert(1)'],
    ['<object data="{{ @a }}">Go</object>', 'javascript:alert(1)'],
    ['<svg><a xlink:href="{{ @a }}">Go</a></svg>', 'javascript:alert(1)'],
  ])('%s loses its address for %j', (template, a, b) => {
    expect(show(labelOf(template), a, b).box.innerHTML).not.toMatch(/href|formaction|data=/i);
  });

  test.each(['https://example.com/a?b=1&c=2', 'mailto:a@example.com', 'tel:+44 20', '/a:b', '#top', 'R&D.html'])(
    'the link %s works',
    (answer) => {
      const { first, warnings } = show(labelOf('<a href="{{ @a }}">Go</a>'), answer);
      expect(first.getAttribute('href')).toBe(answer);
      expect(warnings).toEqual([]);
    },
  );

  test.each([
    ['<b onclick="greet(\'{{ @a }}\')">x</b>', "');alert(1);('"],
    ['<b onclick={{ @a }}>x</b>', 'alert(1)'],
    ['<a href="javascript:show({{ @a }})">x</a>', 'alert(1)'],
    ['<b style="color: {{ @a }}">x</b>', 'red; position: fixed'],
    ['<iframe srcdoc="{{ @a }}"></iframe>', '<script>alert(1)</script>'],
    ['<script>show({{ @a }})</script>', 'alert(1)'],
    ['<script src="{{ @a }}"></script>', '/upload.js'],
    ['<style>b { color: {{ @a }} }</style>', 'red } * { display: none'],
    ['<base href="{{ @a }}">', 'https://example.com/'],
    ['<{{ @a }}>', 'img src=x onerror=alert(1)'],
    ['<{{ @a }}>', 'script'],
    ['<b onclick="{{ @a }}()">x</b>', 'print'],
    ['<a href="javascript:{{ @a }}">x</a>', 'alert%281%29'],
    ['<b {{ @a }}>x</b>', 'onclick=alert(1)'],
    ['<b {{ @a }}>x</b>', 'contenteditable autofocus'],
  ])('%s is left out, and the developer told', (template, answer) => {
    const { first, warnings } = show(labelOf(template), answer);
    expect(first).toBeNull();
    expect(warnings).toEqual([expect.stringContaining('Put it between tags, or in a quoted data- attribute')]);
  });

  test('a number or a colour may stand in a handler, a style or a name', () => {
    const template = '<h{{ @a }} onclick="pick({{ @a }})" style="color: {{ @b }}">x</h{{ @a }}>';
    expect(show(labelOf(template), '2', '#f00').box.innerHTML).toBe('<h2 onclick="pick(2)" style="color: #f00">x</h2>');
  });

  test("the developer's own scripts stay", () => {
    const { first } = show(labelOf('<a href="javascript:void(0)" onclick="f(\'x\')">{{ @a }}</a>'), "it's: (x)");
    expect(first.getAttribute('href')).toBe('javascript:void(0)');
    expect(first.getAttribute('onclick')).toBe("f('x')");
  });

  test('an answer cannot end a comment', () => {
    expect(show(labelOf('<!-- {{ @a }} -->'), '--><img src=x>').first).toBeNull();
  });
});

test('an expression in an attribute without quotes gets them', () => {
  const { first } = show('<b title={{ @a }} id={{ @b }} lang=en>x</b>', 'x onclick=alert(1)');
  expect(first.outerHTML).toBe('<b title="x onclick=alert(1)" id="" lang="en">x</b>');
});

describe('a function that writes markup', () => {
  test('is refused when an answer would spill out of an attribute without quotes', () => {
    const { first, warnings } = show(({ a }) => `<b title=${a}>x</b>`, 'x onclick=alert(1)');
    expect(first).toBeNull();
    expect(warnings).toHaveLength(1);
  });

  test('may escape answers itself, and they are not escaped twice', () => {
    const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    expect(show(({ a }) => `<b>${escape(a)}</b>`, '<i> & co').first.textContent).toBe('<i> & co');
    expect(show(({ a }) => `<b title="${escape(a)}">x</b>`, '<i> " id="x').first.title).toBe('<i> " id="x');
  });

  test.each(['R&D', "O'Brien", 'New York'])('may compare an answer with %s', (answer) => {
    const { box } = show(({ a }) => (a === answer ? '<b style="color: red">Yes</b>' : 'No'), answer);
    expect(box.innerHTML).toBe('<b style="color: red">Yes</b>');
  });

  test('may format a time beside a style of its own', () => {
    const label = ({ a }) => `<b style="color: red">${new Date(a).toISOString()}</b>`;
    expect(show(label, '2027-03-01T10:00Z').first.textContent).toBe('2027-03-01T10:00:00.000Z');
  });

  test('may cut, encode and reshape an answer', () => {
    const label = ({ a }) =>
      `<a href="/find?q=${encodeURIComponent(a)}">${a.toUpperCase().split('\n').join('<br>')}</a>`;
    const { first } = show(label, '<i>\na&b');
    expect(first.getAttribute('href')).toBe('/find?q=%3Ci%3E%0Aa%26b');
    expect(first.innerHTML).toBe('&lt;I&gt;<br>A&amp;B');
  });

  test('gives no script link from an answer that it has parsed', () => {
    const label = ({ a }) => (URL.canParse(a) ? `<a href="${new URL(a)}">Go</a>` : '');
    expect(show(label, 'javascript:alert(1)').box.innerHTML).toBe('<a>Go</a>');
    expect(show(({ a }) => `<a href="${new URL(a)}">Go</a>`, 'javascript:alert(1)').box.innerHTML).toBe('<a>Go</a>');
  });

  test('keeps rows, groups and the names of files text, however it reaches them', async () => {
    const label = ({ rows, file }, { root, siblings }) =>
      `<p>${[rows[0].x, Object.values(root.g), { ...siblings.g }.x, file?.name].join('|')}</p>`;
    const form = make(
      [
        ['repeater', 'rows', 'Rows', { min: 1 }, {}, [['text', 'x']]],
        ['group', 'g', 'G', {}, {}, [['text', 'x']]],
        ['file', 'file'],
        ['html', '', label],
      ],
      { values: { rows: [{ x: '<i>' }], g: { x: '<u>' }, file: new File(['x'], '<s>') } },
    );
    expect(parseHtml(form.toHTML()).querySelector('.form-text p').textContent).toBe('<i>|<u>|<u>|<s>');
  });

  test('runs once when no answer that it reads could be markup', () => {
    const label = vi.fn(({ a }) => `<b>${a}</b>`);
    show(label, 'Ada Lovelace', '<unread>');
    expect(label).toHaveBeenCalledTimes(1);
  });
});
