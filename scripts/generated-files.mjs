import { format, resolveConfig } from 'prettier';
import { BUILT_IN_TYPES } from '../src/fields/built-in.ts';
import { en } from '../src/locales/en.ts';
import { ENGLISH } from '../src/model/english.ts';
import * as pluginMakers from '../src/plugins/index.ts';
import { inRunningOrder } from '../src/schema/plugin-order.ts';
import { Vocabulary } from '../src/schema/vocabulary.ts';
import { editorSchema } from './editor-schema.mjs';
import { strictTypes } from './strict-types.mjs';

const NOTICE = '// `npm run generate` writes this file. Change the module that a line comes from, and run that again.';

export const builtInPlugins = () => Object.values(pluginMakers).map((make) => make());

export const vocabularyWith = (plugins) => new Vocabulary({ types: BUILT_IN_TYPES, plugins: inRunningOrder(plugins) });

function englishModule(vocabulary) {
  const phrases = Object.assign({ locale: 'en' }, ENGLISH, ...vocabulary.parts.map((part) => part.phrases));
  // Phrases keep their places and new ones go last, so that a change to this file is easy to read.
  const keys = new Set([...Object.keys(en).filter((key) => key in phrases), ...Object.keys(phrases)]);
  const ordered = Object.fromEntries([...keys].map((key) => [key, phrases[key]]));
  // The phrases up to `locale` are those of the first release. A translation that lacks a later one must still compile.
  const later = [...keys].slice([...keys].indexOf('locale') + 1);
  return `${NOTICE}
import type { Phrase } from '../tree/node.js';

/** Every built-in phrase: the list to translate from. */
export const en = ${JSON.stringify(ordered).replace('{', '{\n')};

type Phrases = { readonly [Key in keyof typeof en]: Key extends 'locale' ? string : Phrase };

/** A translation may lack these. */
type OptionalKey = ${later.map((key) => JSON.stringify(key)).join(' | ') || 'never'};

export type Locale = Omit<Phrases, OptionalKey> & Partial<Pick<Phrases, OptionalKey>>;`;
}

function listingOf({ name, types = [], attributes = [], spellings = [], settings = [], evaluates }) {
  const namesOf = (parts) => (parts.length ? parts.map((part) => part.name) : undefined);
  const spelling = (what) => spellings.filter(({ spells }) => spells === what);
  return {
    name,
    types: namesOf([...types, ...spelling('type')]),
    essentialAttributes: namesOf([...attributes, ...spelling('attribute')].filter(({ isEssential }) => isEssential)),
    otherAttributes: namesOf(attributes.filter(({ isEssential }) => !isEssential)),
    settings: namesOf(settings),
    evaluates,
  };
}

function directoryModule({ plugins }) {
  return `${NOTICE}
import type { PluginListing } from '../schema/schema-plugin.js';

/** The words of the built-in plugins without their code, so that the bare class can say which one a schema needs. */
export const PLUGIN_DIRECTORY: readonly PluginListing[] = ${JSON.stringify(plugins.map(listingOf))};`;
}

/** The text of each generated file, by its path. */
export async function generatedFiles() {
  const vocabulary = vocabularyWith(builtInPlugins());
  const files = {
    'formique.schema.json': JSON.stringify(editorSchema(vocabulary)).replace('{', '{\n'),
    'src/locales/en.ts': englishModule(vocabulary),
    'src/plugins/directory.ts': directoryModule(vocabulary),
    'src/types/vocabulary.ts': `${NOTICE}\n${strictTypes(vocabulary)}`,
  };
  for (const [filepath, text] of Object.entries(files)) {
    files[filepath] = await format(text, { ...(await resolveConfig(filepath)), filepath });
  }
  return files;
}
