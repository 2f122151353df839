// A whole .smq file. Its script only declares things: `Formique.semantq` does the work when the page runs.
import type { Field } from '../fields/field.js';
import { handlerName } from '../markup/handlers.js';
import type { View } from '../markup/view.js';
import { fingerprint } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { walk } from '../tree/node.js';
import { toSource } from './javascript.js';
import { describeLink } from './semantq-link.js';
import { createNamer, emitSemantqMarkup, hasState, RESERVED_WORD } from './semantq-markup.js';
import type { Definition } from './target.js';

interface ComponentOptions {
  readonly schemaImport: string | undefined;
  readonly stylesheet: boolean;
}

/** Code that the compiler would cut up or trim before it parses the script. */
const FRAGILE_CODE = /<[a-z/!]|^\s*@|[`\\][^]*\n/im;

/** The imports, and the constant that holds `params`, `schema` and `settings`. */
function declareDefinition(definition: Definition, schemaImport: string | undefined, suffix: string): string[] {
  const imports = new Set<string>();
  const from = `from ${toSource(schemaImport)};`;
  const sourceOf = (name: keyof Definition, value: unknown): string =>
    toSource(value, () => {
      if (!schemaImport) {
        throw new FormiqueError(
          'needs-schema-import',
          `A .smq file cannot carry the functions in this form's ${name}. Export "${name}" from a module, and name that in schemaImport.`,
        );
      }
      // Importing it by name fails the build if the module lacks it, so its functions are never lost in silence.
      imports.add(`import { ${name} as fqNeeds_${name}${suffix} } ${from}`);
    });
  const params = sourceOf('params', definition.params);
  const settings = sourceOf('settings', {
    ...definition.settings,
    container: undefined,
    onWarning: undefined,
  });
  const declaration = `const fqOrigin${suffix} = { params: ${params}, settings: ${settings}, `;
  if (!schemaImport) return [`${declaration}schema: ${sourceOf('schema', definition.schema)} };`];
  return [...imports, `import * as fqModule${suffix} ${from}`, `${declaration}...fqModule${suffix} };`];
}

/** With `runtimeOf`, this is all that a component knows of the class: its import, and the code that makes the form. */
function classSource(suffix: string, settings: string): { imports: string; form: string } {
  const origin = `fqOrigin${suffix}`;
  return {
    imports: `import Formique${suffix} from 'formique';`,
    form: `new Formique${suffix}(${origin}.params, ${origin}.schema ?? ${origin}.default, ${settings})`,
  };
}

function runtimeOf(suffix: string): string {
  return `Formique${suffix}.semantq`;
}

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
    definition: string[],
  ) {
    this.#declarations = new Set(definition);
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
    const call = `${runtimeOf(suffix)}.handle(event, this, ${toSource(callee ?? '')}, ${found});`;
    this.#declarations.add(`function ${name}(event) {\n  ${call}\n}`);
    if (callee) this.#namedHandlers.set(callee, name);
    return name;
  }

  write(containerId: string, hasStylesheet: boolean): string {
    const { suffix } = this;
    const origin = `fqOrigin${suffix}`;
    // Controls that Formique adds later, such as rows, reach the component's functions through the settings.
    const handlers = [...this.#namedHandlers].map(([callee, name]) => `, "${callee}": ${name}`).join('');
    const settings = `{ ...${origin}.settings, handlers: { ...${origin}.settings.handlers${handlers} } }`;
    const maker = classSource(suffix, settings);
    return [
      maker.imports,
      ...(hasStylesheet ? ["import 'formique/formique.css';"] : []),
      ...this.#declarations,
      `const fqForm${suffix} = ${maker.form};`,
      `const fqLinks${suffix} = [`,
      ...this.#links,
      '];',
      '$onMount(() => {',
      `  return ${runtimeOf(suffix)}.attach(fqForm${suffix}, { document, id: '${containerId}' }, {`,
      `    links: fqLinks${suffix},`,
      `    rawHtml: ${toSource(this.#rawHtml)},`,
      '    watch: (run) => $effect(() => run()),',
      '  });',
      '});',
    ].join('\n');
  }

  /** A name is looked for in `settings.handlers`, and then in the script and among the globals. */
  #lookUp(callee: string): string {
    const inSettings = `fqOrigin${this.suffix}.settings.handlers?.["${callee}"]`;
    return RESERVED_WORD.test(callee) ? inSettings : `${inSettings} ?? (typeof ${callee} === 'function' && ${callee})`;
  }
}

export function emitComponent(
  view: View,
  definition: Definition,
  { schemaImport, stylesheet }: ComponentOptions,
): string {
  const { idPrefix } = view.appearance;
  const suffix = idPrefix ? `_${idPrefix.replace(/\W/g, '_')}` : '';
  const script = new ComponentScript(suffix, declareDefinition(definition, schemaImport, suffix));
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
