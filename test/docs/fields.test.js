// @vitest-environment jsdom
// The pictures of the docs. `npm run pictures` makes them.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import Formique from 'formique';
import { expect, test } from 'vitest';
import { picturedBlocks } from '../../scripts/pictured-blocks.mjs';
import { BLOCKS, PAGES, writeModules } from '../support/docs.js';

const pathOf = writeModules('pictured');
const pictured = picturedBlocks();

/** The second names of types, which look the same as the first. */
const ALIASES = ['select', 'multiselect', 'datetime', 'boolean'];

const images = PAGES.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/<img src="([^"]+\.png)"[^>]*>/g)].map(([tag, source]) => ({
    tag,
    path: posix.join(dirname(page), source),
  })),
);

test('every built-in type is in a pictured block', () => {
  const types = JSON.parse(readFileSync('formique.schema.json', 'utf8')).definitions.tuple.items[0].enum;
  const isPictured = (type) => pictured.some(({ code }) => code.includes(`['${type}', `));
  expect(types.filter((type) => !isPictured(type)).sort()).toEqual(ALIASES.toSorted());
});

test.each(pictured)('the form in the picture $name has no warning', async ({ code }) => {
  const { schema, settings } = await import(pathOf(BLOCKS.find((block) => block.code === code)));
  const form = new Formique({}, schema, settings);
  form.mount(document.createElement('div'));
  expect(form.warnings).toEqual([]);
  form.destroy();
});

test('every picture that the docs name exists, and none is unused', () => {
  const named = [...new Set(images.map(({ path }) => path))];
  const existing = readdirSync('docs/pictures').map((name) => `docs/pictures/${name}`);
  expect(named.sort()).toEqual(existing.sort());
});

test('every picture has alt text and a width', () => {
  expect(images.filter(({ tag }) => !/ alt="[^"]+"/.test(tag) || !/ width="\d+"/.test(tag))).toEqual([]);
});
