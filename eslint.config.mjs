import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers, NO_TYPE_NAMES } from './scripts/layers.mjs';

export default typescript.config(
  { ignores: ['dist', 'build', 'site', 'coverage', '**/node_modules', 'test/fixtures'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['{src,playground}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { house: { rules: { layers } } },
    rules: {
      'house/layers': 'error',
      'no-restricted-syntax': ['error', ...NO_TYPE_NAMES],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      // Types, rules and hooks are plain functions in objects, which are copied and passed around.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  // The playground stands outside the house, and may use any part of it.
  { files: ['playground/**/*.ts'], rules: { 'house/layers': 'off', 'no-restricted-syntax': 'off' } },
  // The nodes there are JavaScript's, and not a form's.
  { files: ['src/builder/**/*.ts'], rules: { 'no-restricted-syntax': 'off' } },
  // The nodes here are those of an expression's syntax tree.
  { files: ['src/expressions/**'], rules: { 'no-restricted-syntax': 'off' } },
  { files: ['test/**'], languageOptions: { globals: { Formique: 'readonly' } }, rules: { 'no-redeclare': 'off' } },
);
