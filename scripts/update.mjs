// Brings built files up to date in a way that is safe while a server reads them.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withLock } from './lock.mjs';

/**
 * @typedef {object} Target
 * @property {string} name
 * @property {string} title What the line of progress calls it.
 * @property {string[]} inputs The files and folders that it is made from.
 * @property {string} folder Where its files go.
 * @property {(path: string) => boolean} [owns] Which files in the folder are its own, if not all of them.
 * @property {() => Promise<Record<string, string | Uint8Array>>} make Gives each file's content, by its path in the folder.
 */

function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

const outputsOf = ({ folder, owns = () => true }) => filesAt(folder).filter(owns);

function hashOf(paths) {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(`\0${path}\0`).update(readFileSync(path));
  return hash.digest('hex');
}

const holds = (path, content) => existsSync(path) && readFileSync(path).equals(Buffer.from(content));

/** A rename swaps the whole file at once, so a reader never finds it missing or half written. */
function replaceFiles(target, files) {
  const draft = `build/${target.name}.draft`;
  const outdated = new Set(outputsOf(target));
  for (const [name, content] of Object.entries(files)) {
    const path = join(target.folder, name);
    outdated.delete(path);
    if (holds(path, content)) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, content);
    renameSync(draft, path);
  }
  for (const path of outdated) rmSync(path);
}

/**
 * Makes a target, unless its inputs and its files are as the last build left them.
 * @param {Target} target
 */
export const update = (target, { always = false } = {}) =>
  withLock(target.name, async () => {
    const stampPath = `build/${target.name}.stamp`;
    const inputsHash = hashOf(target.inputs.flatMap(filesAt));
    const stamp = () => `${inputsHash} ${hashOf(outputsOf(target))}`;
    if (!always && holds(stampPath, stamp())) {
      console.log(`Up to date: ${target.title}`);
      return;
    }
    console.log(`Building ${target.title}`);
    replaceFiles(target, await target.make());
    writeFileSync(stampPath, stamp());
  });
