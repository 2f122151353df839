import { readFileSync } from 'node:fs';

const PACKAGES = Object.keys(JSON.parse(readFileSync('test/servers/package.json', 'utf8')).devDependencies);

/** Whether a block of docs/server.md imports a package that only this folder installs. */
export const needsServerPackage = ({ page, code }) =>
  page === 'docs/server.md' && PACKAGES.some((name) => code.includes(`from '${name}'`));
