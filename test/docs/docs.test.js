// @vitest-environment jsdom
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { BLOCKS, PAGES, writeModules } from '../support/docs.js';
import { needsServerPackage } from '../servers/packages.js';
import { useProject } from '../support/built-module-project.js';
import { typeService } from '../support/typescript.js';

const pathOf = writeModules('all');
const { root } = useProject();
const inLanguage = (language) => BLOCKS.filter((block) => block.language === language);

// test/servers runs the recipes whose packages only it installs.
const standalone = inLanguage('js').filter((block) => !needsServerPackage(block));

test.each(standalone)('$name runs without a warning', async ({ name }) => {
  document.body.innerHTML = '<div id="formique"></div>';
  const warn = vi.spyOn(console, 'warn');
  vi.spyOn(console, 'log').mockImplementation(() => {});
  await import(pathOf(name));
  expect(warn.mock.calls).toEqual([]);
  warn.mockRestore();
});

test('the TypeScript compiles', () => {
  const sources = Object.fromEntries(inLanguage('ts').map(({ name, code }) => [`${root}/${name}`, code]));
  expect(Object.keys(sources)).not.toEqual([]);
  expect(typeService([], sources).problems()).toEqual([]);
});

test('the stylesheet has the custom properties that the docs name', () => {
  const namesIn = (path) => [...new Set(readFileSync(path, 'utf8').match(/--formique-[\w-]+/g))].sort();
  expect(namesIn('docs/styling.md')).toEqual(namesIn('formique.css'));
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    readFileSync(path, 'utf8')
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .replace(/^#+ |[^\w -]/g, '')
          .toLowerCase()
          .replaceAll(' ', '-'),
      );
  const broken = [...readFileSync(page, 'utf8').matchAll(/\]\((?!http)([\w./-]*)(?:#([\w-]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
