// Translations between JSON values and what a control can hold.
import { isFile, isList } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Any value in a text box: JSON where the text is JSON, and else the text. */
export const ANY_JSON: Converter = {
  toField: (value) =>
    value === null || (typeof value === 'string' && parsed(value) === value && !/[\r\n]/.test(value))
      ? value
      : JSON.stringify(value),
  toValue: (text) => (typeof text === 'string' ? parsed(text) : text),
};

/** RFC 3339 needs a zone and the controls have none. UTC is the one on which a browser and a server agree. */
function inUtc(date: string, start: number): Converter {
  return {
    toField(value) {
      const time = typeof value === 'string' && /(z|[+-]\d\d:\d\d)$/i.test(value) ? Date.parse(date + value) : NaN;
      return isNaN(time) ? value : new Date(time).toISOString().slice(start, -1).replace('.000', '');
    },
    toValue: (text) =>
      typeof text === 'string' ? `${text.replace(' ', 'T').replace(/(^|T)\d\d:\d\d$/, '$&:00')}Z` : text,
  };
}

export const DATE_TIME = inUtc('', 0);
export const TIME = inUtc('2000-01-01T', 11);

const dataUrls = new WeakMap<File, string>();

/** Reading a file takes time, so it happens in the check. Until then the values hold the file itself. */
export async function readAsDataUrl(file: File): Promise<void> {
  let binary = '';
  for (const byte of new Uint8Array(await file.arrayBuffer())) binary += String.fromCharCode(byte);
  dataUrls.set(
    file,
    `data:${file.type || 'application/octet-stream'};name=${encodeURIComponent(file.name)};base64,${btoa(binary)}`,
  );
}

export function dataUrlOf(value: unknown): unknown {
  return isList(value) ? value.map(dataUrlOf) : isFile(value) ? (dataUrls.get(value) ?? value) : value;
}

function fileOf(value: unknown): unknown {
  if (isList(value)) return value.map(fileOf);
  const [, type, name = 'file', content] =
    typeof value === 'string' ? (/^data:([^;,]*)(?:;name=([^;,]*))?;base64,(.*)$/.exec(value) ?? []) : [];
  try {
    const file = new File(
      [Uint8Array.from(atob(content ?? '!'), (character) => character.charCodeAt(0))],
      decodeURIComponent(name),
      { type },
    );
    dataUrls.set(file, value as string);
    return file;
  } catch {
    return value;
  }
}

export const DATA_URL: Converter = { toField: fileOf, toValue: dataUrlOf };

/** For options that are objects, or that no text tells apart. The control holds their position. */
export function byPosition(values: readonly unknown[]): Converter {
  const texts = values.map((value) => JSON.stringify(value));
  return {
    toField: (value) => (texts.includes(JSON.stringify(value)) ? `#${texts.indexOf(JSON.stringify(value))}` : value),
    toValue: (position) => (typeof position === 'string' ? values[Number(position.slice(1))] : undefined),
  };
}
