import type { Data } from '../../tree/data.js';
import type { Report } from '../report.js';
import type { DataUrls } from './data-urls.js';
import type { FieldSpec } from './field-spec.js';
import type { MergedSchema } from './merged-schema.js';

/** What all the fields of one call of `fromJSONSchema` share. */
export interface ImportContext {
  readonly report: Report;
  readonly dataUrls: DataUrls;
}

/** One place in the data, with all that its field is made from. */
export interface FieldSource {
  readonly name: string;
  /** The label to use if neither the schema nor the `uiSchema` has a title. */
  readonly label: string;
  /** What warnings call this place, such as `#/address/street`. */
  readonly place: string;
  readonly schema: MergedSchema;
  /** The part of the `uiSchema` for this place. */
  readonly ui: Data;
  readonly isRequired: boolean;
  /** It is a row of a list or a branch of a union, so no object around it can give a blank a value. */
  readonly isItem?: boolean;
  /** How many containers stand around the field. */
  readonly depth: number;
  readonly context: ImportContext;
}

/** Makes a field inside the container that is being built. */
export type BuildChild = (source: FieldSource) => FieldSpec;

/** Reports a problem, given as the rest of a sentence that starts with the place. */
export function warn({ context, place }: FieldSource, problem: string): void {
  context.report(place, problem);
}

/**
 * What a blank stands for where an answer is required: null if the schema allows that, or the empty text if a member's
 * schema names it as an answer.
 */
export function blankValueOf({ schema, isItem }: FieldSource): null | '' | undefined {
  if (schema.isNullable) return null;
  const namesEmptyText = schema.get('default') === '' || schema.get('minLength') === 0;
  return namesEmptyText && !isItem && schema.accepts('') ? '' : undefined;
}

/** Whether a blank is no valid answer. */
export function needsAnswer(source: FieldSource): boolean {
  return source.isRequired && blankValueOf(source) === undefined;
}
