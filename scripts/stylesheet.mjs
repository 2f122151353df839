import { readFileSync } from 'node:fs';
import { Features, transform } from 'lightningcss';

/** The nesting is unfolded, so that an old browser which gets only the server's form still gets its looks. */
export const minifiedCss = (filename = 'formique.css') =>
  String(transform({ filename, code: readFileSync(filename), minify: true, include: Features.Nesting }).code);

const PLACEHOLDER = /['"]__FORMIQUE_(STYLESHEET|THEMES)__['"]/;
const FILES = { STYLESHEET: 'formique.css', THEMES: 'formique-themes.css' };
const filledIn = (code) =>
  code.replace(new RegExp(PLACEHOLDER, 'g'), (_, name) => JSON.stringify(minifiedCss(FILES[name])));

/** A plugin for the bundler and the test runner. The lines stay where they are, so the source map still holds. */
export const inlineStylesheet = () => ({
  name: 'inline-stylesheet',
  transform: {
    filter: { code: PLACEHOLDER },
    handler: (code) => ({ code: filledIn(code), map: null }),
  },
});
