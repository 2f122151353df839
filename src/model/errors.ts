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

/** One spelling for `a[0].b`, `a.0.b`, `a[0][b]`, `a['0']['b']` and `$.a[0].b`. */
function dotted(path: string): string {
  const keys = path.replace(/^\$(?=[.[])/, '').split(/\[["']?|["']?\]|\./);
  return keys.filter(Boolean).join('.');
}

/** A JSON Pointer as a path. Any other key stays as it is. */
function withoutPointer(key: string): string {
  if (!/^#?\//.test(key)) return key;
  return key.replace(/^#/, '').replaceAll('/', '.').replaceAll('~1', '/').replaceAll('~0', '~');
}

/** A map of fields never changes, so its index is kept for as long as the map lives. */
const dottedIndexes = new WeakMap<ReadonlyMap<string, Field>, ReadonlyMap<string, Field>>();

function byDottedPath(fields: ReadonlyMap<string, Field>): ReadonlyMap<string, Field> {
  const known = dottedIndexes.get(fields);
  if (known) return known;
  // Of two paths that are spelt alike, the first in the form is set last and so wins.
  const index = new Map([...fields].reverse().map(([path, field]) => [dotted(path), field]));
  dottedIndexes.set(fields, index);
  return index;
}

/** The field that a key names: by its own path, or else in the notation of another library or a JSON Pointer. */
export function findField(fields: ReadonlyMap<string, Field>, key: string): Field | undefined {
  const exact = fields.get(key);
  if (exact) return exact;
  const index = byDottedPath(fields);
  const path = dotted(withoutPointer(key));
  const named = index.get(path);
  if (named) return named;
  const whole = index.get(path.replace(/\.[^.]+$/, ''));
  if (whole?.type.partNames?.some((part) => path.endsWith(`.${part}`))) return whole;
  // `roles.1` is one of several choices or files, which all have the same control.
  const owner = index.get(path.replace(/\.\d+$/, ''));
  return owner?.type.shape === 'choices' || owner?.type.shape === 'files' ? owner : undefined;
}

/** Reads messages by path, as an application or a server gives them. Of a list of messages it takes the first. */
export function findingsByPath(fields: ReadonlyMap<string, Field>, errors: unknown): Findings {
  const findings: Findings = new Map();
  for (const [path, given] of Object.entries(dataOf(errors))) {
    const [message] = toList(given);
    const place = findField(fields, path) ?? path;
    if (message && isText(message) && !findings.has(place)) findings.set(place, message);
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
