import { type Field, indexOfRow, isRow } from '../fields/field.js';
import type { Blueprint } from '../model/blueprint.js';
import { orderedErrors } from '../model/errors.js';
import type { Model } from '../model/model.js';
import type { Data } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { keyOf } from '../tree/node.js';
import { judgePost } from './judge.js';

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** The `~standard` property of version 1 of the Standard Schema interface. */
export interface StandardProps<Output> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
}

function keysOf(field: Field): (string | number)[] {
  if (!field.parent) return [];
  const key = isRow(field) ? indexOfRow(field) : keyOf(field.node);
  return key === '' ? keysOf(field.parent) : [...keysOf(field.parent), key];
}

/** A round trip is not valid and may have no error. It still gets an issue, since an empty list can pass for success. */
function issuesOf(model: Model): StandardIssue[] {
  const issues = orderedErrors(model).map(({ place, message }) => ({
    message,
    path: typeof place === 'string' ? [place] : keysOf(place),
  }));
  return issues.length ? issues : [{ message: model.form.say('unreadable'), path: [] }];
}

export function standardSchemaOf(form: Blueprint): StandardProps<Data> {
  return {
    version: 1,
    vendor: 'formique',
    async validate(input) {
      const model = form.createModel();
      const { valid, values } = await judgePost(model, input);
      return valid ? { value: values } : { issues: issuesOf(model) };
    },
  };
}

/** Gives the values of a valid post. Otherwise it throws an error with the post's `errors` and `issues`. */
export async function validValuesOf(model: Model, input: unknown): Promise<Data> {
  const { valid, values, errors } = await judgePost(model, input);
  if (valid) return values;
  const issues = issuesOf(model);
  const error = new FormiqueError('invalid', issues.map(({ message }) => message).join('\n'));
  throw Object.assign(error, { errors, issues });
}
