import { orderedErrors } from './errors.js';
import { type Field, isRow, keyOf } from './field.js';
import type { Model } from './model.js';
import { judgePost } from './submission.js';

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
  if (!field.parent) return field.path ? [field.path] : [];
  const key = isRow(field) ? field.parent.children!.indexOf(field) : keyOf(field.node);
  return key === '' ? keysOf(field.parent) : [...keysOf(field.parent), key];
}

export function standardSchemaOf<Output>(createModel: () => Model): StandardProps<Output> {
  return {
    version: 1,
    vendor: 'formique',
    async validate(input) {
      const model = createModel();
      const { valid, values } = await judgePost(model, input);
      if (valid) return { value: values as Output };
      return { issues: orderedErrors(model).map(([field, message]) => ({ message, path: keysOf(field) })) };
    },
  };
}
