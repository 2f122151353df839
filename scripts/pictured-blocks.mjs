// Which code of docs/fields.md each of its pictures shows.
import { readFileSync } from 'node:fs';

const PICTURE_AND_NEXT_BLOCK = /<img src="pictures\/([\w-]+)\.png"(?=.*?^```ts\n(.*?)^```)/gms;

/** A picture shows the first block below it, so two pictures may share a block. */
export function picturedBlocks() {
  const page = readFileSync('docs/fields.md', 'utf8');
  return [...page.matchAll(PICTURE_AND_NEXT_BLOCK)].map(([, name, code]) => ({ name, code }));
}
