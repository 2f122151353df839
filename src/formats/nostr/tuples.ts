import { type Data, dataOf, isData, isList, isScalar, own, toList } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { literal } from '../../tree/literal.js';
import type { Rules, Tuple } from '../../types/schema.js';
import { type ConvertOptions, createReport, type Report } from '../report.js';
import { encodeAnswer, starsOf } from './answers.js';
import {
  fieldsOf,
  needsWebhook,
  type NormalizedField,
  type NormalizedForm,
  type NormalizedOption,
  normalizeForm,
} from './normalize.js';
import { isRightAnswer } from './right-answer.js';
import { textOf } from './tag-values.js';

/** The phrases that a Nostr form adds. `settings.messages` can reword them by these keys. */
export const NOSTR_PHRASES = {
  nostrOther: 'Your own answer to {label}',
  nostrUnsupported: 'This question cannot be answered here.',
  nostrUpload: 'Files cannot be uploaded here.',
  nostrBlocked: '{label} is required and cannot be answered here, so this form cannot be sent from here.',
  nostrWebhook: "This form's owner has each answer approved by a server first, so it cannot be sent from here.",
  nostrStatement: 'Statement for {label}',
  nostrSign: 'Ticking the box signs this with your key:',
  nostrPublic:
    'Your answers will be published without encryption. Anyone can read them, and they cannot be taken back.',
  nostrIdentity: 'This form takes answers only from people who are signed in with their own Nostr key.',
  nostrSubmit: 'Submit',
};

export interface NostrFormOptions extends ConvertOptions {
  /** Makes each section a step, where there are several. */
  readonly steps?: boolean;
  readonly messages?: Readonly<Data>;
}

export function phrase({ messages }: NostrFormOptions, key: keyof typeof NOSTR_PHRASES, label = ''): string {
  return (textOf(messages?.[key]) || NOSTR_PHRASES[key]).replace('{label}', () => label);
}

const INPUT_TYPES: Readonly<Record<string, string>> = {
  shortText: 'text',
  paragraph: 'textarea',
  number: 'number',
  date: 'date',
  time: 'time',
  datetime: 'datetime-local',
  radioButton: 'radio',
  dropdown: 'singleSelect',
  checkboxes: 'checkbox',
};

/** The builder stores bounds as text. '' and the number 0 turn one off, and '0' does not. */
function boundOf(given: unknown): number | undefined {
  return given && isScalar(given) && isFinite(Number(given)) ? Number(given) : undefined;
}

function compilePattern(pattern: unknown, field: NormalizedField, report: Report): RegExp | undefined {
  try {
    return textOf(pattern) ? new RegExp(textOf(pattern)) : undefined;
  } catch {
    report(field.id, 'has a pattern that is no regular expression, which is not checked.');
    return undefined;
  }
}

function rulesOf(field: NormalizedField, report: Report): Rules {
  const { widget, config } = field;
  const { range, min, max, regex, match } = dataOf(config.validationRules);
  const isGrid = widget.endsWith('Grid');
  // The app's patterns are not anchored, so they cannot be a `pattern` rule.
  const pattern = compilePattern(dataOf(regex).pattern, field, report);
  const validate: Rules['validate'] = (value, _, { say }) => {
    const encoded = encodeAnswer(field, value);
    if (encoded === undefined)
      return isGrid && config.required === true ? say('requiredChoices', { label: field.label }) : undefined;
    if (pattern && !pattern.test(encoded))
      return textOf(dataOf(regex).errorMessage) || say('pattern', { label: field.label });
    return isRightAnswer(field, encoded);
  };
  return {
    ...(!isGrid && { required: config.required === true }),
    ...(widget === 'number' && { step: 'any', min: boundOf(dataOf(range).min), max: boundOf(dataOf(range).max) }),
    ...(/^(shortText|paragraph)$/.test(widget) && {
      minlength: boundOf(dataOf(min).min),
      maxlength: boundOf(dataOf(max).max),
    }),
    ...(widget === 'datetime' && {
      convert: { toField: (value: unknown) => (/Z$/.test(textOf(value)) ? new Date(textOf(value)) : value) },
    }),
    ...((pattern ?? match ?? isGrid) && { validate }),
  };
}

const optionsOf = (options: readonly NormalizedOption[]): { value: string; label: string }[] =>
  options.map(({ id, label }) => ({ value: literal(id), label: literal(label) }));

/** A question that cannot be offered is shown as such. If it is required, it keeps the form from being sent. */
function unsupportedTuple(field: NormalizedField, options: NostrFormOptions, report: Report): Tuple {
  report(field.id, `cannot be answered here (${field.widget}).`);
  const blocked = field.config.required === true ? phrase(options, 'nostrBlocked', field.label) : '';
  const reason = phrase(options, field.widget === 'fileUpload' ? 'nostrUpload' : 'nostrUnsupported');
  const hint = `${reason} ${blocked}`.trim();
  return [
    'group',
    '',
    literal(field.label),
    { validate: () => blocked },
    { hint: literal(hint), class: 'form-unsupported' },
    '',
    [],
  ];
}

