// How choices and typed text become the answer of a searchable select.
import { findOption, optionLabel } from '../../fields/choices.js';
import { withoutExcluded } from '../../fields/exclusive.js';
import type { Field } from '../../fields/field.js';
import type { Model } from '../../model/model.js';
import { valuesSource } from '../../model/source.js';
import { isText } from '../../tree/data.js';
import type { Option, Raw } from '../../tree/node.js';
import { optionsNamed } from './filter.js';

export function isMultiple(field: Field): boolean {
  return field.type.shape === 'choices';
}

/** What the text box shows while nobody types in it. Several answers are in it only when they are read-only. */
export function restingText(field: Field): string {
  const { raw, props } = field;
  const shown = isMultiple(field) && !props.rules.readonly ? [] : raw.filter(isText);
  return shown.map((text) => optionLabel(props, text).trimEnd()).join(', ');
}

/** The option that a text names. Where it names several, none is guessed, but one that is the answer already stays. */
export function optionMeant({ raw }: Field, results: readonly Option[], query: string): Option | undefined {
  const named = optionsNamed(results, query);
  return named.length === 1 ? named[0] : named.find(({ text }) => raw.includes(text));
}

function answerWith(field: Field, text: string): Raw {
  const kept = isMultiple(field) ? field.raw : [];
  return !text || kept.includes(text) ? kept : [...kept, text];
}

export function giveOption(model: Model, field: Field, option: Option): void {
  const { props, raw: before } = field;
  // A request about the old answer would replace the kept option. An answer that lacks its option calls that off.
  if (props.pending) model.give(field, answerWith(field, option.text));
  props.keepOption?.(option);
  model.give(field, withoutExcluded({ ...field, raw: before }, answerWith(field, option.text)));
}

/** Text that names no option becomes the answer, so that it gets an error and is not lost. */
export function giveText(model: Model, field: Field, query: string): void {
  const { search, pending, options } = field.props;
  const text = query.trim();
  // Someone who types "de" for Denmark must not get the option whose value is "de". A space keeps the two apart.
  const mayBeValue = !!text && (!!search || !!pending || !!findOption(options, text));
  const raw = answerWith(field, mayBeValue ? `${text} ` : text);
  // A computed list drops any other answer that it lacks.
  model.unlisted.note(field, raw, valuesSource(undefined, 'page'));
  model.give(field, raw);
}
