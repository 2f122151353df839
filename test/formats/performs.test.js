// @vitest-environment jsdom
import { Blob } from 'node:buffer';
import { Readable } from 'node:stream';
import Formique from 'formique';
import { fromPerforms, Performs } from 'formique/performs';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../support/browser.js';

const DEFINITION = {
  schema: 'performs-0.4.1',
  content: [
    { id: 'w', type: 'float', label: 'Width {{ 1 }}', value: 1.5, required: true },
    { id: 'h', type: 'int', label: 'Höhe', value: 2, min: 1 },
    { id: 'half', type: 'float', hidden: true, value: '{{ @w / 2 }}' },
    { id: 'area', type: 'float', label: 'Area', output: true, editable: false, value: '($half + $half) * $h' },
    { id: 'tag', type: 'string', label: 'Tag', value: '{{$w$h@shop.example}}' },
    { id: 'wrap', type: 'bool', label: 'Wrap', value: 'false', enabled: '{{ @h > 2 // tall }}' },
  ],
};
const JSON_TEXT = JSON.stringify(DEFINITION, null, 2);
const $ = (id) => document.getElementById(`pf-${id}`);

async function serve(files) {
  const server = await listen(({ url }, response) =>
    response.writeHead(files[url] ? 200 : 404).end(JSON.stringify(files[url])),
  );
  onTestFinished(server.close);
  return server.origin;
}

beforeEach(() => {
  document.body.innerHTML = '<form id="one" class="mine" method="get"></form><form></form>';
});

test('perform() fills the form that is there, and its fields follow each other', () => {
  const form = document.forms[0];
  expect(new Performs().perform(JSON_TEXT, '#one')).toBe(0);
  expect(form.isConnected).toBe(true);
  expect(form.id).toBe('one');
  expect(form.className).toBe('mine pf-processed');
  expect(form.method).toBe('get');
  expect($('area').value).toBe('3');
  expect($('area').readOnly).toBe(true);
  expect($('half').type).toBe('hidden');
  expect($('tag').value).toBe('1.52@shop.example');
  expect($('wrap').checked).toBe(false);
  expect($('wrap').disabled).toBe(true);
  expect($('w').labels[0].textContent).toContain('Width {{ 1 }}');
  $('h').value = '4';
  $('h').dispatchEvent(new Event('input', { bubbles: true }));
  expect($('area').value).toBe('6');
  expect($('wrap').disabled).toBe(false);
  new Performs().perform(DEFINITION, form);
  expect(form.querySelectorAll('[name=w]')).toHaveLength(1);
});

test.each([
  ['an object', () => DEFINITION],
  ['a URL', async () => `${await serve({ '/form.json': DEFINITION })}/form.json`],
  ['a file', () => new Blob([`\uFEFF${JSON_TEXT}`])],
  ['a web stream', () => new Blob([JSON_TEXT]).stream()],
  [
    'a Node stream, cut inside a character',
    () => Readable.from([...Buffer.from(JSON_TEXT)].map((byte) => Buffer.of(byte))),
  ],
  [
    'a web stream of strings',
    () =>
      new ReadableStream({
        start(controller) {
          for (const line of JSON_TEXT.split('\n')) controller.enqueue(line);
          controller.close();
        },
      }),
  ],
  ['a Node stream of strings', () => Readable.from(JSON_TEXT.split('\n'))],
  ['a document', () => new DOMParser().parseFromString(`<pre>${JSON_TEXT}</pre>`, 'text/html')],
])('it reads %s', async (_, source) => {
  const performs = new Performs();
  performs.perform(await source(), '#one');
  expect((await performs.ready).getValues().area).toBe(3);
  expect($('h').labels[0].textContent).toBe('Höhe');
});

test('includes load from beside the definition, each once, after its own fields', async () => {
  const part = (id, include) => ({ id, version: '1', include, content: [{ id }] });
  const origin = await serve({
    '/d/a.json': part('a', ['b']),
    '/d/b.json': { ...part('b', ['a']), constants: [{ id: 'rate', value: 0.2 }] },
  });
  const performs = new Performs();
  performs.perform(`${origin}/d/a.json`, '#one');
  await performs.ready;
  expect([...document.querySelectorAll('[id^=pf-]')].map(({ id }) => id)).toEqual(['pf-rate', 'pf-a', 'pf-b']);
});

test('wrong calls get clear errors', async () => {
  const performs = new Performs();
  expect(Performs.version).toBe('0.7.0');
  expect(performs.version).toBe('0.7.0');
  for (const args of [[], [{}], [{}, '#one', 1]]) expect(() => performs.perform(...args)).toThrow(SyntaxError);
  expect(() => performs.perform(DEFINITION, 'form')).toThrow('"form" matches 2');
  expect(() => performs.perform(DEFINITION, 'body')).toThrow('matches 0');
  expect(() =>
    performs.perform(
      {
        content: [
          { id: 'a', value: '{{@b}}' },
          { id: 'b', value: '{{$a}}' },
        ],
      },
      '#one',
    ),
  ).toThrow('a → b → a');
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  performs.perform(`${await serve({})}/none.json`, '#one');
  await expect(performs.ready).rejects.toThrow('status 404');
  expect(document.forms[0].className).toBe('mine pf-failed');
  expect(logged.mock.calls.length).toBe(1);
  logged.mockRestore();
});

test('fromPerforms gives tuples for a server, and names what it leaves out', async () => {
  expect((await new Formique({}, fromPerforms(DEFINITION)).parse({ w: 2, h: 3, area: 0 })).values.area).toBe(6);
  const places = [];
  fromPerforms(
    { include: ['gone'], content: [{}, { id: 'x', type: 'map' }] },
    { onWarning: ({ path }) => places.push(path) },
  );
  expect(places).toEqual(['include gone', 'content[0]', 'x']);
});

test.each([
  ['$w * 2', '{{ @w * 2 }}'],
  ['Math.round($w)', '{{ Math.round(@w) }}'],
  ['$w kg', `{{ [@w].join('') && [@w, " kg"].join('') }}`],
  ['$w/day', `{{ [@w].join('') && [@w, "/day"].join('') }}`],
  ['$w + @nobody', `{{ [@w].join('') && [@w, " + @nobody"].join('') }}`],
])('the value {{%s}} is code only if it parses and all its names are known', (body, value) => {
  const [, tuple] = fromPerforms({ content: [{ id: 'w' }, { id: 'shown', value: `{{${body}}}` }] });
  expect(tuple[4].value).toBe(value);
});

test("an image's address and label stay inside their attributes", () => {
  const text = '"><b>&amp;';
  new Performs().perform({ content: [{ id: 'logo', type: 'image', url: text, label: text }] }, '#one');
  expect($('logo').getAttribute('src')).toBe(text);
  expect($('logo').alt).toBe(text);
});

test('a definition with its fields under another key says where they belong', () => {
  const onWarning = vi.fn();
  expect(fromPerforms({ fields: DEFINITION.content }, { onWarning })).toEqual([]);
  expect(onWarning.mock.calls).toEqual([[expect.objectContaining({ path: 'content' })]]);
});
