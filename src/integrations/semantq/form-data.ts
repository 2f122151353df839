// What `formData` holds for an endpoint that was written for the later Formique: texts by name, and rows as lists.
import { all, attribute } from '../../runtime/dom.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import { type Data, groupEntries, isText, own, put } from '../../tree/data.js';
import { RESERVED_NAME } from '../../tree/paths.js';

const TEXT_CONTROLS =
  'textarea,select:not([multiple]),input:not([type=checkbox],[type=radio],[type=file],[type=submit],[type=image])';

/** A list takes its members by key as an object does. */
function isHolder(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

/** Puts a value at a path such as `rows[0].name`, whose lists are there already. */
function putAt(root: Data, path: string, value: unknown): void {
  const keys = path.split(/[.[\]]+/).filter(Boolean);
  let holder = root;
  for (const key of keys.slice(0, -1)) {
    const known = own(holder, key);
    const next = isHolder(known) ? known : {};
    put(holder, key, next);
    holder = next;
  }
  put(holder, keys.at(-1) ?? '', value);
}

/** The later Formique keeps only the last of several answers with one name. Here they are a list, so that none is lost. */
export function textsOf({ form, model }: MountedForm, formData: FormData): Data {
  const texts: Data = {};
  const containers = model.fields().filter(({ children, path }) => children && path);
  for (const { type, path } of containers) if (type.shape === 'rows') putAt(texts, path, []);
  const containerPaths = new Set(containers.map(({ path }) => path));

  function add(name: string, value: unknown): void {
    if (name.startsWith(RESERVED_NAME) || containerPaths.has(name)) return;
    if (containerPaths.has(name.replace(/[.[].*/s, ''))) putAt(texts, name, value);
    else put(texts, name, value);
  }

  // The later Formique also sends the fields that a condition hides, so an endpoint may count on their names.
  for (const control of all(form, TEXT_CONTROLS)) {
    const name = attribute(control, 'name');
    if (name && control.closest('[hidden]')) add(name, '');
  }
  for (const [name, entries] of groupEntries(formData)) {
    const answers = entries.filter(isText);
    if (answers.length) add(name, answers.length > 1 ? answers : answers[0]);
  }
  return texts;
}
