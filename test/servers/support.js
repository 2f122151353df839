import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { listen } from '../support/browser.js';
import { writeModules } from '../support/docs.js';

// This folder has a package.json of its own, so the package's name is looked up from the root.
export const Formique = createRequire(resolve('package.json'))('formique');

/** Writes the docs' code where it finds this folder's packages, and gives a function that imports one file of it. */
export function recipesIn(folder) {
  const pathOf = writeModules(folder);
  const link = join(pathOf.root, 'node_modules');
  if (!existsSync(link)) symlinkSync(resolve('test/servers/node_modules'), link, 'junction');
  return (name, { swap } = {}) => {
    const path = pathOf(name, 'server.md');
    if (!swap) return import(path);
    const copy = join(dirname(path), `${swap.to}-${basename(path)}`);
    writeFileSync(copy, readFileSync(path, 'utf8').replace(`from '${swap.from}'`, `from '${swap.to}'`));
    return import(copy);
  };
}

/** Serves a Node handler until the test ends, and gives a function that sends it a request. */
export async function clientOf(handler) {
  const { origin, close } = await listen(handler);
  onTestFinished(close);
  const send = (options, path = '/') => fetch(origin + path, { redirect: 'manual', ...options });
  return Object.assign(send, { origin });
}

export const ANSWERS = {
  email: 'a@b.c',
  '_formique.rows.skills': '2',
  'skills[0]': 'Sums',
  'skills[1]': 'Looms',
  '_formique.rows.guests': '2',
  'guests[0].name': 'José',
  'guests[0].age': '36',
  'guests[1].name': 'Bo',
  'guests[1].age': '',
};

export const VALUES = {
  email: 'a@b.c',
  skills: ['Sums', 'Looms'],
  guests: [{ name: 'José', age: 36 }, { name: 'Bo' }],
};

export const PHOTO = new File([new Uint8Array([0xff, 0xd8, 0])], 'é.jpg', { type: 'image/jpeg' });

export async function describeFile(file) {
  return { name: file.name, type: file.type, bytes: [...new Uint8Array(await file.arrayBuffer())] };
}

export const urlencoded = (answers) => new URLSearchParams(answers);

export function multipart(answers) {
  const data = new FormData();
  for (const [name, value] of Object.entries(answers)) data.append(name, value);
  return data;
}
