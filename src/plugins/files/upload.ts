import type { Field } from '../../fields/field.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import type { Shelf, Upload } from './shelf.js';

/** Stores a file of a field's answer, and then puts the stored file in its place. */
export function startUpload(shelf: Shelf, mounted: MountedForm, field: Field, file: File): void {
  const { model } = mounted;
  const uploads = shelf.uploads.get(field) ?? new Map<File, Upload>();
  if (uploads.has(file) && !uploads.get(file)?.hasFailed) return;
  const controller = new AbortController();
  const { signal } = controller;

  function progress(done: number, total = 1): void {
    upload.share = Math.min(1, done / total) || 0;
    if (!signal.aborted) model.redraw(field);
  }

  function conclude(text: string | undefined): void {
    if (signal.aborted) return;
    if (text) {
      uploads.delete(file);
      const refusal = shelf.refusals.get(field);
      const entries = field.props.rules.multiple ? field.raw.map((entry) => (entry === file ? text : entry)) : [text];
      model.give(field, [...new Set(entries)]);
      // The files that were refused beside this one are still missing.
      if (refusal) shelf.refusals.set(field, refusal);
      mounted.announce(model.form.say('uploadDone', { name: file.name }));
    } else {
      upload.hasFailed = true;
      model.redraw(field);
      model.setError(field, shelf.objectionTo(field));
      mounted.announce(shelf.failureOf(field, file));
    }
  }

  const upload: Upload = { controller };
  shelf.uploads.set(field, uploads.set(file, upload));
  model.redraw(field);
  upload.ended = new Promise((resolve) => {
    // A store may ignore the signal, and nobody is to wait for it then.
    signal.addEventListener('abort', resolve);
    void shelf.store(field, file, { signal, progress }).then(conclude).then(resolve);
  });
}
