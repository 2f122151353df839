// A whole .smq file. Its script mounts Formique on the compiled markup, and ties each state to its field.
import { handlerName } from '../markup/handlers.js';
import type { View } from '../markup/view.js';
import { type Field, keyOf, textOf } from '../model/field.js';
import { valueOf } from '../model/values.js';
import { type Data, fingerprint, isList } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { walk } from '../tree/node.js';
import { createNamer, emitSemantqMarkup, hasState, isBindable, RESERVED_WORD } from './semantq-markup.js';

/** The constructor's arguments. */
export interface Origin {
  readonly params: Data;
  readonly schema: readonly unknown[];
  readonly settings: Data;
}

/** Code that the compiler would cut up or trim before it parses the script. */
const FRAGILE_CODE = /<[a-z/!]|^\s*@|[`\\][^]*\n/im;

/** Copies a change from the form to a state and back, but never returns one to where it came from. */
const LINK = `for (const link of links) {
  fqForm.on('change', (change) => {
    const isOwn = link.isContainer ? change.path.startsWith(link.path) : change.path === link.path;
    if (isOwn && !link.isWriting) link.state.value = link.seen = link.read(change);
  });
}
fqForm.mount(root);
for (const link of links) {
  $effect(() => {
    const value = link.state.value;
    if (value === link.seen) return;
    link.seen = value;
    link.isWriting = true;
    fqForm.setValues(link.write ? link.write(value) : { [link.path]: value });
    link.isWriting = false;
  });
}
return () => fqForm.destroy();`;

/** A path cannot tell apart the fields that share a name, so those are read and written through their controls. */
const LINK_BY_CONTROLS = `for (const link of links.filter((link) => 'twin' in link)) {
  const field = [...root.querySelectorAll('[data-field]')].filter((node) => node.dataset.field === link.path)[link.twin];
  const controls = () => [field, ...field.querySelectorAll('*')].filter((node) => node.matches('input,textarea,option'));
  const flagOf = (node) => (node.matches('option') ? 'selected' : /^(radio|checkbox)$/.test(node.type) && 'checked');
  const read = link.read;
  link.read = () => {
    const value = controls().filter((node) => !flagOf(node) || node[flagOf(node)]).map((node) => node.value);
    return read({ value, text: value[0] || '' });
  };
  link.write = (value) => {
    for (const node of controls()) {
      if (flagOf(node)) node[flagOf(node)] = value === true || [].concat(value).map(String).includes(node.value);
      else node.value = value;
    }
    return {};
  };
}`;

/** A JavaScript literal. It has no `<`, since the compiler cuts tags out of strings too. */
function toSource(value: unknown, onCode?: () => void): string {
  const write = (item: unknown): string => toSource(item, onCode);
  if (typeof value === 'string' || value instanceof RegExp)
    return JSON.stringify(String(value)).replace(
      /[<\u2028\u2029]/g,
      (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  if (Object(value) !== value) return String(value);
  if (value instanceof Date) return `new Date(${+value})`;
  if (isList(value)) return `[${value.map(write).join(', ')}]`;
  // A function, or an instance of a class, such as a Standard Schema.
  if (Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)) {
    onCode?.();
    return 'undefined';
  }
  const members = Object.entries(value as Data).filter(([, item]) => item !== undefined);
  return `{${members.map(([key, item]) => `${key === '__proto__' ? `[${write(key)}]` : write(key)}: ${write(item)}`).join(', ')}}`;
}

/** The imports, and the constant that holds `params`, `schema` and `settings`. */
function declareOrigin(origin: Origin, schemaImport: string | undefined, suffix: string): string[] {
  const lines = new Set<string>();
  const from = `from ${toSource(schemaImport)};`;
  const sourceOf = (name: keyof Origin, value: unknown): string =>
    toSource(value, () => {
      if (!schemaImport) {
        throw new FormiqueError(
          'needs-schema-import',
          `A .smq file cannot carry the functions in this form's ${name}. Export "${name}" from a module, and name that in schemaImport.`,
        );
      }
      // Importing it by name fails the build if the module lacks it, so its functions are never lost in silence.
      lines.add(`import { ${name} as fqNeeds_${name}${suffix} } ${from}`);
    });
  const params = sourceOf('params', origin.params);
  const settings = sourceOf('settings', {
    ...origin.settings,
    container: undefined,
    plugins: undefined,
    onWarning: undefined,
  });
  const declaration = `const fqOrigin${suffix} = { params: ${params}, settings: ${settings}, `;
  if (!schemaImport) return [`${declaration}schema: ${sourceOf('schema', origin.schema)} };`];
  return [...lines, `import * as fqModule${suffix} ${from}`, `${declaration}...fqModule${suffix} };`];
}

