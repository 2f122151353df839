// Which file an import in a form means. Node, the bundler and the preview's server all go by this.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

export function isTypeScript(file: string): boolean {
  return /\.m?ts$/i.test(file);
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** A TypeScript project writes `./x.js` or `./x` for x.ts. A file with the very name comes first. */
export function candidatesFor(path: string): string[] {
  if (/\.m?js$/.test(path)) return [path, path.replace(/js$/, 'ts')];
  return [path, `${path}.ts`, `${path}.js`, join(path, 'index.ts'), join(path, 'index.js')];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findSource(path: string): string | undefined {
  return candidatesFor(path).find(isFile);
}

export function isOwnPackage(specifier: string): boolean {
  return /^formique(\/|$)/.test(specifier);
}

/** The package.json of the package that is running. It serves a form in a folder where none is installed. */
export function ownManifest(): string {
  return createRequire(import.meta.url).resolve('formique/package.json');
}
