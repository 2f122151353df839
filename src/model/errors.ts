import { type Data, isData, put } from '../tree/data.js';
import { walk } from '../tree/node.js';
import { closest, type Field, isSwitchedOff } from './field.js';
import type { Model } from './model.js';

export type Findings = Map<Field, string>;

/** Finds the field that shows the error of a path. A path without one gets a stand-in, for the summary alone. */
export function fieldFinder(model: Model): (path: string) => Field {
  const fields = new Map<string, Field>([['', model.root]]);
  walk(model.root, (field) => {
    if (isSwitchedOff(field)) return false;
    // A row of plain values has the path of its control, which is the better place.
    const known = fields.get(field.path);
    if (field.type.shape && (!known || (known === field.parent && !field.children))) fields.set(field.path, field);
    return true;
  });
  return (path) => {
    if (!fields.has(path)) fields.set(path, { ...model.root, children: undefined, path, id: '' });
    return fields.get(path)!;
  };
}

export function findingsByPath(model: Model, errors: unknown, find = fieldFinder(model)): Findings {
  const findings: Findings = new Map();
  for (const [path, given] of isData(errors) ? Object.entries(errors) : []) {
    const message: unknown = Array.isArray(given) ? given[0] : given;
    if (message && typeof message === 'string') findings.set(find(path), message);
  }
  return findings;
}

export function replaceErrors(model: Model, findings: Findings): void {
  for (const field of model.errors.keys()) if (!findings.has(field)) model.setError(field, undefined);
  for (const [field, message] of findings) model.setError(field, message);
  for (const hook of model.hooks) hook.errorsSet?.();
}

/** The errors in the order of the form, with those that belong to no field last. */
export function orderedErrors(model: Model): [Field, string][] {
  const { errors, root } = model;
  const ordered: [Field, string][] = [];
  if (errors.size) {
    walk(root, (field) => {
      const message = errors.get(field);
      if (message) ordered.push([field, message]);
    });
  }
  if (ordered.length === errors.size) return ordered;
  const inForm = new Map(ordered);
  return [...ordered, ...[...errors].filter(([field]) => !inForm.has(field))];
}

export function errorsByPath(model: Model): Record<string, string> {
  const errors: Data = {};
  for (const [{ path }, message] of orderedErrors(model)) if (!Object.hasOwn(errors, path)) put(errors, path, message);
  return errors as Record<string, string>;
}

export function isActive(field: Field): boolean {
  return !closest(field, isSwitchedOff);
}
