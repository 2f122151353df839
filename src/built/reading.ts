// For the forms whose plan cannot be written out: a built module then reads the schema as it starts.
import type { FieldType } from '../fields/field-type.js';
import type { Plugin } from '../plugin.js';
import { PLUGIN_DIRECTORY } from '../plugins/directory.js';
import { inRunningOrder } from '../schema/plugin-order.js';
import { readSchema } from '../schema/read-schema.js';
import { Vocabulary } from '../schema/vocabulary.js';
import type { Data } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import type { Settings } from '../types/settings.js';
import type { Built } from './mount.js';

interface Written {
  readonly params: Data;
  readonly schema: readonly unknown[];
  readonly settings: Settings & Data;
}

interface Installed extends Omit<Built, 'plan' | 'settings'> {
  readonly types: readonly FieldType[];
  /** The names of the built-in types that the form did not have when it was built. */
  readonly otherTypes: readonly string[];
  readonly plugins: readonly Plugin[];
}

/** A form that follows the clock may come to have such a field, which must not vanish in silence. */
function leftOutType(name: string): FieldType {
  function refuse(): never {
    const remedy = 'Give the form that field at all times, and show it with "when".';
    throw new FormiqueError('left-out', `This form had no field of the type "${name}" when it was built. ${remedy}`);
  }
  return { name, summary: '', afterReading: refuse, render: refuse };
}

/** It gives no warnings, since the build has given them. */
export function readForm({ params, schema, settings }: Written, installed: Installed): Built {
  // These may come only as the form is mounted, and reading asks only whether they are there.
  const announced = ['persist', 'validate'].filter((name) => !installed.leftOut.includes(name));
  const expected = {
    ...Object.fromEntries([...announced, ...installed.awaited].map((name) => [name, true])),
    ...settings,
  };
  const ordered = inRunningOrder([...installed.plugins, ...(settings.plugins ?? [])]);
  const vocabulary = new Vocabulary({
    types: [...installed.types, ...installed.otherTypes.map(leftOutType)],
    plugins: ordered.map((plugin) => plugin.withSettings?.(expected) ?? plugin),
    customTypes: settings.types,
    directory: PLUGIN_DIRECTORY,
  });
  const written = { params: { ...params, semantq: undefined }, schema, settings: expected };
  return { ...installed, settings, plan: readSchema(written, vocabulary, () => {}) };
}
