import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Features, transform } from 'lightningcss';

/** Carries the maps of the TypeScript step through to the bundles. */
export const withSourceMaps = () => ({
  name: 'with-source-maps',
  load: (id) =>
    existsSync(`${id}.map`) && !id.includes('node_modules')
      ? { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }
      : null,
});

/** The nesting is unfolded, so that an old browser which gets only the server's form still gets its looks. */
const minifiedCss = () =>
  String(
    transform({ filename: 'formique.css', code: readFileSync('formique.css'), minify: true, include: Features.Nesting })
      .code,
  );

export const stylesheet = () => ({
  name: 'stylesheet',
  writeBundle() {
    writeFileSync('dist/formique.min.css', minifiedCss());
    // TypeScript wants to resolve even an import that is only there for its side effect.
    for (const ending of ['ts', 'cts']) writeFileSync(`dist/stylesheet.d.${ending}`, 'export {};\n');
  },
});

const PLACEHOLDER = /['"]__FORMIQUE_STYLESHEET__['"]/;

/** The lines stay where they are, so the source map still holds. */
export const inlineStylesheet = () => ({
  name: 'inline-stylesheet',
  transform: (code) =>
    PLACEHOLDER.test(code) ? { code: code.replace(PLACEHOLDER, () => JSON.stringify(minifiedCss())), map: null } : null,
});

const bundledPackages = new Set();

/** Names the libraries in each bundle, and gathers their licences in one file. */
export const licenceNotices = () => ({
  name: 'licence-notices',
  banner({ moduleIds }) {
    const folders = new Set(
      moduleIds.flatMap((id) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0] ?? []),
    );
    for (const folder of folders) bundledPackages.add(folder);
    const names = [...folders].map((folder) => folder.split('node_modules/').pop());
    return names.length ? `/*! Includes ${names.join(', ')}. See THIRD-PARTY-LICENSES.txt. */` : '';
  },
  writeBundle() {
    const notices = [...bundledPackages].sort().map((folder) => {
      const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      const text = file
        ? readFileSync(`${folder}/${file}`, 'utf8')
        : `Licensed under ${license} by ${author?.name ?? author}.`;
      return `${name} ${version} (${license})\n\n${text.trim()}\n`;
    });
    mkdirSync('dist', { recursive: true });
    writeFileSync('dist/THIRD-PARTY-LICENSES.txt', [...new Set(notices)].join(`\n${'-'.repeat(80)}\n\n`));
  },
});

/** `require('formique')` is the class itself, which only `export =` can describe. */
export const commonJsTypes = () => ({
  name: 'commonjs-types',
  generateBundle() {
    const lists = [...readFileSync('src/exports.ts', 'utf8').matchAll(/^export (?:type )?\{([^}]+)\}/gm)];
    const names = lists
      .flatMap(([, list]) => list.split(',').map((name) => name.trim().split(' ').pop()))
      .filter(Boolean);
    const source = [
      "import api = require('./index.cjs');",
      'declare class Formique<const S extends api.Schema = any> extends api.Formique<S> {}',
      'declare namespace Formique {',
      ...names.map((name) => `  export import ${name} = api.${name};`),
      '  export { Formique, Formique as default };',
      '}',
      'export = Formique;\n',
    ].join('\n');
    this.emitFile({ type: 'asset', fileName: 'formique.d.cts', source });
  },
});
