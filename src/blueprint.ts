import { FIELD_TYPES, fromCustomType } from './fields/table.js';
import { Ids } from './markup/ids.js';
import type { View } from './markup/view.js';
import { ENGLISH } from './model/english.js';
import { load, loadDefaults, valuesSource } from './model/load.js';
import { Model } from './model/model.js';
import { createWording } from './model/wording.js';
import type { Attach, Hooks, Plugin, PluginContext } from './plugin.js';
import { DEFAULT_LIMITS } from './schema/context.js';
import { readSchema } from './schema/read-schema.js';
import { type Data, put } from './tree/data.js';
import { FormiqueError, type Warn, type Warning } from './tree/error.js';
import type { Settings } from './types/settings.js';

/** From this many fields on, the stylesheet lets the browser skip the layout of those out of view. */
const LONG_FORM_FIELDS = 200;

function createWarn(warnings: Warning[], { onWarning }: Settings): Warn {
  const said = new Set<string>();
  return (code, path, message) => {
    // On a server the same trouble recurs with every request, in words that a visitor can vary.
    const key = code.endsWith('-failed') ? code + path : message;
    if (said.has(key)) return;
    said.add(key);
    warnings.push({ code, path, message });
    if (onWarning) onWarning({ code, path, message });
    else console.warn(`Formique: ${message}`);
  };
}

function checkLocale(tag: string, warn: Warn): string {
  try {
    return tag === 'en' ? tag : Intl.getCanonicalLocales(tag.replace('_', '-'))[0]!;
  } catch {
    warn('bad-setting', '', `"${tag}" is not a locale. Write a tag such as "de" or "pt-BR".`);
    return 'en';
  }
}

/** Everything about a form that is worked out once, and the maker of its models and views. */
export class Blueprint {
  readonly warnings: Warning[] = [];
  readonly context: PluginContext;
  readonly #attachers: Attach[];
  readonly #formDefaults: Data;

  constructor(
    params: Data,
    schema: readonly unknown[],
    readonly settings: Settings,
    readonly plugins: readonly Plugin[],
  ) {
    const warn = createWarn(this.warnings, settings);
    const pack = typeof settings.locale === 'object' ? settings.locale : undefined;
    const locale = checkLocale(
      pack?.locale ?? (settings.locale as string | undefined) ?? settings.messages?.locale ?? 'en',
      warn,
    );
    const say = createWording(locale, [
      settings.messages,
      pack,
      Object.assign({}, ENGLISH, ...plugins.map(({ messages }) => messages)) as Data as never,
    ]);
    const types = { ...FIELD_TYPES };
    for (const plugin of plugins) Object.assign(types, plugin.types);
    for (const [name, custom] of Object.entries(settings.types ?? {})) put(types, name, fromCustomType(custom));
    const shared = { types, warn, limits: { ...DEFAULT_LIMITS, ...settings.limits }, allow: settings.allow ?? {} };

    const need = this.need.bind(this);
    const rewrite = (tuples: readonly unknown[]): readonly unknown[] =>
      plugins.reduce((list, plugin) => plugin.rewrite?.(list, warn) ?? list, tuples);
    if (settings.persist) need('drafts', 'settings.persist');
    const outline = readSchema(params, schema, { ...shared, need, rewrite, optionLists: new Map() });

    this.context = { ...shared, ...outline, locale, say, validate: settings.validate, settings: settings as Data };
    this.#attachers = plugins.flatMap((plugin) => plugin.setup(this.context) ?? []);
    this.#formDefaults = {
      method: 'post',
      enctype: outline.typeCounts.has('file') && 'multipart/form-data',
      // A browser would demand the required parts of a group that may be skipped.
      novalidate: outline.hasOptionalContainer,
      'data-formique': outline.signature,
      'data-theme': settings.theme,
      'data-long': outline.fieldCount >= LONG_FORM_FIELDS,
    };
  }

  need(name: string, user: string): Plugin {
    const plugin = this.plugins.find((candidate) => candidate.name === name);
    if (plugin) return plugin;
    throw new FormiqueError(
      'missing-plugin',
      `${user} needs the ${name} plugin. Add ${name}() from "formique/plugins" to settings.plugins.`,
    );
  }

  /** A model with the schema's defaults, and `settings.values` over them. */
  createModel(): Model {
    const model = new Model(this.context);
    model.start(this.#attachers.map((attach) => attach(model)));
    this.loadInitial(model);
    return model;
  }

  loadInitial(model: Model): void {
    loadDefaults(model, model.root);
    if (this.settings.values) load(model, valuesSource(this.settings.values));
  }

  createView(model: Model, mode: Pick<View, 'isLive' | 'isReturned'>, takenIds: Iterable<string> = ['formique']): View {
    const { typeCounts } = this.context;
    model.settle();
    return {
      ...mode,
      model,
      hooks: model.hooks as Hooks[],
      ids: new Ids(model.root, this.settings.idPrefix ?? '', takenIds),
      appearance: this.settings,
      formDefaults: { ...this.#formDefaults },
      hasSeveralSubmits: (typeCounts.get('submit') ?? 0) + (typeCounts.get('image') ?? 0) > 1,
    };
  }
}
