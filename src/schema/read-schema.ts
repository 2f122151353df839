import type { Data } from '../tree/data.js';
import type { Worded } from '../tree/description.js';
import type { Warn } from '../tree/error.js';
import { type Allow, DEFAULT_LIMITS, type Limits } from '../tree/limits.js';
import type { Phrase } from '../tree/node.js';
import type { Catalogue } from '../tree/phrases.js';
import { markLocks } from './locks.js';
import type { Plan } from './plan.js';
import { readTree } from './read-tree.js';
import type { Hints } from './reading.js';
import type { Outline, SchemaPlugin } from './schema-plugin.js';
import type { Vocabulary } from './vocabulary.js';

export interface SchemaSettings extends Readonly<Data> {
  readonly limits?: Partial<Limits>;
  readonly allow?: Allow;
}

function phrasesOf(parts: readonly Worded[]): Catalogue {
  const phrases: Record<string, Phrase | undefined> = {};
  for (const part of parts) Object.assign(phrases, part.phrases);
  return phrases;
}

function partsInUse({ rules, types }: Outline, plugins: readonly SchemaPlugin[]): Worded[] {
  const attributes = [...types.values(), ...plugins].flatMap((part) => part.attributes ?? []);
  return [...[...rules.values()].flat(), ...types.values(), ...attributes, ...plugins];
}

/** A rule that judges, such as `validate`, is handed `say` and may word any phrase. */
function mayNeedAnyPhrase({ rules }: Outline, settings: SchemaSettings): boolean {
  return !!settings.validate || [...rules.values()].flat().some((rule) => rule.judge);
}

/** Reads a form once, into the plan that everything else works from. */
export function readSchema(
  { params, schema, settings }: { params: Data; schema: readonly unknown[]; settings: SchemaSettings },
  vocabulary: Vocabulary,
  warn: Warn,
  hints?: Hints,
): Plan {
  vocabulary.checkSettings(settings);
  const limits = { ...DEFAULT_LIMITS, ...settings.limits };
  const outline = readTree({ ...params, readonly: params.readonly ?? settings.readonly }, schema, {
    vocabulary,
    limits,
    allow: settings.allow ?? {},
    warn,
    hints,
    optionLists: new Map(),
  });
  markLocks(outline);
  const plugins = vocabulary.plugins.filter((plugin) => plugin.isUsed?.(outline, settings) ?? true);
  const phrases = phrasesOf(mayNeedAnyPhrase(outline, settings) ? vocabulary.parts : partsInUse(outline, plugins));
  return { ...outline, plugins, phrases, addedKeys: Object.keys(phrasesOf(vocabulary.addedParts)) };
}
