import type { Field } from '../../fields/field.js';
import { type FieldParts, hiddenText } from '../../markup/parts.js';
import { intentButton, marker } from '../../markup/round-trip.js';
import { sizeInWords } from '../../rules/file-facts.js';
import { isText } from '../../tree/data.js';
import { type Child, eachElement, type FormElement, h, isElement } from '../../tree/element.js';
import type { Raw } from '../../tree/node.js';
import type { Shelf, Upload } from './shelf.js';
import { factsOf, type StoredFile } from './stored-file.js';

export const DISCARD = 'discard';
export const RETRY = 'retry';

/** A post may add or replace files, so a button names its own by the id and not by its place in the list. */
export function discardTarget({ path }: Field, { id }: StoredFile): string {
  return JSON.stringify([path, id]);
}

function renderItem(
  field: Field,
  file: File | StoredFile,
  upload: Upload | undefined,
  id: string,
  parts: FieldParts,
): FormElement {
  const { say, locale } = parts;
  const { name, size } = file;
  const isRunning = !!upload && !upload.hasFailed;
  const button = (action: string, phrase: string): Child => {
    const target = 'id' in file ? discardTarget(field, file) : '';
    return intentButton(parts, { action, target }, [say(phrase), hiddenText(` ${name}`)], 'once');
  };
  const note = upload?.hasFailed ? say('uploadStopped') : size !== undefined && sizeInWords(size, locale);
  return h('li', { 'data-key': `file ${name}` }, [
    h('span', { id }, [h('bdi', {}, [name]), ' ', h('span', { class: 'form-hint' }, [h('bdi', {}, [note])])]),
    upload?.hasFailed && button(RETRY, 'uploadRetry'),
    !field.props.rules.disabled &&
      !field.props.rules.readonly &&
      button(DISCARD, isRunning ? 'uploadCancel' : 'fileRemove'),
    isRunning &&
      h('progress', { value: upload.share, 'aria-label': say('uploadRunning', { name }), 'data-key': 'upload' }),
  ]);
}

/** Lists a field's files under its control, and has the page carry those that are stored. */
export function addFileList(element: FormElement, field: Field, shelf: Shelf, parts: FieldParts): void {
  const { path, props } = field;
  // A page without scripts cannot hold a file that is not stored.
  const raw: Raw = parts.isLive ? field.raw : field.raw.filter(isText);
  if (!raw.length) return;
  const idAt = (index: number): string => parts.id(`file-${index}`);
  const items = raw.map((entry, index) => {
    const upload = isText(entry) ? undefined : shelf.uploads.get(field)?.get(entry);
    return renderItem(field, factsOf(entry), upload, idAt(index), parts);
  });
  eachElement(element, ({ part, attributes }) => {
    if (part !== 'control') return;
    // The control of a field whose files are stored is empty, and would be spoken as having none.
    const ids = shelf.files ? raw.map((_, index) => idAt(index)) : [];
    attributes['aria-describedby'] = [attributes['aria-describedby'], ...ids].filter(Boolean).join(' ') || undefined;
  });
  const carried = raw.filter(isText).map((text) => marker(path, text, 'stored'));
  for (const { attributes } of carried) attributes.disabled = props.rules.disabled || props.hidden;
  // They go before the control, so a post that is cut off in a new file still has them.
  const control = element.children.findIndex((child) => isElement(child) && child.part === 'control');
  element.children.splice(control, 0, ...carried);
  element.children.push(h('ul', { class: 'form-files', 'data-key': 'files' }, items, 'files'));
}
