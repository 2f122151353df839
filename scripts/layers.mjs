// The table of docs/architecture.md as an ESLint rule: what each part of `src` may import.
import { dirname, relative, resolve } from 'node:path';

const UP_TO_FIELDS = ['tree', 'rules', 'fields'];
const UP_TO_MARKUP = [...UP_TO_FIELDS, 'model', 'markup'];
const ENGINE = [...UP_TO_MARKUP, 'expressions', 'schema', 'emit', 'server', 'runtime'];

/**
 * `code` lists the folders and files that a layer may import. `types` lists those of which it may import only types,
 * so that none of their code ends up in its bundle. The folders inside a layer that is `apart` never import each other.
 */
const LAYERS = {
  tree: { code: [] },
  expressions: { code: ['tree'] },
  rules: { code: ['tree'] },
  fields: { code: ['tree', 'rules'] },
  schema: { code: UP_TO_FIELDS },
  model: { code: UP_TO_FIELDS, types: ['schema'] },
  markup: { code: [...UP_TO_FIELDS, 'model'], types: ['schema'] },
  emit: { code: UP_TO_MARKUP, types: ['schema'] },
  server: { code: [...UP_TO_FIELDS, 'model'], types: ['schema'] },
  runtime: { code: UP_TO_MARKUP, types: ['schema'] },
  plugins: { code: ENGINE, types: ['plugin.js'], apart: true },
  csv: { code: [...UP_TO_FIELDS, 'model'] },
  locales: { code: [], types: ['tree'] },
  types: { code: [], types: [...ENGINE, 'plugins', 'plugin.js'] },
  formats: {
    // Beside the basics, they read the descriptions of the types, and escape as the emitter does.
    code: [
      ...UP_TO_FIELDS,
      'expressions',
      'schema/tree-types.js',
      'emit/escape.js',
      'plugins/directory.js',
      'plugins/repeater/type.js',
      'plugins/steps/type.js',
    ],
    types: ['types', 'formique.js'],
    apart: true,
  },
  built: { code: [...ENGINE, 'plugins'], types: ['types', 'plugin.js', 'built-form.js'] },
  builder: { code: [...ENGINE, 'plugins', 'formats', 'built', 'definition.js'], types: ['plugin.js'] },
  integrations: {
    code: [
      // The plugin for Vite reads a form's file as the command line does.
      'builder/index.js',
      'cli/exported.js',
      'cli/read-file.js',
      'tree',
      'formats',
      'index.js',
      'model/english.js',
      'schema/hints/settings.js',
      'runtime/dom.js',
      'runtime/container.js',
      'runtime/controls.js',
      // The later Formique's request has another body than ours, and is sent and judged in the same way.
      'runtime/reply.js',
      'runtime/request.js',
      'runtime/submitters.js',
    ],
    types: ['types', 'plugin.js', 'markup', 'runtime'],
    apart: true,
  },
  cli: {
    code: [
      'tree',
      'formats',
      'builder/index.js',
      // A form's file is run as the builder would bundle it.
      'builder/source-files.js',
      'builder/strip-types.js',
      'index.js',
      'emit/escape.js',
      'emit/page.js',
      'built/page.js',
    ],
  },
};

/** The files at the top of `src` make the class out of everything below the formats. */
const TOP = { code: [...ENGINE, 'plugins', 'types/define-schema.js'], types: ['types'] };

const segmentsOf = (path) => relative(resolve('src'), path).split(/[\\/]/);

function problemWith(from, to, isTypeOnly) {
  const isAtTop = from.length === 1;
  const [name] = from;
  const layer = isAtTop ? TOP : LAYERS[name];
  if (!layer) return `The folder ${name} has no place in the house. Add it to scripts/layers.mjs.`;
  if (isAtTop && to.length === 1) return undefined;
  if (to[0] === name) {
    const crosses = layer.apart && from.length > 2 && to.length > 2 && from[1] !== to[1];
    const gathersAll = name === 'plugins' && from.length > 2 && to.join('/') === 'plugins/index.js';
    return crosses || gathersAll ? `The folders in ${name} never import each other.` : undefined;
  }
  const isIn = (list = []) => list.includes(to[0]) || list.includes(to.join('/'));
  if (isIn(layer.code) || (isTypeOnly && isIn(layer.types))) return undefined;
  const allowed = [...layer.code, ...(layer.types ?? []).map((entry) => `types from ${entry}`)];
  return `${isAtTop ? 'The class' : name} may import: ${allowed.join(', ') || 'nothing'}.`;
}

export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check(node) {
      const source = node.source?.value;
      if (typeof source !== 'string') return;
      if (/^formique($|\/)/.test(source)) return context.report({ node, message: 'Import the module by its path.' });
      if (!source.startsWith('.')) return;
      const target = segmentsOf(resolve(dirname(context.filename), source));
      const isTypeOnly = node.importKind === 'type' || node.exportKind === 'type';
      const message = problemWith(segmentsOf(context.filename), target, isTypeOnly);
      if (message) context.report({ node, message });
    }
    return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression': check };
  },
};

/** `node.type`, `field.node.kind`, `type.name` and the like, as one side of a comparison. */
const typeName = (side) =>
  `:matches([${side}.object.name=node][${side}.property.name=/^(type|kind)$/], ` +
  `[${side}.object.property.name=node][${side}.property.name=/^(type|kind)$/], ` +
  `[${side}.object.name=type][${side}.property.name=name], ` +
  `[${side}.object.property.name=type][${side}.property.name=name])`;

/** For `no-restricted-syntax`. */
export const NO_TYPE_NAMES = [
  `BinaryExpression[right.type=Literal]${typeName('left')}`,
  `SwitchStatement${typeName('discriminant')}`,
  `CallExpression[callee.property.name=/^(test|includes)$/]${typeName('arguments.0')}`,
].map((selector) => ({ selector, message: "Ask for a trait or the shape of a field's type, and not for its name." }));
