// Where the script of a component gets its form: from the class and a schema, or from a built module.
import { FormiqueError } from '../tree/error.js';
import { toSource } from './javascript.js';
import type { Definition } from './target.js';

/** Each member is code, or gives code. */
export interface Origin {
  readonly imports: readonly string[];
  readonly declarations: readonly string[];
  /** What has `attach` and `handle`. */
  readonly runtime: string;
  /** The form's own settings. */
  readonly settings: string;
  /** Makes the form. Each handler is a member of an object. */
  form(handlers: readonly string[]): string;
}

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

export function classOrigin(definition: Definition, schemaImport: string | undefined, suffix: string): Origin {
  const origin = `fqOrigin${suffix}`;
  return {
    imports: [`import Formique${suffix} from 'formique';`],
    declarations: declareDefinition(definition, schemaImport, suffix),
    runtime: `Formique${suffix}.semantq`,
    settings: `${origin}.settings`,
    form(handlers) {
      const members = [`...${origin}.settings.handlers`, ...handlers].join(', ');
      const settings = `{ ...${origin}.settings, handlers: { ${members} } }`;
      return `new Formique${suffix}(${origin}.params, ${origin}.schema ?? ${origin}.default, ${settings})`;
    },
  };
}

export function builtOrigin({ settings }: Definition, moduleImport: string, suffix: string): Origin {
  const mount = `fqMount${suffix}`;
  const runtime = `fqRuntime${suffix}`;
  // The runtime holds these names against the module, so that no setting is lost in silence.
  const names = Object.keys(settings).filter(
    (name) => settings[name] !== undefined && !['container', 'onWarning', 'idPrefix'].includes(name),
  );
  const written = `settings: ${toSource(names)}, idPrefix: ${toSource(settings.idPrefix)}`;
  return {
    imports: [
      `import * as ${runtime} from 'formique/semantq-runtime';`,
      `import ${mount} from ${toSource(moduleImport)};`,
    ],
    declarations: [],
    runtime,
    settings: `${mount}.settings`,
    form: (handlers) => `${runtime}.create(${mount}, { ${written}, handlers: { ${handlers.join(', ')} } })`,
  };
}
