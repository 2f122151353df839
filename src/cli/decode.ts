import { isUtf8 } from 'node:buffer';
import { pathToFileURL } from 'node:url';
import { createTextFileResource } from 'cspell-io';
import { syntaxError } from '../formats/json-text.js';

/** Source text in UTF-16 has a zero byte for each of its ASCII characters, and in UTF-8 it has none. */
export function hasWideCharacters(bytes: Uint8Array): boolean {
  return bytes.includes(0);
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. */
export function decode(file: string, bytes: Uint8Array<ArrayBuffer>): string {
  const text = createTextFileResource({ url: pathToFileURL(file), content: bytes }).getText();
  if (isUtf8(bytes) || hasWideCharacters(bytes)) return text;
  // Going on would put U+FFFD in the form wherever the file has an accented letter.
  throw syntaxError(text, text.indexOf('\uFFFD'), 'this is neither UTF-8 nor UTF-16. Save the file as UTF-8.');
}
