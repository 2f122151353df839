import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { licenceNotices } from '../../scripts/licences.mjs';

const read = (path) => readFileSync(path, 'utf8');
const NOTICES = read('dist/THIRD-PARTY-LICENSES.txt');
const SECTIONS = NOTICES.split(/\n-{80}\n\n(?=\S+(?: \d\S* \(|, in))/);
const sectionOf = (heading) => SECTIONS.find((section) => section.startsWith(heading)) ?? '';

/** The bundles' source maps say what is in them, without the help of the script that writes the notices. */
function bundledFolders() {
  const maps = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.map'));
  const sources = maps.flatMap((file) => JSON.parse(read(join('dist', file))).sources);
  return [
    ...new Set(
      sources.flatMap((source) => /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(source)?.[0] ?? []),
    ),
  ];
}

test('every library in a bundle has a notice, which holds its own licence files whole', () => {
  const folders = bundledFolders();
  expect(folders).toContain('node_modules/markdown-it');
  for (const folder of folders) {
    const { name, version } = JSON.parse(read(`${folder}/package.json`));
    const section = sectionOf(`${name} ${version} (`);
    expect(section, name).not.toBe('');
    for (const file of readdirSync(folder).filter((entry) => /^licen[cs]e/i.test(entry)))
      expect(section, name).toContain(read(`${folder}/${file}`).trim());
  }
});

test('every notice names its owner or is a dedication, and has a grant and a disclaimer', () => {
  for (const section of SECTIONS) {
    const [heading] = section.split('\n');
    expect(section, heading).toMatch(/^\W*Copyright .*\w|names .+ as its author|released into the public domain/m);
    expect(section, heading).toMatch(
      /Permission (is hereby granted|to use)|hereby grants|Redistribution and use|Anyone is free/,
    );
    expect(section, heading).toMatch(/warrant/i);
  }
});

test.each([
  ['@cfworker/json-schema ', 'Copyright (c) 2020 Jeremy Danyow'],
  ['ajv, inside @cfworker/json-schema', 'Evgeny Poberezkin'],
  ['@oxc-project/runtime, inside markdown-it', 'Boshen'],
  ['@babel/runtime, inside markdown-it', 'Sebastian McKenzie'],
  ['rolldown, in the helpers', 'VoidZero'],
])('the notice of %s names its holder', (heading, holder) => expect(sectionOf(heading)).toContain(holder));

describe('the build fails for a library', () => {
  const LICENSE = read('LICENSE');

  function noticesFor(files) {
    const root = mkdtempSync(join(tmpdir(), 'formique-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const entry = join(root, 'node_modules/outer/index.js');
    mkdirSync(dirname(entry), { recursive: true });
    const manifest = JSON.stringify({ name: 'outer', version: '1.0.0', license: 'MIT' });
    for (const [name, text] of Object.entries({ 'package.json': manifest, 'index.js': '', ...files }))
      writeFileSync(join(dirname(entry), name), text);
    return licenceNotices([{ moduleIds: [entry] }]);
  }

  test.each([
    ['without a licence file', {}, 'outer'],
    ['whose file only names a licence', { LICENSE: 'MIT' }, 'outer'],
    ['that esbuild put inside another', { LICENSE, 'index.js': '// node_modules/inner/a.js\n' }, 'inner'],
    [
      'that Rolldown put inside another',
      { LICENSE, 'index.js': '//#region ../node_modules/.pnpm/x/node_modules/@s/inner/a.js\n' },
      '@s/inner',
    ],
    [
      "that only another's source map shows",
      { LICENSE, 'index.js.map': '{ "sources": ["../node_modules/inner/a.js"] }' },
      'inner',
    ],
  ])('%s', (_, files, name) => {
    expect(() => noticesFor(files)).toThrow(`${name} is bundled without its whole licence text`);
  });
});
