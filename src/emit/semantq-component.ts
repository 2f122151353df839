// A whole .smq file. Its script only declares things: a runtime does the work when the page runs.
import type { Field } from '../fields/field.js';
import { handlerName } from '../markup/handlers.js';
import type { View } from '../markup/view.js';
import { fingerprint } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { walk } from '../tree/node.js';
import { toSource } from './javascript.js';
import { describeLink } from './semantq-link.js';
import { createNamer, emitSemantqMarkup, hasState, RESERVED_WORD } from './semantq-markup.js';
import { builtOrigin, classOrigin, type Origin } from './semantq-origin.js';
import type { Definition } from './target.js';

interface ComponentOptions {
  readonly schemaImport: string | undefined;
  readonly moduleImport: string | undefined;
  readonly stylesheet: boolean;
}

/** Code that the compiler would cut up or trim before it parses the script. */
const FRAGILE_CODE = /<[a-z/!]|^\s*@|[`\\][^]*\n/im;

/** Gathers the script of a component while its markup is written. */
class ComponentScript {
  readonly #claimName = createNamer();
  readonly #declarations: Set<string>;
  readonly #links: string[] = [];
  /** The functions that stand for the schema's handler names, by those names. */
  readonly #namedHandlers = new Map<string, string>();
  readonly #rawHtml: string[] = [];

  /** The compiler merges the scripts of a page's components, so every name ends with a suffix for this form. */
  constructor(
    readonly suffix: string,
    readonly origin: Origin,
  ) {
    this.#declarations = new Set(origin.declarations);
  }

  stateName(field: Field): string {
    return this.#claimName(field, `fq${this.suffix}_${field.path}`);
  }

  addState(field: Field, position: number, locale: string): void {
    const state = this.stateName(field);
    const { initial, link } = describeLink(field, position, locale);
    this.#declarations.add(`const ${state} = $state(${toSource(initial)});`);
    this.#links.push(`  { state: ${state}, seen: ${state}.value, field: ${toSource(link)} },`);
  }

  /** Gives the element that stands for some raw markup until the component mounts. */
  addRawHtml(html: string): string {
    this.#rawHtml.push(html);
    return `<span data-raw="${this.#rawHtml.length - 1}"></span>`;
  }

  /** Gives the name of a function that runs the handler, or nothing to leave it to Formique or the browser. */
  addHandler(handler: unknown): string | undefined {
    if (typeof handler !== 'string' || FRAGILE_CODE.test(handler)) return undefined;
    const { suffix } = this;
    const callee = handlerName(handler);
    const name = this.#claimName(handler, `fq${suffix}_on_${callee ?? 'event'}`);
    const found = callee ? this.#lookUp(callee) : `function () {\n${handler}\n}`;
    const call = `${this.origin.runtime}.handle(event, this, ${toSource(callee ?? '')}, ${found});`;
    this.#declarations.add(`function ${name}(event) {\n  ${call}\n}`);
    if (callee) this.#namedHandlers.set(callee, name);
    return name;
  }

  write(containerId: string, hasStylesheet: boolean): string {
    const { suffix, origin } = this;
    // Controls that Formique adds later, such as rows, reach the component's functions through the settings.
    const handlers = [...this.#namedHandlers].map(([callee, name]) => `"${callee}": ${name}`);
    return [
      ...origin.imports,
      ...(hasStylesheet ? ["import 'formique/formique.css';"] : []),
      ...this.#declarations,
      `const fqForm${suffix} = ${origin.form(handlers)};`,
      `const fqLinks${suffix} = [`,
      ...this.#links,
      '];',
      '$onMount(() => {',
      `  return ${origin.runtime}.attach(fqForm${suffix}, { document, id: '${containerId}' }, {`,
      `    links: fqLinks${suffix},`,
      `    rawHtml: ${toSource(this.#rawHtml)},`,
      '    watch: (run) => $effect(() => run()),',
      '  });',
      '});',
    ].join('\n');
  }

  /** A name is looked for in `settings.handlers`, and then in the script and among the globals. */
  #lookUp(callee: string): string {
    const inSettings = `${this.origin.settings}.handlers?.["${callee}"]`;
    return RESERVED_WORD.test(callee) ? inSettings : `${inSettings} ?? (typeof ${callee} === 'function' && ${callee})`;
  }
}

export function emitComponent(
  view: View,
  definition: Definition,
  { schemaImport, moduleImport, stylesheet }: ComponentOptions,
): string {
  if (schemaImport && moduleImport) {
    throw new FormiqueError('bad-setting', 'A built module has its schema. With moduleImport, remove schemaImport.');
  }
  const { idPrefix } = view.appearance;
  const suffix = idPrefix ? `_${idPrefix.replace(/\W/g, '_')}` : '';
  const origin = moduleImport
    ? builtOrigin(definition, moduleImport, suffix)
    : classOrigin(definition, schemaImport, suffix);
  const script = new ComponentScript(suffix, origin);
  const countsByPath = new Map<string, number>();
  walk(view.model.root, (field) => {
    const position = countsByPath.get(field.path) ?? 0;
    countsByPath.set(field.path, position + 1);
    if (hasState(field)) script.addState(field, position, view.model.form.locale);
  });
  const markup = emitSemantqMarkup(view, {
    // The compiler's binding writes each keystroke back, which wipes a half-typed number or date.
    stateOf: (field) => (field.type.scale ? undefined : script.stateName(field)),
    raw: (html) => script.addRawHtml(html),
    handlerOf: (handler) => script.addHandler(handler),
  });
  const id = `formique-${fingerprint(markup).toString(36)}`;
  // Without some text in braces before it, a bound control has an `@if` around it built again at each keystroke.
  return `@script\n${script.write(id, stylesheet)}\n@end\n@html\n<div id="${id}">{''}\n${markup}\n</div>\n`;
}
