import { readFileSync } from 'node:fs';
import { Features, transform } from 'lightningcss';

/** The nesting is unfolded, so that an old browser which gets only the server's form still gets its looks. */
export const minifiedCss = () =>
  String(
    transform({ filename: 'formique.css', code: readFileSync('formique.css'), minify: true, include: Features.Nesting })
      .code,
  );

const PLACEHOLDER = /['"]__FORMIQUE_STYLESHEET__['"]/;

/** A plugin for the bundler and the test runner. The lines stay where they are, so the source map still holds. */
export const inlineStylesheet = () => ({
  name: 'inline-stylesheet',
  transform: {
    filter: { code: PLACEHOLDER },
    handler: (code) => ({ code: code.replace(PLACEHOLDER, () => JSON.stringify(minifiedCss())), map: null }),
  },
});