/** A state's first value, and the members of its link that say how to reach the field. */
function describeState(field: Field, { model }: View): [initial: unknown, access: string] {
  const { shape } = field.type;
  const read = 'read: (change) =>';
  const text = field.node.type === 'password' ? '' : textOf(field);
  if (shape === 'boolean') return [!!text, `${read} !!change.text`];
  // The compiler's own binding holds text, whatever the control.
  if (isBindable(field)) return [text, `${read} change.text`];
  const empty = shape === 'choices' || shape === 'rows' ? [] : null;
  const initial = valueOf(field, model.definition.locale) ?? empty;
  if (!field.children) return [initial, `${read} change.value ?? ${toSource(empty)}`];
  // A container changes with any field inside it, and is found by its keys.
  let [lookup, nested] = ['', 'value'];
  for (let current = field; current.parent; current = current.parent) {
    const key = keyOf(current.node);
    if (key) [lookup, nested] = [`?.[${toSource(key)}]${lookup}`, `{ [${toSource(key)}]: ${nested} }`];
  }
  return [
    initial,
    `isContainer: true, ${read} change.values${lookup} ?? ${toSource(empty)}, write: (value) => (${nested})`,
  ];
}

export function emitComponent(view: View, origin: Origin, schemaImport: string | undefined): string {
  const { idPrefix } = origin.settings as { idPrefix?: string };
  // The compiler merges the scripts of a page's components, so two forms need different names.
  const suffix = idPrefix ? `_${idPrefix.replace(/\W/g, '_')}` : '';
  const [form, source] = [`fqForm${suffix}`, `fqOrigin${suffix}`];
  const claim = createNamer();
  const nameOf = (key: unknown, word: string): string => claim(key, `fq${suffix}_${word}`);
  const declarations = new Set(declareOrigin(origin, schemaImport, suffix));
  const links: string[] = [];
  const handlers = new Set<string>();
  const rawHtml: string[] = [];
  const counts = new Map<string, number>();
  let hasTwins = false;

  walk(view.model.root, (field) => {
    const twin = counts.get(field.path) ?? 0;
    counts.set(field.path, twin + 1);
    if (!hasState(field)) return;
    const state = nameOf(field, field.path);
    const [initial, access] = describeState(field, view);
    const isTwin = !!field.node.shared && (isBindable(field) || field.type.shape === 'choices');
    hasTwins ||= isTwin;
    declarations.add(`const ${state} = $state(${toSource(initial)});`);
    links.push(
      `  { state: ${state}, seen: ${state}.value, path: ${toSource(field.path)}, ${isTwin ? `twin: ${twin}, ` : ''}${access} },`,
    );
  });

  const markup = emitSemantqMarkup(view, {
    // The compiler's binding writes each keystroke back, which wipes a half-typed number or date.
    stateOf: (field) => (field.type.scale ? undefined : nameOf(field, field.path)),
    raw: (html) => `<span data-raw="${rawHtml.push(html) - 1}"></span>`,
    handlerOf(handler) {
      // Formique listens with functions itself, and leaves an attribute to the browser.
      if (typeof handler !== 'string' || FRAGILE_CODE.test(handler)) return undefined;
      const callee = handlerName(handler);
      const name = nameOf(handler, `on_${callee ?? 'event'}`);
      let found = `function () {\n${handler}\n}`;
      if (callee) {
        const missing = `() => console.warn('Formique: the handler ${callee} is not defined.')`;
        const inScope = RESERVED_WORD.test(callee) ? '' : `typeof ${callee} === 'function' ? ${callee} : `;
        found = `${source}.settings.handlers?.["${callee}"] ?? (${inScope}${missing})`;
        // Controls that Formique adds later, such as rows, reach the component's functions through these.
        handlers.add(`, "${callee}": ${name}`);
      }
      declarations.add(
        `function ${name}(event) {\n  if ((${found}).call(this, event) === false) event.preventDefault();\n}`,
      );
      return name;
    },
  });

  const id = `formique-${fingerprint(markup).toString(36)}`;
  const settings = `{ ...${source}.settings, handlers: { ...${source}.settings.handlers${[...handlers].join('')} } }`;
  const onMount = [
    `const root = document.getElementById('${id}');`,
    `const links = fqLinks${suffix};`,
    ...rawHtml.map((html, index) => `root.querySelector('[data-raw="${index}"]').outerHTML = ${toSource(html)};`),
    ...(hasTwins ? [LINK_BY_CONTROLS] : []),
    LINK.replaceAll('fqForm', form),
  ];
  return `@script
import Formique${suffix} from 'formique';
${[...declarations].join('\n')}
const ${form} = new Formique${suffix}(${source}.params, ${source}.schema ?? ${source}.default, ${settings});
const fqLinks${suffix} = [
${links.join('\n')}
];
$onMount(() => {
${onMount.join('\n').replace(/^/gm, '  ')}
});
@end
@html
<div id="${id}">
${markup}
</div>
`;
}
