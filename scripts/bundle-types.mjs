// The compiler checks the source and declares each module. Those declarations are then bundled by entry point.
import { rmSync } from 'node:fs';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { ENTRIES } from './entries.mjs';
import { isExternal } from './manifest.mjs';
import { checkAndDeclare, DECLARATIONS_FOLDER, readProgram } from './program.mjs';

/** These work out to plain types for any schema, so a program's own declarations never have to name them. */
const UNNAMED = 'CustomDescription, HeldValue, MemberOf, Setting, Slot, WithDescriptions';

/** Tells TypeScript what `formique/vite` makes of an import that ends in `?form`. */
const VITE_CLIENT = `declare module '*?form' {
  const mount: import('formique').Mount;
  export default mount;
}
`;

/** `require('formique')` is the class itself, which only `export =` can describe. */
function commonJsClass(exportedNames) {
  const others = exportedNames.filter((name) => name !== 'default' && name !== 'Formique');
  // An alias such as `export import A = api.A` is an error for a name that is exported as a type alone.
  return `import api = require('./index.cjs');
import { ${others.join(', ')} } from './index.cjs';
declare class Formique<const S extends api.Schema = any, FileValue = File> extends api.Formique<S, FileValue> {}
declare namespace Formique {
  export { ${others.join(', ')} };
  export { Formique, Formique as default };
}
export = Formique;
`;
}

export async function bundleTypes(program = readProgram()) {
  rmSync(DECLARATIONS_FOLDER, { recursive: true, force: true });
  checkAndDeclare(program);
  const bundle = await rollup({
    input: Object.fromEntries(
      Object.entries(ENTRIES).map(([name, source]) => [name, `${DECLARATIONS_FOLDER}/src/${source}.d.ts`]),
    ),
    external: isExternal,
    plugins: [dts()],
    onwarn(warning, warn) {
      if (!warning.message.includes(`no public re-export: ${UNNAMED}.`)) warn(warning);
    },
  });
  async function chunksFor(folder, ending) {
    const { output } = await bundle.generate({
      hoistTransitiveImports: false,
      entryFileNames: `${folder}/[name]${ending}`,
      chunkFileNames: ({ name }) => `${folder}/shared/${name.replace(/\.d$/, '')}${ending}`,
    });
    return output;
  }
  const chunks = [...(await chunksFor('esm', '.d.ts')), ...(await chunksFor('cjs', '.d.cts'))];
  const main = chunks.find(({ fileName }) => fileName === 'cjs/index.d.cts');
  return {
    ...Object.fromEntries(chunks.map(({ fileName, code }) => [fileName, code])),
    'cjs/formique.d.cts': commonJsClass(main.exports),
    'vite-client.d.ts': VITE_CLIENT,
    'vite-client.d.cts': VITE_CLIENT,
    // TypeScript wants to resolve even an import that is only there for its side effect.
    'stylesheet.d.ts': 'export {};\n',
    'stylesheet.d.cts': 'export {};\n',
  };
}
