import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of `src` may import only from those that it lists, so imports point one way. */
const LAYERS = {
  tree: [],
  fields: ['tree'],
  schema: ['tree', 'fields'],
  model: ['tree', 'fields'],
  markup: ['tree', 'fields', 'model'],
  emit: ['tree', 'model', 'markup'],
  runtime: ['tree', 'fields', 'model', 'markup'],
};

const restrictImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default typescript.config(
  { ignores: ['dist', 'build', 'site', 'coverage', '**/node_modules', 'test/fixtures'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unnecessary-type-assertion': 'off',
      // A thrown signal unwinds the dependency graph, and hooks are plain functions in objects.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  { files: ['test/**'], languageOptions: { globals: { Formique: 'readonly' } }, rules: { 'no-redeclare': 'off' } },
  ...Object.entries(LAYERS).map(([folder, allowed]) =>
    restrictImports(
      [`src/${folder}/**`],
      `^\\.\\./(?!(${allowed.join('|')})/)`,
      `${folder} may import: ${allowed.join(', ')}.`,
    ),
  ),
  restrictImports(
    ['src/plugins/*/*.ts'],
    '^\\.\\./(?!\\.\\./)|/(index|formique)\\.js$',
    'Plugins meet only through the model.',
  ),
);
