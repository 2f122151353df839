import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** Whether an import is left for the user's project to supply. Every other library is bundled. */
export const isExternal = (id) => isBuiltin(id) || Object.hasOwn(manifest.peerDependencies, id.split('/')[0]);
