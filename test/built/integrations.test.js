import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import Formique from 'formique';
import { expect, test } from 'vitest';

test('<FormiqueForm> renders on a server that has no DOM', () => {
  const schema = [
    ['text', 'town', 'Town', { required: true }],
    ['submit', 'go', 'Go'],
  ];
  const program = `import { createElement } from 'react'; import { renderToString } from 'react-dom/server';
    import { FormiqueForm } from 'formique/react';
    console.log(renderToString(createElement(FormiqueForm, { schema: ${JSON.stringify(schema)} })));`;
  const html = execFileSync(process.execPath, ['--input-type=module'], { input: program, encoding: 'utf8' });
  expect(html.trim()).toBe(`<div>${new Formique({}, schema).toHTML()}</div>`);
});

test("the main bundle has nothing of the later Formique's themes or requests", () =>
  expect(readFileSync('dist/formique.umd.js', 'utf8')).not.toMatch(/midnight-blush|csrf-token/));

test('the main bundle has nothing of Nostr', () =>
  expect(readFileSync('dist/formique.umd.js', 'utf8')).not.toMatch(/nostr|30168/i));
