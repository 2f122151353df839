import { escapeHtml } from '../../emit/escape.js';
import { type Data, dataOf, isData, isList, listOf, own, put } from '../../tree/data.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { parseJson, textOf } from './tag-values.js';
import { plainText } from './text.js';

export const FORM_KIND = 30168;
export const RESPONSE_KIND = 1069;

export interface NormalizedOption {
  id: string;
  label: string;
  /** The label, escaped, so that it is safe in `innerHTML`. */
  labelHtml: string;
  config?: Data;
}

export interface NormalizedField extends NormalizedOption {
  /** The NIP-101 primitive. */
  type: string;
  /** The app's widget, or `unsupported`. */
  widget: string;
  /** The options, or a grid's columns. */
  options: NormalizedOption[];
  rows?: NormalizedOption[];
  /** The key of the text that goes with it: its "other" answer, or the statement to sign. */
  companion: string;
  config: Data;
}

export type FormBlock =
  | { type: 'intro'; title: string; description: string }
  | { type: 'section'; id: string; title?: string; description?: string; questionIds: string[]; order: number };

export interface NormalizedForm {
  id: string;
  name?: string;
  blocks: FormBlock[];
  fields: Record<string, NormalizedField>;
  fieldOrder: string[];
  settings: Data;
  relays: string[];
  pubkey: string;
  /** The keys that may respond. Empty when anyone may. */
  allowed: string[];
  /** It was opened with a view key, so answers to it are always encrypted. */
  encrypted: boolean;
  html?: { form: string };
}

const WIDGET =
  /^(label|shortText|paragraph|number|radioButton|dropdown|checkboxes|date|time|datetime|multipleChoiceGrid|checkboxGrid|rating|signature|fileUpload)$/;
const WIDGET_OF_PRIMITIVE: Readonly<Record<string, string>> = {
  label: 'label',
  text: 'shortText',
  number: 'number',
  option: 'radioButton',
  datetime: 'datetime',
  grid: 'multipleChoiceGrid',
  rating: 'rating',
  file: 'fileUpload',
};

function labelled(id: string, label: string): NormalizedOption {
  return { id, label, labelHtml: escapeHtml(label) };
}

function readOptions(given: unknown, clean: (text: string) => string): NormalizedOption[] {
  const options = new Map<string, NormalizedOption>();
  for (const [id, label, config] of listOf(given).map(listOf)) {
    const extra = parseJson(config);
    if (id && typeof id === 'string')
      options.set(id, { ...labelled(id, clean(textOf(label)) || id), ...(isData(extra) && { config: extra }) });
  }
  return [...options.values()];
}

function readField(id: string, [, , primitive, label, optionsJson, configJson]: readonly unknown[]): NormalizedField {
  const type = textOf(primitive);
  const config = dataOf(parseJson(configJson));
  const given = parseJson(optionsJson);
  let widget = WIDGET.exec(textOf(config.renderElement))?.[0] ?? own(WIDGET_OF_PRIMITIVE, type) ?? 'unsupported';
  if (widget === 'multipleChoiceGrid' && config.allowMultiplePerRow === true) widget = 'checkboxGrid';
  const isGrid = widget.endsWith('Grid');
  const hasOptions = isGrid || /^(radioButton|dropdown|checkboxes)$/.test(widget);
  // The app shows the options of a dropdown as plain text.
  const options = hasOptions
    ? readOptions(isGrid ? dataOf(given).columns : given, widget === 'dropdown' ? String : plainText)
    : [];
  const rows = isGrid ? readOptions(dataOf(given).rows, plainText) : undefined;
  const lacksOptions = (hasOptions && !options.length) || rows?.length === 0;
  // Without its config, nobody knows what rules the field has.
  const hasBrokenConfig = !!configJson && !isData(parseJson(configJson));
  const hasReservedName = [{ id }, ...(rows ?? [])].some((named) => named.id.startsWith(RESERVED_NAME));
  return {
    ...labelled(id, plainText(textOf(label)) || (widget === 'label' ? '' : id)),
    type,
    widget: lacksOptions || hasBrokenConfig || hasReservedName ? 'unsupported' : widget,
    options,
    ...(rows && { rows }),
    companion: `${id}-${widget === 'signature' ? 'content' : 'other'}`,
    config,
  };
}

/** As in the app: the fields in no section come first, and inside a section the order is that of the tags. */
function readSections(settings: Data, fieldOrder: readonly string[]): FormBlock[] {
  const unplaced = new Set(fieldOrder);
  const sections = listOf(settings.sections)
    .filter(isData)
    .map((section, order): FormBlock => {
      const wanted = new Set(listOf(section.questionIds));
      const questionIds = [...unplaced].filter((id) => wanted.has(id));
      for (const id of questionIds) unplaced.delete(id);
      return {
        type: 'section',
        id: textOf(section.id),
        title: textOf(section.title),
        description: plainText(textOf(section.description)),
        questionIds,
        order,
      };
    });
  if (sections.length && !unplaced.size) return sections;
  return [{ type: 'section', id: 'default', questionIds: [...unplaced], order: sections.length ? -1 : 0 }, ...sections];
}

/** The author comes from the event, and never from a tag. */
export function normalizeForm(tags: unknown, pubkey = '', encrypted = false): NormalizedForm {
  const lists = listOf(tags).filter(isList);
  const valuesOf = (name: string): string[] => [
    ...new Set(lists.flatMap(([key, value]) => (key === name && typeof value === 'string' ? value : []))),
  ];
  const settings = dataOf(parseJson(valuesOf('settings')[0]));
  const fields: NormalizedForm['fields'] = {};
  const fieldOrder: string[] = [];
  for (const tag of lists) {
    const id = textOf(tag[1]);
    if (tag[0] !== 'field' || !id || Object.hasOwn(fields, id)) continue;
    put(fields, id, readField(id, tag));
    fieldOrder.push(id);
  }
  for (const field of Object.values(fields)) while (Object.hasOwn(fields, field.companion)) field.companion += '_';
  const name = plainText(valuesOf('name')[0] ?? '');
  const description = plainText(textOf(settings.description));
  const intro: FormBlock[] = name || description ? [{ type: 'intro', title: name, description }] : [];
  const blocks = [...intro, ...readSections(settings, fieldOrder)];
  return {
    id: valuesOf('d')[0] ?? '',
    name,
    blocks,
    fields,
    fieldOrder,
    settings,
    relays: valuesOf('relay'),
    pubkey,
    allowed: valuesOf('allowed'),
    encrypted,
  };
}

/** The fields with these ids, in the same order. */
export function fieldsOf({ fields }: NormalizedForm, ids: readonly string[]): NormalizedField[] {
  return ids.flatMap((id) => own(fields, id) ?? []);
}

/** The form's address, as the `a` tag of a response holds it. */
export function addressOf({ pubkey, id }: NormalizedForm): string {
  return `${FORM_KIND}:${pubkey}:${id}`;
}

/** Whether the owner's server has to approve each answer first, which only the app can ask it to do. */
export function needsWebhook({ settings }: NormalizedForm): boolean {
  return Boolean(settings.requireWebhookPass);
}

export function fallbackForm(): NormalizedForm {
  return normalizeForm([['name', 'Form Not Found']]);
}
