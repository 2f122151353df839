import { handlerName } from '../markup/handlers.js';
import type { View } from '../markup/view.js';
import { closest, type Field, isRow, textOf } from '../model/field.js';
import { valueOf } from '../model/values.js';
import { type Data, fingerprint } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { walk } from '../tree/node.js';
import { emitSemantqMarkup, hasOwnBinding } from './semantq-markup.js';
import { handlerSource } from './semantq-notation.js';

export interface SemantqOptions {
  /** Gives a whole `.smq` file in place of markup. */
  readonly component?: boolean;
  /** A module that exports the schema, as `default` or `schema`, and perhaps `params` and `settings`. */
  readonly schemaImport?: string;
}

interface Origin {
  readonly params: Data;
  readonly schema: readonly unknown[];
  readonly settings: Data;
}

/** Names that JavaScript reserves, that the compiler reads as operators, or that its output uses itself. */
const UNUSABLE_NAME =
  /^(delete|void|typeof|true|false|null|\d)|\W|^(bind|event|state|document|window|break|case|catch|class|const|continue|debugger|default|do|else|enum|export|extends|finally|for|function|if|import|in|instanceof|new|return|super|switch|this|throw|try|var|while|with|yield|await|let|static|implements|interface|package|private|protected|public|arguments|eval|undefined)$/;
const SIMPLE_CALL = /^(?!delete|void|typeof)[\w.]+\((\s*(\w+|'[\w ]*')\s*,?)*\)$/;

/** Gives each key its own variable name. */
function createNamer(alwaysPrefix: boolean): (key: string, word: string) => string {
  const names = new Map<string, string>();
  const used = new Set<string>();
  return (key, word) => {
    if (!names.has(key)) {
      let name = alwaysPrefix || UNUSABLE_NAME.test(word) ? `fq_${word.replace(/\W/g, '_')}` : word;
      while (used.has(name)) name += '_';
      used.add(name);
      names.set(key, name);
    }
    return names.get(key)!;
  };
}

/** A JavaScript literal without the characters that the compiler looks for before it parses the script. */
function toSource(value: unknown, onFunction?: () => void): string {
  const json = JSON.stringify(value, (_, item: unknown) => {
    if (typeof item === 'function') onFunction?.();
    return item instanceof RegExp ? String(item) : item;
  });
  return json.replace(
    /[<@`$\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function constructorArguments({ params, schema, settings }: Origin, schemaImport: string | undefined): string {
  const refuse = (): void => {
    if (schemaImport) return;
    throw new FormiqueError(
      'needs-schema-import',
      'This form holds functions, which a .smq file cannot carry. Export the schema from a module, and name that in schemaImport.',
    );
  };
  const paramsSource = toSource(params, refuse);
  const settingsSource = toSource(
    { ...settings, container: undefined, plugins: undefined, onWarning: undefined },
    refuse,
  );
  if (!schemaImport) return `${paramsSource}, ${toSource(schema, refuse)}, ${settingsSource}`;
  return `fqModule.params || ${paramsSource}, fqModule.schema || fqModule.default, Object.assign(${settingsSource}, fqModule.settings)`;
}

function emitComponent(view: View, origin: Origin, schemaImport: string | undefined): string {
  const nameOf = createNamer(true);
  const stateOf = (field: Field): string => nameOf(`state ${field.id}`, field.path);
  const declarations = new Set<string>();
  const declare = (key: string, word: string, write: (name: string) => string): string => {
    declarations.add(write(nameOf(key, word)));
    return nameOf(key, word);
  };
  const links: string[] = [];
  walk(view.model.root, (field) => {
    if (!field.node.bound || closest(field, isRow)) return;
    // The compiler's own binding holds text, whatever the control.
    const holdsText = hasOwnBinding(field) && field.type.shape !== 'boolean';
    const initial = holdsText ? textOf(field) : (valueOf(field, view.model.definition.locale) ?? null);
    const [state, path] = [stateOf(field), toSource(field.path)];
    declarations.add(`const ${state} = $state(${toSource(field.node.type === 'password' ? '' : initial)});`);
    links.push(
      `fqForm.on('change', (change) => { if (change.path === ${path}) ${state}.value = change.${holdsText ? 'text' : 'value'}; });`,
      `$effect(() => { fqForm.setValues({ [${path}]: ${state}.value }); });`,
    );
  });
  const markup = emitSemantqMarkup(view, {
    stateOf,
    constantOf: (text) =>
      `${declare(`text ${text}`, 'text', (name) => `function ${name}() { return ${toSource(text)}; }`)}()`,
    handlerOf(handler) {
      if (typeof handler !== 'string') return undefined;
      const callee = handlerName(handler);
      const body = callee ? `if (typeof ${callee} === 'function') ${callee}(event);` : handler;
      return declare(`on ${handler}`, `on_${callee ?? 'event'}`, (name) => `function ${name}(event) { ${body} }`);
    },
  });
  const containerId = `formique-${fingerprint(markup).toString(36)}`;
  return [
    '@script',
    "import Formique from 'formique';",
    ...(schemaImport ? [`import * as fqModule from ${JSON.stringify(schemaImport)};`] : []),
    ...declarations,
    `const fqForm = new Formique(${constructorArguments(origin, schemaImport)});`,
    '$onMount(() => {',
    `fqForm.mount('#${containerId}');`,
    ...links,
    'return () => fqForm.destroy();',
    '});',
    '@end',
    '@html',
    `<div id="${containerId}">`,
    markup,
    '</div>',
    '',
  ].join('\n');
}

export function emitSemantq(view: View, { component, schemaImport }: SemantqOptions, origin: Origin): string {
  if (component) return emitComponent(view, origin, schemaImport);
  const nameOf = createNamer(false);
  return emitSemantqMarkup(view, {
    stateOf: (field) => nameOf(`state ${field.id}`, field.path),
    constantOf: (text) => `decodeURI('${encodeURI(text).replaceAll("'", '%27')}')`,
    handlerOf(handler) {
      const source = handlerSource(handler);
      if (source && /^[\w$]+$/.test(source)) return nameOf(`on ${source}`, source);
      return source && SIMPLE_CALL.test(source) ? `(event) => ${source}` : undefined;
    },
  });
}
