import { readdirSync, readFileSync } from 'node:fs';

/** The folders of the libraries that have code in these chunks. */
function librariesIn(chunks) {
  const ids = chunks.flatMap(({ moduleIds = [] }) => moduleIds);
  const folders = ids.flatMap(
    (id) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0] ?? [],
  );
  return [...new Set(folders)];
}

/** The comment that names the libraries in a chunk, or nothing if it has none. */
export function librariesComment(chunk) {
  const names = new Set(librariesIn([chunk]).map((folder) => folder.split('node_modules/').pop()));
  return names.size ? `/*! Includes ${[...names].join(', ')}. See THIRD-PARTY-LICENSES.txt. */` : '';
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file
    ? readFileSync(`${folder}/${file}`, 'utf8')
    : `Licensed under ${license} by ${author?.name ?? author}.`;
  return `${name} ${version} (${license})\n\n${text.trim()}\n`;
}

/** The text of THIRD-PARTY-LICENSES.txt. */
export const licenceNotices = (chunks) =>
  [...new Set(librariesIn(chunks).sort().map(noticeOf))].join(`\n${'-'.repeat(80)}\n\n`);
