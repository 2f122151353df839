// Which answers a review, a description, a page to read and an export list, and what they call them.
import { type Field, isActive, isSwitchedOff, plainChild } from '../fields/field.js';
import { FormiqueError } from '../tree/error.js';
import { nameOf } from '../tree/labels.js';
import { walk } from '../tree/node.js';
import { type Answers, asStored } from './record.js';
import { isBlank } from './values.js';
import { answerInWords, isPassword } from './words.js';

/** The fields that hold an answer or a result, apart from those that `skips` picks or that stand in one of those. */
export function answeredFields(container: Field, skips: (field: Field) => unknown = isSwitchedOff): Field[] {
  const fields: Field[] = [];
  walk(container, (field) => {
    if (skips(field)) return false;
    if (field.type.shape && !field.children) fields.push(field);
    return true;
  });
  return fields;
}

/** A disabled field is not sent, so it is listed only where a record has an answer for it. */
export function readableFields({ model, stored }: Answers): Field[] {
  const isInRecord = (field: Field): boolean => !!stored && (!isBlank(field) || stored.get(field) !== undefined);
  return answeredFields(model.root, ({ props, type }) => props.hidden || isPassword(type)).filter(
    (field) => isActive(field) || isInRecord(field),
  );
}

/** Those that a person sees. */
export function shownFields(answers: Answers): Field[] {
  return readableFields(answers).filter(({ type }) => !type.isUnseen);
}

/** It throws where only the id of an option could be given, which would pass for its label. */
export function wordsOf(field: Field, answers: Answers): string {
  if (field.props.pending === 'failed' && field.raw.length) {
    const problem = `The options of "${field.path}" could not be loaded, so its answer has no words.`;
    throw new FormiqueError('options-failed', `${problem} The form's warnings say why.`);
  }
  return answerInWords(asStored(field, answers), answers.model.form);
}

/** The row whose name a field goes by. The control of a row of plain values has only its list's label. */
export function namingRow({ parent, props, children }: Field): Field | undefined {
  return !children && parent && plainChild(parent) && props.label === parent.parent?.props.label ? parent : undefined;
}

export function entryName(field: Field): string {
  return nameOf((namingRow(field) ?? field).props, field.locale);
}
