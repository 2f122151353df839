import { type Field, isActive } from '../../fields/field.js';
import { file as plainFileType } from '../../fields/file.js';
import type { BrowserHooks } from '../../runtime/browser-plugin.js';
import { writeControls } from '../../runtime/controls.js';
import { all, closestTo, first, holdBack, invoke } from '../../runtime/dom.js';
import type { ControlKeeper, MountedForm, Painted } from '../../runtime/mounted-form.js';
import { closesDialog, skipsChecks } from '../../runtime/submitters.js';
import { isFile, isText, sameItems } from '../../tree/data.js';
import type { Raw } from '../../tree/node.js';
import { listenToDrops } from './drops.js';
import { DISCARD, RETRY } from './markup.js';
import type { Shelf } from './shelf.js';
import { factsOf } from './stored-file.js';
import { storedFileType } from './type.js';
import { startUpload } from './upload.js';

function isSameFile(entry: Raw[number], file: File): boolean {
  return (
    isFile(entry) && entry.name === file.name && entry.size === file.size && entry.lastModified === file.lastModified
  );
}

/** Runs the file fields of a mounted form. The model has the list, and a control only brings new files to it. */
export class LiveFiles implements BrowserHooks, ControlKeeper {
  /** What each control held when it was last read or written. */
  readonly #seen = new WeakMap<HTMLInputElement, readonly File[]>();
  /** The fields that have refused a file since the last submit. */
  readonly #justRefused = new Set<Field>();

