import { readFileSync } from 'node:fs';

const { devDependencies } = JSON.parse(readFileSync('test/servers/package.json', 'utf8'));
const PACKAGES = Object.keys(devDependencies).map((name) => name.replace('@types/', ''));

/** Whether a block of docs/server.md imports a package that only this folder installs, or has the types of. */
export const needsServerPackage = ({ page, code }) =>
  page === 'docs/server.md' && PACKAGES.some((name) => code.includes(`from '${name}'`));
