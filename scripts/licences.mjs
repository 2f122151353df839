// Finds the libraries that have code in a bundle, and gives the whole licence text of each.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Texts that no installed package supplies, each copied from its project. A scoped name has "+" for its "/". */
const TEXTS_FOLDER = 'scripts/licence-texts';

/** Code that a library's authors say they took from another, of which no bundler leaves a trace. */
const BORROWED = {
  '@cfworker/json-schema': ['ajv', 'punycode.js', 'regex-weburl'],
  '@oxc-project/runtime': ['@babel/runtime'],
  entities: ['he'],
  rolldown: ['esbuild'],
};

const LICENCE_FILE = /^(licen[cs]e|copying|notice|third.?party)/i;
/** The comment with which esbuild or Rolldown starts each module of a bundle. */
const MODULE_COMMENT = /^\s*\/\/(?:#region)? ?(\S*node_modules\/\S+|\\0\S+)$/gm;

const read = (path) => readFileSync(path, 'utf8');
const unique = (items) => [...new Set(items)];
const nameAt = (folder) => folder.split('node_modules/').pop();

/** The folder of the installed package that a path leads into, if it leads into one. */
const folderOf = (path) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/'))?.[0];

/** Rolldown's helpers have paths that start with a null, such as "\0@oxc-project+runtime@1.0.0/typeof.js". */
const helperNameOf = (path) => /^(?:\0|\\0)(@?[^@/]+)/.exec(path)?.[1].replace('+', '/');

function libraryNameOf(path) {
  const folder = folderOf(path);
  return helperNameOf(path) ?? (folder && nameAt(folder));
}

/** The libraries that were bundled into a file before it was published, by its comments and its source map. */
function bundledInto(file) {
  const commented = [...read(file).matchAll(MODULE_COMMENT)].map(([, path]) => path);
  const mapped = existsSync(`${file}.map`) ? JSON.parse(read(`${file}.map`)).sources : [];
  return [...commented, ...mapped].flatMap((path) => libraryNameOf(path) ?? []);
}

const withBorrowed = (names) => unique(names.flatMap((name) => [name, ...withBorrowed(BORROWED[name] ?? [])]));

function keptText(name) {
  const path = `${TEXTS_FOLDER}/${name.replace('/', '+')}.txt`;
  if (!existsSync(path))
    throw new Error(`${name} is bundled without its whole licence text. Copy that from its project to ${path}.`);
  return read(path);
}

function installedText(folder, name) {
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && LICENCE_FILE.test(entry.name),
  );
  const text = files.map((file) => read(`${folder}/${file.name}`).trim()).join('\n\n');
  // A file that only names a licence, or links to one, lacks the disclaimer that ends the text itself.
  return /warrant/i.test(text) ? text : keptText(name);
}

const notice = (heading, text) => `${heading}\n\n${text.trim()}\n`;

/** The notice of an installed library, and those of the libraries inside the files of it that are bundled. */
function noticesOf(folder, files) {
  const { name, version, license } = JSON.parse(read(`${folder}/package.json`));
  const inside = withBorrowed([name, ...files.flatMap(bundledInto)]).filter((other) => other !== name);
  return [
    notice(`${name} ${version} (${license})`, installedText(folder, name)),
    ...inside.map((other) => notice(`${other}, inside ${name}`, keptText(other))),
  ];
}

const modulesIn = (chunks) => unique(chunks.flatMap(({ moduleIds = [] }) => moduleIds));
const foldersOf = (modules) => unique(modules.flatMap((id) => folderOf(id) ?? []));

/** The comment that names the libraries in a chunk, or nothing if it has none. */
export function librariesComment(chunk) {
  const names = unique(foldersOf(modulesIn([chunk])).map(nameAt));
  return names.length ? `/*! Includes ${names.join(', ')}. See THIRD-PARTY-LICENSES.txt. */` : '';
}

/** The text of THIRD-PARTY-LICENSES.txt. It throws for a library whose whole text is not to be had. */
export function licenceNotices(chunks) {
  const modules = modulesIn(chunks).sort();
  const filesIn = (folder) => modules.filter((id) => folderOf(id) === folder);
  const helpers = withBorrowed(modules.flatMap((id) => helperNameOf(id) ?? []));
  const notices = [
    ...foldersOf(modules).flatMap((folder) => noticesOf(folder, filesIn(folder))),
    ...helpers.map((name) => notice(`${name}, in the helpers that the bundler adds`, keptText(name))),
  ];
  return unique(notices).join(`\n${'-'.repeat(80)}\n\n`);
}
