// Takes what a person types into the model. One listener of each kind on the form serves all its fields.
import { type Field, textOf } from '../fields/field.js';
import { valueOf, valuesOf } from '../model/values.js';
import { watchEdits } from './edits.js';
import { untickExcluded } from './exclusive.js';
import type { Feedback } from './feedback.js';
import type { MountedForm } from './mounted-form.js';
import { listenToNumbers } from './number-typing.js';
import { speakResults } from './results.js';

function describeChange({ model }: MountedForm, field: Field): unknown {
  return {
    path: field.path,
    value: valueOf(field, model.form.locale),
    text: textOf(field),
    // Few listeners want all the values, and a long form takes time to gather them.
    get values() {
      return valuesOf(model);
    },
  };
}

export function listenToTyping(mounted: MountedForm, feedback: Feedback): void {
  const { model, lifetime } = mounted;

  function onEdit(target: EventTarget | null): void {
    const field = mounted.fieldAt(target);
    if (!field || field === mounted.composing) return;
    // A field that has an error is checked again by the flush.
    const hadError = model.errors.has(field);
    untickExcluded(mounted, field);
    const isNew = mounted.takeEdit(field);
    if (isNew && !hadError) feedback.afterTyping(field);
  }

  function endComposing({ target }: Event): void {
    mounted.composing = undefined;
    onEdit(target);
  }

  watchEdits(mounted, onEdit);
  listenToNumbers(mounted);
  mounted.on('compositionstart', ({ target }) => {
    mounted.composing = mounted.fieldAt(target);
  });
  mounted.on('compositionend', endComposing);
  mounted.on('focusout', endComposing);
  lifetime.listen(mounted.document.defaultView, 'pageshow', () => {
    mounted.readAll();
    // Chromium puts the answers back after the event.
    lifetime.later(() => mounted.readAll());
  });
}

export function reportChanges(mounted: MountedForm): void {
  speakResults(mounted);
  mounted.afterPaint(({ answered }) => {
    for (const field of answered) mounted.emit('change', () => describeChange(mounted, field));
  });
}
