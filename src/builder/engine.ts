// Cuts the engine down to what one form can reach.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, TreeshakingOptions } from '@rollup/wasm-node';
import { applyFacts } from './apply-facts.js';
import { bundle } from './bundle.js';
import { trimDescriptions, type Wanted } from './descriptions.js';
import type { Facts } from './facts.js';
import { withoutVainSearches } from './searches.js';
import { codeOf, rewrite, treeOf } from './syntax.js';
import { ENGINE_FOLDER } from './tools.js';
import { withoutUnusedMethods } from './unused-methods.js';

const fileOf = (path: string): string => join(ENGINE_FOLDER, path);

/** Each part is taken from its own file, so that the others need not be read. */
function entryFor(names: ReadonlySet<string>): string {
  const files = new Map(['readDefinition', 'readWithSubmit'].map((name) => [name, fileOf('formats/detect.js')]));
  rewrite(treeOf(readFileSync(fileOf('built/parts.js'), 'utf8')), {
    ImportDeclaration({ source, specifiers }) {
      for (const { local } of specifiers) files.set(local.name, fileOf(`built/${source.value}`));
    },
  });
  return [...names].map((name) => `export { ${name} } from ${JSON.stringify(files.get(name))};`).join('\n');
}

/** Importing the engine does nothing, and no getter of its own or of the DOM is read only for its effect. */
export const TREESHAKE: TreeshakingOptions = {
  moduleSideEffects: false,
  propertyReadSideEffects: false,
  unknownGlobalSideEffects: false,
  tryCatchDeoptimization: false,
};

export interface Cut {
  readonly facts: Facts;
  readonly wanted: Wanted;
}

function pruned(code: string): string {
  return codeOf(withoutUnusedMethods(withoutVainSearches(treeOf(code))));
}

async function cutEngine(entry: string, { facts, wanted }: Cut): Promise<string> {
  const cutting: Plugin = {
    name: 'cutting',
    transform: (code) => codeOf(applyFacts(trimDescriptions(treeOf(code), wanted), facts)),
  };
  const first = await bundle({ entry }, { treeshake: TREESHAKE, plugins: [cutting] });
  // A method that goes may have been the last user of a function, and that function the last user of a method.
  // The last of those functions go when the engine is joined to its form. A third round would gain next to nothing.
  return pruned(await bundle({ entry: pruned(first) }, { treeshake: TREESHAKE }));
}

/** Most edits to a form need the same engine, which a development server then has at hand. */
const engines = new Map<string, Promise<string>>();

/** A module that exports these parts. Without a `cut`, they are whole. */
export function engineWith(names: ReadonlySet<string>, cut: Cut | undefined): Promise<string> {
  const key = JSON.stringify([names, cut], (_, value: unknown) =>
    value instanceof Set ? Array.from<unknown>(value).sort() : value,
  );
  const make = (): Promise<string> =>
    cut
      ? cutEngine(entryFor(names), cut)
      : bundle({ entry: entryFor(names) }, { treeshake: { moduleSideEffects: false } });
  const engine = engines.get(key) ?? make();
  engines.set(key, engine);
  return engine;
}
