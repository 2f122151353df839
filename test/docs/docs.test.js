// @vitest-environment jsdom
// DOCS=sending,editing narrows these tests to some pages.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Server } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { builtModule } from '../../scripts/built-module.mjs';
import { needsServerPackage } from '../servers/packages.js';
import { BLOCKS, isScript, PAGES, writeModules } from '../support/docs.js';
import { compileBlocks } from '../support/docs-types.js';

const chosen = process.env.DOCS?.split(',');
const isChosen = (page) => !chosen || chosen.includes(basename(page, '.md'));
const pathOf = writeModules(chosen?.[0] ?? 'all');

// test/servers runs and compiles the recipes whose packages only it installs.
const scripts = BLOCKS.filter((block) => isChosen(block.page) && isScript(block) && !needsServerPackage(block));

/** Does what the plugin for Vite does with an import that ends in `?form`. */
function buildFormsOf(path) {
  for (const [, name] of readFileSync(path, 'utf8').matchAll(/['"]\.\/([\w-]+)\.form\.js['"]/g)) {
    const source = readFileSync(join(dirname(path), `${name}.js`));
    writeFileSync(join(dirname(path), `${name}.form.js`), builtModule(source));
  }
}

test.each(scripts)('$name of $page runs without a warning', async (block) => {
  document.body.innerHTML = '<div id="formique"></div>';
  buildFormsOf(pathOf(block));
  const warn = vi.spyOn(console, 'warn');
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  // A block that starts a server must not take a port here. tutorial.test.js runs the one that does.
  const listen = vi.spyOn(Server.prototype, 'listen').mockReturnThis();
  try {
    await import(pathOf(block));
    expect(warn.mock.calls).toEqual([]);
  } finally {
    warn.mockRestore();
    log.mockRestore();
    listen.mockRestore();
  }
});

test('the TypeScript compiles', () => {
  const { checked, problems } = compileBlocks(scripts);
  expect(checked).not.toEqual([]);
  expect(problems).toEqual([]);
});

test('the stylesheet has the custom properties that the docs name', () => {
  const namesIn = (path) => [...new Set(readFileSync(path, 'utf8').match(/--formique-[\w-]+/g))].sort();
  expect(namesIn('docs/styling.md')).toEqual(namesIn('formique.css'));
});

test.each(PAGES.filter(isChosen))('the links of %s lead somewhere', (page) => {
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
