import { dataOf, isFile, isScalar, isText } from '../../tree/data.js';
import type { Raw } from '../../tree/node.js';

/** A file that the application holds. It is the value of a file field in a form with `settings.files`. */
export interface StoredFile {
  readonly id: string;
  readonly name: string;
  /** In bytes. */
  readonly size?: number;
  readonly type?: string;
}

export interface StoreOptions {
  readonly path: string;
  /** Aborted when the file is no longer wanted. */
  readonly signal: AbortSignal;
  /** Takes the share that is done, from 0 to 1, or the bytes that are done and their total. */
  readonly progress: (done: number, total?: number) => void;
  /** What `parse` was given. */
  readonly context: unknown;
}

export interface FileStore {
  /** Runs in a browser when a file is chosen, and in `parse` when one is posted and passes its rules. */
  store(file: File, options: StoreOptions): Promise<StoredFile>;
  /** `parse` believes a posted id only if this, or the initial values, has it. */
  find?(id: string, options: { readonly context: unknown }): Promise<StoredFile | null | undefined>;
}

/** Takes the members of a stored file, and no others. */
export function toStoredFile(given: unknown): StoredFile | undefined {
  const { id, name, size, type } = dataOf(given);
  if (!isScalar(id) || id === '' || isFile(given)) return undefined;
  return {
    id: String(id),
    name: isText(name) ? name : String(id),
    ...(typeof size === 'number' && { size }),
    ...(isText(type) && { type }),
  };
}

/** A control holds a stored file as JSON. Any other text is an id alone. */
export function readStoredFile(text: string): StoredFile | undefined {
  try {
    return toStoredFile(JSON.parse(text)) ?? toStoredFile({ id: text });
  } catch {
    return toStoredFile({ id: text });
  }
}

export function storedFilesIn(raw: Raw): StoredFile[] {
  return raw.filter(isText).flatMap((text) => readStoredFile(text) ?? []);
}

/** What there is to say of one entry of an answer, whether it is stored or not. */
export function factsOf(entry: Raw[number]): File | StoredFile {
  return isText(entry) ? (readStoredFile(entry) ?? { id: entry, name: entry }) : entry;
}
