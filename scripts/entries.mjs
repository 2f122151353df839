// Where the package starts. Paths are within src/ and have no ending.

/** The entry points, by the name of their file in dist/esm and dist/cjs. */
export const ENTRIES = {
  index: 'index',
  core: 'core',
  plugins: 'plugins/index',
  locales: 'locales/index',
  csv: 'csv/index',
  performs: 'integrations/performs/index',
  outperform: 'integrations/outperform/index',
  'json-form': 'formats/json-form/index',
  'json-schema': 'formats/json-schema/index',
  react: 'integrations/react/index',
  nostr: 'integrations/nostr/index',
  semantq: 'integrations/semantq/index',
  'semantq-runtime': 'plugins/semantq/built-runtime',
  vite: 'integrations/vite/index',
};

/** These are built as ES modules only, and are not exported. */
export const PROGRAMS = {
  cli: 'cli/main',
  'preview-page': 'cli/preview-page',
  'preview-reader': 'cli/preview-reader',
  'import-hooks': 'cli/import-hooks',
  'strip-types': 'builder/strip-types',
  detect: 'formats/detect',
  builder: 'builder/index',
  'vite-loader': 'integrations/vite/load-form',
};

/** The single files for a script tag. */
export const SCRIPTS = [
  { source: 'global', file: 'formique.umd.js', global: 'Formique' },
  // The package exports each `.umd.js`, and publint takes a string in Papa Parse for a sign that this one is CommonJS.
  { source: 'csv/index', file: 'formique-csv.min.js', global: 'FormiqueCSV' },
  { source: 'integrations/outperform/global', file: 'outperform.umd.js', global: 'Outperform' },
  { source: 'integrations/nostr/index', file: 'formstr.umd.js', global: 'FormstrSDK' },
];

/** What a program writes after `from` to import an entry point. */
export const specifierOf = (name) => (name === 'index' ? 'formique' : `formique/${name}`);

const PLUGINS = ['counter', 'drafts', 'reactive', 'repeater', 'searchable', 'semantq', 'steps'];

/**
 * These get files of their own among the modules. A user's bundler drops a file that is not used, but cannot always
 * tell that making a description has no side effect.
 */
export const KEPT_APART = {
  ...Object.fromEntries(PLUGINS.map((name) => [`shared/plugin-${name}`, `plugins/${name}/index`])),
  'shared/to-json-schema': 'formats/json-schema/describe',
};
