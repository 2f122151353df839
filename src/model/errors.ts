import { type Field, isSwitchedOff } from '../fields/field.js';
import { dataOf, isText, put, toList } from '../tree/data.js';
import { walk } from '../tree/node.js';
import type { ErrorPlace, Model } from './model.js';

export type Findings = Map<ErrorPlace, string>;

export interface PlacedError {
  readonly place: ErrorPlace;
  readonly message: string;
}

export function pathOfPlace(place: ErrorPlace): string {
  return isText(place) ? place : place.path;
}

/** The field that shows the error of each path. Fields that are switched off show none. */
export function fieldsByPath(model: Model): ReadonlyMap<string, Field> {
  const fields = new Map<string, Field>([['', model.root]]);
  walk(model.root, (field) => {
    if (isSwitchedOff(field)) return false;
    // A row of plain values has the path of its control, which is the better place.
    const known = fields.get(field.path);
    if (field.type.shape && (!known || (known === field.parent && !field.children))) fields.set(field.path, field);
    return true;
  });
  return fields;
}

/** Reads messages by path, as an application or a server gives them. Of a list of messages it takes the first. */
export function findingsByPath(fields: ReadonlyMap<string, Field>, errors: unknown): Findings {
  const findings: Findings = new Map();
  for (const [path, given] of Object.entries(dataOf(errors))) {
    const [message] = toList(given);
    if (message && isText(message)) findings.set(fields.get(path) ?? path, message);
  }
  return findings;
}

/** The errors in the order of the form, with those that belong to no field last. */
export function orderedErrors({ errors, root }: Model): PlacedError[] {
  const ordered: PlacedError[] = [];
  if (!errors.size) return ordered;
  walk(root, (field) => {
    const message = errors.get(field);
    if (message) ordered.push({ place: field, message });
  });
  if (ordered.length === errors.size) return ordered;
  const inForm = new Set(ordered.map(({ place }) => place));
  for (const [place, message] of errors) if (!inForm.has(place)) ordered.push({ place, message });
  return ordered;
}

/** Shows these errors in place of the present ones, on the page of the first. */
export function replaceErrors(model: Model, findings: Findings): void {
  for (const place of model.errors.keys()) if (!findings.has(place)) model.setError(place, undefined);
  for (const [place, message] of findings) model.setError(place, message);
  model.paging?.open(orderedErrors(model).flatMap(({ place }) => (isText(place) || !place.parent ? [] : place)));
}

export function errorsByPath(model: Model): Record<string, string> {
  const errors: Record<string, string> = {};
  for (const { place, message } of orderedErrors(model)) {
    const path = pathOfPlace(place);
    if (!Object.hasOwn(errors, path)) put(errors, path, message);
  }
  return errors;
}
