import { type Field, isActive } from '../../fields/field.js';
import type { Model } from '../../model/model.js';
import { accept } from '../../rules/accept.js';
import type { FileFacts } from '../../rules/file-facts.js';
import { maxsize } from '../../rules/maxsize.js';
import { isFile } from '../../tree/data.js';
import { reasonOf } from '../../tree/error.js';
import { type FileStore, type StoredFile, storedFilesIn, type StoreOptions, toStoredFile } from './stored-file.js';
import { storedFileType } from './type.js';

/** A file that is on its way to the store, or did not get there. */
export interface Upload {
  readonly controller: AbortController;
  /** Resolves when it is stored, has failed or is called off. */
  ended?: Promise<unknown>;
  /** From 0 to 1, once the store has said. */
  share?: number;
  hasFailed?: boolean;
}

/** What one filling-in knows about its files, beside the answers. */
export class Shelf {
  /** The files of the initial values, by id. */
  readonly initial = new Map<string, StoredFile>();
  /** Why some of the files that were last given to a field are not in its answer. */
  readonly refusals = new Map<Field, string>();
  readonly uploads = new Map<Field, Map<File, Upload>>();
  /** A submit that has waited for uploads goes on only if there has been no other since, and no reset. */
  lastSubmit: Event | undefined;

  constructor(
    readonly model: Model,
    readonly files: FileStore | undefined,
  ) {}

  /** The answers have come from the application, so the files in them are real. */
  noteInitial(): void {
    const answers = this.model.fields().flatMap(({ type, raw }) => (type === storedFileType ? raw : []));
    for (const file of storedFilesIn(answers)) this.initial.set(file.id, file);
  }

  /** The message for a file of the wrong type or size. */
  refusalOf(field: Field, file: FileFacts): string | undefined {
    const { accept: types = '', maxsize: bytes = Infinity } = field.props.rules;
    const fault = accept.check?.(file, types, field) ?? maxsize.check?.(file, bytes, field);
    return fault && this.refusal(field, file, this.model.form.say(fault.phrase, fault.details, field.props));
  }

  refusal(field: Field, { name }: FileFacts, reason: string): string {
    return this.model.form.say('fileRefused', { name, reason }, field.props);
  }

  /** The message for a field that would have more files than it may. */
  surplusIn(field: Field, count: number): string | undefined {
    const { say, limits } = this.model.form;
    if (count > 1 && !field.props.rules.multiple) return say('multiple', {}, field.props);
    const isOverLimit = field.type === storedFileType && count > limits.files;
    return isOverLimit ? say('fileCount', { count: limits.files }, field.props) : undefined;
  }

  failureOf(field: Field, { name }: FileFacts): string {
    return this.model.form.say('uploadFailed', { name }, field.props);
  }

  /** A file that is neither stored nor on its way keeps the form from being sent. */
  objectionTo(field: Field): string | undefined {
    if (field.type !== storedFileType) return this.refusals.get(field);
    const uploads = this.uploads.get(field);
    const failed = field.raw.filter(isFile).filter((file) => !uploads?.has(file) || uploads.get(file)?.hasFailed);
    const messages = [this.refusals.get(field), ...failed.map((file) => this.failureOf(field, file))];
    return messages.filter(Boolean).join('. ') || undefined;
  }

  /** The uploads that a verdict has to wait for. */
  pending(): Promise<unknown> | undefined {
    const uploads = [...this.uploads].flatMap(([field, ofField]) => (isActive(field) ? [...ofField.values()] : []));
    const running = uploads.flatMap(({ hasFailed, ended }) => (ended && !hasFailed ? [ended] : []));
    return running.length ? Promise.race(running) : undefined;
  }

  /** Calls off a field's uploads, apart from those of the entries that stay. */
  abort(field: Field, staying: Field['raw'] = []): void {
    const uploads = this.uploads.get(field);
    for (const [file, { controller }] of uploads ?? []) {
      if (staying.includes(file)) continue;
      uploads?.delete(file);
      controller.abort();
    }
    if (!uploads?.size) this.uploads.delete(field);
  }

  /** Gives the text that stands for the stored file, or nothing if the store has failed. */
  async store(
    field: Field,
    file: File,
    options: Pick<StoreOptions, 'signal' | 'progress'>,
  ): Promise<string | undefined> {
    const { form, occasion } = this.model;
    try {
      const stored = toStoredFile(
        await this.files?.store(file, { ...options, path: field.path, context: occasion.context }),
      );
      if (!stored) throw new TypeError('it gave no id. Have it return { id, name, size, type }');
      return JSON.stringify(stored);
    } catch (error) {
      const { place } = field.node;
      if (!options.signal.aborted)
        form.warn('store-failed', place, `files.store failed for "${place}": ${reasonOf(error)}`);
      return undefined;
    }
  }
}
