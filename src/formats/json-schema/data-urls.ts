import { isFile, isList } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';

/** RJSF's form of a data URL, which also has the name of the file. */
const DATA_URL = /^data:([^;,]*)(?:;name=([^;,]*))?;base64,(.*)$/;

async function toDataUrl(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // `btoa` takes a text with one character for each byte, so each byte is widened to a UTF-16 code unit.
  const content = btoa(new TextDecoder('utf-16le').decode(new Uint16Array(bytes)));
  return `data:${file.type || 'application/octet-stream'};name=${encodeURIComponent(file.name)};base64,${content}`;
}

function fromDataUrl(url: string): File | undefined {
  const [, type, name = 'file', content] = DATA_URL.exec(url) ?? [];
  if (content === undefined) return undefined;
  try {
    const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
    return new File([bytes], decodeURIComponent(name), { type });
  } catch {
    // Its content or its name is not properly encoded.
    return undefined;
  }
}

/**
 * The data URLs of the files in one imported form. A converter has to answer at once, but a file can only be read
 * asynchronously. So validation reads each file into this store, and until then the values hold the file itself.
 */
export class DataUrls {
  readonly #urls = new WeakMap<File, string>();

  readonly converter: Converter = {
    toField: (value) => this.#load(value),
    toValue: (value) => this.urlOf(value),
  };

  async read(file: File): Promise<void> {
    this.#urls.set(file, await toDataUrl(file));
  }

  /** The URL of a file that has been read, or those of a list of files. Anything else stays as it is. */
  urlOf(value: unknown): unknown {
    if (isList(value)) return value.map((item) => this.urlOf(item));
    return isFile(value) ? (this.#urls.get(value) ?? value) : value;
  }

  /** Makes files of the URLs in given data and stores the URLs, so that untouched data comes back as it was. */
  #load(value: unknown): unknown {
    if (isList(value)) return value.map((item) => this.#load(item));
    if (typeof value !== 'string') return value;
    const file = fromDataUrl(value);
    if (file) this.#urls.set(file, value);
    return file ?? value;
  }
}