/** Says before anyone starts that the form cannot be sent, and keeps it from being sent. */
function webhookTuple(options: NostrFormOptions): Tuple {
  const blocked = phrase(options, 'nostrWebhook');
  return ['group', '', '', { validate: () => blocked }, { hint: literal(blocked), class: 'form-unsupported' }, '', []];
}

function signatureTuples(field: NormalizedField, options: NostrFormOptions): Tuple[] {
  const { prefilledContent, editableContent } = dataOf(field.config.signature);
  const statement = textOf(prefilledContent);
  const statementLabel = phrase(options, 'nostrStatement', field.label);
  const hint = literal(`${phrase(options, 'nostrSign')} ${editableContent ? statementLabel : statement}`);
  const rules = { required: field.config.required === true };
  const box: Tuple = ['checkbox', field.id, literal(field.label), rules, { hint, persist: false }];
  if (!editableContent) return [box];
  return [['textarea', field.companion, literal(statementLabel), {}, { value: literal(statement) }], box];
}

function ratingTuple(field: NormalizedField, report: Report): Tuple {
  const stars = Array.from({ length: starsOf(field) }, (_, index) => ({ value: index + 1, label: `${index + 1} ★` }));
  return ['radio', field.id, literal(field.label), rulesOf(field, report), {}, '', stars];
}

function gridTuple(field: NormalizedField, rows: readonly NormalizedOption[], report: Report): Tuple {
  const type = field.widget === 'checkboxGrid' ? 'checkbox' : 'radio';
  const rowTuples = rows.map((row): Tuple => [type, row.id, literal(row.label), {}, {}, '', optionsOf(field.options)]);
  const layout = rows.length && field.options.length ? 'matrix' : undefined;
  return ['group', field.id, literal(field.label), rulesOf(field, report), { layout }, '', rowTuples];
}

/** Gives the text field that shows while an "other" option is chosen, where the field has such an option. */
function otherAnswerTuples(field: NormalizedField, options: NostrFormOptions): Tuple[] {
  const otherIds = field.options.filter(({ config }) => config?.isOther).map(({ id }) => id);
  if (!otherIds.length) return [];
  const when = (values: Data): boolean => otherIds.some((id) => toList(values[field.id]).includes(id));
  return [['text', field.companion, literal(phrase(options, 'nostrOther', field.label)), {}, { when }]];
}

function fieldTuples(field: NormalizedField, options: NostrFormOptions, report: Report): Tuple[] {
  const { id, widget, rows } = field;
  const label = literal(field.label);
  if (widget === 'label') return [['paragraph', '', label]];
  if (widget === 'signature') return signatureTuples(field, options);
  if (widget === 'rating') return [ratingTuple(field, report)];
  if (rows && widget.endsWith('Grid')) return [gridTuple(field, rows, report)];
  const type = own(INPUT_TYPES, widget);
  if (!type) return [unsupportedTuple(field, options, report)];
  return [
    [type, id, label, rulesOf(field, report), {}, '', optionsOf(field.options)],
    ...otherAnswerTuples(field, options),
  ];
}

type FormSource = NormalizedForm | { readonly tags: unknown } | readonly unknown[];

/** An event has no `blocks`, and neither has a list of tags. */
function isNormalized(given: FormSource): given is NormalizedForm {
  return isList(dataOf(given).blocks);
}

function asForm(given: FormSource): NormalizedForm {
  if (isNormalized(given)) return given;
  const { content, tags } = dataOf(given);
  if (textOf(content))
    throw new FormiqueError('view-key-needed', 'This form is encrypted. Open it with fetchFormWithViewKey() first.');
  return normalizeForm(isData(given) ? tags : given);
}

/** Turns a NIP-101 form into tuples, without its title and without a submit button. The names are the field ids. */
export function fromNostrForm(
  given: NormalizedForm | { readonly tags: unknown } | readonly unknown[],
  options: NostrFormOptions = {},
): Tuple[] {
  const form = asForm(given);
  const report = createReport(options);
  const sections = form.blocks.flatMap((block) => (block.type === 'section' && block.questionIds.length ? block : []));
  const tuples = sections.map(({ title = '', description, questionIds }): Tuple => {
    const contents = fieldsOf(form, questionIds).flatMap((field) => fieldTuples(field, options, report));
    if (description) contents.unshift(['paragraph', '', literal(description), {}, { class: 'section-description' }]);
    return options.steps && sections.length > 1
      ? ['step', '', literal(title), {}, {}, '', contents]
      : ['group', '', literal(title), {}, { class: 'form-section' }, '', contents];
  });
  if (!needsWebhook(form)) return tuples;
  report('requireWebhookPass', 'is set, and no webhook is called from here, so the form cannot be sent.');
  return [webhookTuple(options), ...tuples];
}