  constructor(
    readonly shelf: Shelf,
    readonly mounted: MountedForm,
  ) {
    mounted.keepers.set(plainFileType, this).set(storedFileType, this);
    mounted.on('click', (event) => this.#onClick(event));
    mounted.on('submit', (event) => this.#holdUncheckedSubmit(event), 'capture');
    listenToDrops(mounted, (field, files) => {
      this.#choose(field, files);
      mounted.flush();
      // The page's own listeners hear of a drop as they do of a choice.
      const { Event } = mounted.document.defaultView ?? globalThis;
      for (const type of ['input', 'change']) this.#inputOf(field)?.dispatchEvent(new Event(type, { bubbles: true }));
    });
    mounted.lifetime.onEnd(() => {
      for (const field of shelf.uploads.keys()) shelf.abort(field);
    });
  }

  started(): void {
    this.#storeNewFiles(this.mounted.model.fields());
  }

  painted({ answered }: Painted): void {
    this.#storeNewFiles(answered);
  }

  /** A refused file is no part of the answer. Unless it was one of several, it holds the form back once. */
  submitting(): void {
    for (const field of this.shelf.refusals.keys()) {
      const hasOthers = field.props.rules.multiple && field.raw.length;
      if (hasOthers || !this.#justRefused.has(field)) this.shelf.refusals.delete(field);
    }
    this.#justRefused.clear();
  }

  read(field: Field): void {
    const input = this.#inputOf(field);
    const files = [...(input?.files ?? [])];
    if (!input || sameItems(files, this.#seen.get(input) ?? [])) return;
    this.#seen.set(input, files);
    // Some browsers empty the control when its picker is cancelled.
    if (files.length && !field.props.rules.readonly) this.#choose(field, files);
    this.mounted.refill(field);
  }

  /** A native post carries what the control holds: the listed files, or none where they are stored. */
  write(field: Field): void {
    const input = this.#inputOf(field);
    if (!input) return;
    if (field.type === storedFileType) input.value = '';
    else writeControls(field, [input]);
    this.#seen.set(input, [...(input.files ?? [])]);
  }

  #inputOf(field: Field): HTMLInputElement | null {
    const root = this.mounted.painter.rootOf(field);
    return root ? first<HTMLInputElement>(root, 'input[type=file]') : null;
  }

  /** Files also come from `setValues`, and from a control that was used before the script came. */
  #storeNewFiles(fields: Iterable<Field>): void {
    for (const field of fields) {
      if (field.type !== storedFileType) continue;
      const files = field.raw.filter(isFile).filter((file) => !this.shelf.uploads.get(field)?.has(file));
      if (files.length) this.#choose(field, files);
    }
  }

  /** Adds the good files to a field that takes several, and has one replace the file of any other. */
  #choose(field: Field, files: readonly File[]): void {
    const { shelf, mounted } = this;
    const { model } = mounted;
    const { multiple } = field.props.rules;
    const earlier = field.raw.filter((entry) => !files.some((file) => isSameFile(entry, file)));
    const added: File[] = [];
    const refusals: string[] = [];
    for (const file of files) {
      const surplus = shelf.surplusIn(field, multiple ? earlier.length + added.length + 1 : files.length);
      const refusal = surplus ? shelf.refusal(field, file, surplus) : shelf.refusalOf(field, file);
      if (refusal) refusals.push(refusal);
      else added.push(file);
    }
    // A stored file stays until the one that replaces it is stored too.
    const staying = multiple || !added.length ? earlier : earlier.filter(isText);
    model.give(field, [...staying, ...added]);
    mounted.refill(field);
    if (field.type === storedFileType) for (const file of added) startUpload(shelf, mounted, field, file);
    const phrase = shelf.files ? 'uploadRunning' : 'fileAdded';
    const news = added.map(({ name }) => model.form.say(phrase, { name }));
    mounted.announce([...refusals, ...news].join('. '));
    if (!refusals.length) return this.#clearRefusal(field);
    shelf.refusals.set(field, refusals.join('. '));
    this.#justRefused.add(field);
    model.setError(field, shelf.objectionTo(field));
  }

  #clearRefusal(field: Field): void {
    if (this.shelf.refusals.delete(field)) this.mounted.model.setError(field, this.shelf.objectionTo(field));
  }

  #onClick(event: MouseEvent): void {
    const { mounted, shelf } = this;
    const { model } = mounted;
    const button = closestTo(event, '[data-key=files] button');
    const field = mounted.fieldAt(button);
    const root = field && mounted.painter.rootOf(field);
    if (!button || !root) return;
    const items = (): HTMLElement[] => all(root, '[data-key=files] > li');
    const index = items().findIndex((item) => item.contains(button));
    const entry = field.raw[index];
    if (!entry) return;
    const isRetry = button.dataset.key === RETRY && isFile(entry);
    if (isRetry) {
      startUpload(shelf, mounted, field, entry);
      model.setError(field, shelf.objectionTo(field));
    } else {
      // A send that was waiting for this file must not leave without it.
      shelf.lastSubmit = undefined;
      mounted.callOffSubmit?.();
      model.give(field, field.raw.toSpliced(index, 1));
    }
    mounted.flush();
    // After a removal, the control is a safer place than another file's Remove button.
    const item = isRetry && items()[index];
    const next = item ? first(item, `[data-key=${DISCARD}]`) : this.#inputOf(field);
    next?.focus();
    mounted.announce(model.form.say(isRetry ? 'uploadRunning' : 'fileRemoved', { name: factsOf(entry).name }));
  }

  /** A submit that checks nothing would leave without the files that are not stored yet. */
  #holdUncheckedSubmit(event: SubmitEvent): void {
    const { shelf, mounted } = this;
    const { model, form, lifetime } = mounted;
    const submitter = event.submitter ?? null;
    const isUnchecked = skipsChecks(submitter) ? !closesDialog(form, submitter) : model.root.node.attributes.novalidate;
    const unfinished = (): Field | undefined => [...shelf.uploads.keys()].find(isActive);
    shelf.lastSubmit = event;
    if (!isUnchecked || !unfinished()) return;
    holdBack(event);
    const goOn = (): void => {
      if (shelf.lastSubmit !== event) return;
      const failed = unfinished();
      if (!failed) return invoke(form, 'requestSubmit', submitter?.isConnected ? submitter : undefined);
      mounted.status.show('failed', model.form.say('failed'));
      mounted.focus(failed);
    };
    // A browser ignores requestSubmit() until the first event is over.
    void Promise.resolve(model.pending()).then(() => lifetime.later(goOn));
  }
}
