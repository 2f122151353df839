import { type FieldAttributes, FormiqueError, literal, type Rules, type Tuple } from '../../index.js';
import { type Data, dataOf, isData, isList, isScalar, own } from '../../tree/data.js';
import { type ConvertOptions, createReport, type Report } from '../report.js';
import { encodeAnswer, starsOf } from './answers.js';
import {
  type NormalizedField,
  type NormalizedForm,
  type NormalizedOption,
  normalizeForm,
  parseJson,
  textOf,
} from './normalize.js';

/** The phrases that a Nostr form adds. `settings.messages` can reword them by these keys. */
export const NOSTR_PHRASES = {
  nostrOther: 'Your own answer to {label}',
  nostrUnsupported: 'This question cannot be answered here.',
  nostrUpload: 'Files cannot be uploaded here.',
  nostrBlocked: '{label} is required and cannot be answered here, so this form cannot be sent from here.',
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

function compile(pattern: unknown, field: NormalizedField, report: Report): RegExp | undefined {
  try {
    return textOf(pattern) ? new RegExp(textOf(pattern)) : undefined;
  } catch {
    return void report(field.id, 'has a pattern that is no regular expression, which is not checked.');
  }
}

function isSameAnswer(encoded: string, wanted: string, isGrid: boolean): boolean {
  const sorted = (text: unknown): string => textOf(text).split(';').sort().join(';');
  const rows = (text: string): string =>
    JSON.stringify(
      Object.entries(dataOf(parseJson(text)))
        .map(([row, columns]) => [row, sorted(columns)])
        .sort(),
    );
  return isGrid ? rows(encoded) === rows(wanted) : encoded === wanted;
}

function rulesOf(field: NormalizedField, report: Report): Rules {
  const { widget, config } = field;
  const { range, min, max, regex, match } = dataOf(config.validationRules);
  const isGrid = widget.endsWith('Grid');
  // The app's patterns are not anchored, so they cannot be a `pattern` rule.
  const pattern = compile(dataOf(regex).pattern, field, report);
  const wanted = dataOf(match).answer;
  const validate: Rules['validate'] = (value, _, { say }) => {
    const encoded = encodeAnswer(field, value);
    if (encoded === undefined)
      return isGrid && config.required === true ? say('requiredChoices', { label: field.label }) : undefined;
    if (pattern && !pattern.test(encoded))
      return textOf(dataOf(regex).errorMessage) || say('pattern', { label: field.label });
    return !isScalar(wanted) || wanted === '' || isSameAnswer(encoded, String(wanted), isGrid);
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
function unsupported(field: NormalizedField, options: NostrFormOptions, report: Report): Tuple {
  report(field.id, `cannot be answered here (${field.widget}).`);
  const blocked = field.config.required === true ? phrase(options, 'nostrBlocked', field.label) : '';
  const hint =
    `${phrase(options, field.widget === 'fileUpload' ? 'nostrUpload' : 'nostrUnsupported')} ${blocked}`.trim();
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

function signature(field: NormalizedField, options: NostrFormOptions): Tuple[] {
  const { prefilledContent, editableContent } = dataOf(field.config.signature);
  const statement = textOf(prefilledContent);
  const hint = `${phrase(options, 'nostrSign')} ${editableContent ? phrase(options, 'nostrStatement', field.label) : statement}`;
  const box: Tuple = [
    'checkbox',
    field.id,
    literal(field.label),
    { required: field.config.required === true },
    { hint: literal(hint), persist: false },
  ];
  return editableContent
    ? [
        [
          'textarea',
          field.companion,
          literal(phrase(options, 'nostrStatement', field.label)),
          {},
          { value: literal(statement) },
        ],
        box,
      ]
    : [box];
}

function fieldTuples(field: NormalizedField, options: NostrFormOptions, report: Report): Tuple[] {
  const { id, widget } = field;
  const label = literal(field.label);
  if (widget === 'label') return [['paragraph', '', label]];
  if (widget === 'signature') return signature(field, options);
  if (widget === 'rating')
    return [
      [
        'radio',
        id,
        label,
        rulesOf(field, report),
        {},
        '',
        Array.from({ length: starsOf(field) }, (_, index) => ({ value: index + 1, label: `${index + 1} ★` })),
      ],
    ];
  if (field.rows && widget.endsWith('Grid')) {
    const rows = field.rows.map((row): Tuple => [
      widget === 'checkboxGrid' ? 'checkbox' : 'radio',
      row.id,
      literal(row.label),
      {},
      {},
      '',
      optionsOf(field.options),
    ]);
    return [['group', id, label, rulesOf(field, report), { columns: 3 }, '', rows]];
  }
  const type = own(INPUT_TYPES, widget);
  if (!type) return [unsupported(field, options, report)];
  const tuple: Tuple = [type, id, label, rulesOf(field, report), {}, '', optionsOf(field.options)];
  const others = field.options.filter(({ config }) => config?.isOther).map((option) => option.id);
  if (!others.length) return [tuple];
  const when: FieldAttributes['when'] = (values) =>
    others.some((other) => [values[id] as unknown].flat().includes(other));
  return [tuple, ['text', field.companion, literal(phrase(options, 'nostrOther', field.label)), {}, { when }]];
}

/** A normalized form as it is, or an event's or an array's tags. */
function asForm(given: unknown): NormalizedForm {
  if (isData(given) && isList(given.blocks)) return given as unknown as NormalizedForm;
  if (isData(given) && textOf(given.content))
    throw new FormiqueError('view-key-needed', 'This form is encrypted. Open it with fetchFormWithViewKey() first.');
  return normalizeForm(isData(given) ? given.tags : given);
}

/** Turns a NIP-101 form into tuples, without its title and without a submit button. The names are the field ids. */
export function fromNostrForm(
  given: NormalizedForm | { readonly tags: unknown } | readonly unknown[],
  options: NostrFormOptions = {},
): Tuple[] {
  const form = asForm(given);
  const report = createReport(options);
  const sections = form.blocks.flatMap((block) => (block.type === 'section' && block.questionIds.length ? block : []));
  return sections.map(({ title = '', description, questionIds }) => {
    const fields = questionIds.flatMap((id) => fieldTuples(form.fields[id]!, options, report));
    const contents = description
      ? [['paragraph', '', literal(description), {}, { class: 'section-description' }] as Tuple, ...fields]
      : fields;
    return options.steps && sections.length > 1
      ? ['step', '', literal(title), {}, {}, '', contents]
      : ['group', '', literal(title), {}, { class: 'form-section' }, '', contents];
  });
}
