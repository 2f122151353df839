import type { Plan } from '../schema/plan.js';
import type { Data } from '../tree/data.js';
import { FormiqueError, type Warn } from '../tree/error.js';
import { type Allow, DEFAULT_LIMITS, type Limits } from '../tree/limits.js';
import type { Catalogue, Say } from '../tree/phrases.js';
import { ENGLISH } from './english.js';
import { load, loadDefaults } from './load.js';
import { Model, type Occasion } from './model.js';
import type { ModelPlugin, PluginInstance } from './model-plugin.js';
import { valuesSource } from './source.js';
import { createWording } from './wording.js';

type Language = Catalogue & { readonly locale?: string };

export interface ModelSettings extends Readonly<Data> {
  readonly locale?: string | Language;
  readonly messages?: Language;
  readonly limits?: Partial<Limits>;
  readonly allow?: Allow;
}

function checkLocale(tag: string, warn: Warn): string {
  // Intl takes time to start, which the default language need not pay.
  if (tag === 'en') return tag;
  try {
    return Intl.getCanonicalLocales(tag.replace('_', '-'))[0] ?? 'en';
  } catch {
    warn('bad-setting', '', `"${tag}" is not a locale. Write a tag such as "de" or "pt-BR".`);
    return 'en';
  }
}

/** A plan with its settings: all that the models of one form share. Nothing in it changes after construction. */
export class Blueprint<Settings extends ModelSettings = ModelSettings> {
  readonly locale: string;
  readonly say: Say;
  readonly limits: Limits;
  readonly #starters: readonly ((model: Model) => PluginInstance)[];

  constructor(
    readonly plan: Plan,
    readonly settings: Settings,
    readonly warn: Warn,
  ) {
    const { locale, messages } = settings;
    const language = typeof locale === 'string' ? { locale } : locale;
    this.locale = checkLocale(language?.locale ?? messages?.locale ?? 'en', warn);
    this.say = createWording(this.locale, [messages, language], {
      english: { ...ENGLISH, ...plan.phrases },
      addedKeys: plan.addedKeys,
    });
    this.limits = { ...DEFAULT_LIMITS, ...settings.limits };
    this.#starters = plan.plugins.map((plugin: ModelPlugin) => {
      const start = plugin.setup?.(this);
      if (plugin.setup && typeof start !== 'function') {
        const problem = `The setup of the ${plugin.name} plugin returns no function.`;
        throw new FormiqueError('bad-plugin', `${problem} Write setup: () => (model) => whatItKeeps.`);
      }
      return (model) => ({ plugin, own: start?.(model) });
    });
  }

  /** A model with the initial values. */
  createModel(occasion?: Occasion): Model {
    const model = new Model(this, this.#starters, occasion);
    this.loadInitial(model);
    return model;
  }

  /** Loads the schema's defaults, and the initial values over them. */
  loadInitial(model: Model): void {
    loadDefaults(model, model.root);
    const values = model.occasion.values ?? this.settings.values;
    if (values) load(model, valuesSource(values));
  }
}
