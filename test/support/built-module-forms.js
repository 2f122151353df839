// Small generated forms for the builder. It cuts a feature out where a form lacks it, so a form here has few features,
// and between them they have all. A function is written into the form's file as text, so it can use nothing around it.
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';

const pick = (values) => fc.constantFrom(...values);
const few = (values, maxLength) => fc.array(pick(values), { maxLength });

/** A trait is one member of a tuple. Those made by `computed` may come from an expression or a function as well. */
const rule = (rules) => ({ rules });
const attribute = (attributes) => ({ attributes });
const asExpression = (value) => `{{ @more ? null : ${JSON.stringify(value)} }}`;
const asFunction = (value) => runInThisContext(`(values) => (values.more ? undefined : ${JSON.stringify(value)})`);
const computed = (make, members) =>
  Object.entries(members).flatMap(([name, value]) =>
    [value, asExpression(value), asFunction(value)].map((given) => make({ [name]: given })),
  );

const LINKED = ['See ', { text: 'the terms', href: '/terms' }];

const OF_ANYTHING = [
  ...computed(attribute, { hint: 'A hint', when: true, class: 'own', 'data-note': 'note' }),
  ...computed((members) => members, { label: 'Another label' }),
  attribute({ when: false }),
  attribute({ hint: LINKED }),
  attribute({ hint: asFunction(LINKED) }),
  attribute({ id: 'own-id', style: 'color: red', 'aria-describedby': 'elsewhere' }),
  attribute({ onclick: (event) => event.currentTarget.setAttribute('data-clicked', '') }),
  attribute({ onclick: 'mark', onchange: 'unknown()' }),
  { label: LINKED },
  { label: asFunction(LINKED) },
];

const OF_ANSWERS = [
  ...OF_ANYTHING,
  ...computed(rule, { required: true, readonly: true, disabled: true }),
  ...computed(attribute, { shortLabel: 'Short' }),
  rule({ required: true, messages: { required: 'Do tell.' } }),
  rule({ validate: (value) => (JSON.stringify(value).includes('1') ? 'Not one.' : undefined) }),
  rule({ validate: async (value) => (JSON.stringify(value).includes('1') ? 'Taken.' : undefined) }),
  rule({ validate: () => JSON.parse('broken') }),
  rule({ validate: '{{ @more ? "Not now." : true }}' }),
  rule({
    validate: { '~standard': { version: 1, vendor: 'own', validate: () => ({ issues: [{ message: 'Never.' }] }) } },
  }),
  rule({ convert: { toValue: (held) => ({ held }), toField: (value) => value?.held ?? value } }),
  attribute({ persist: false }),
  attribute({ autofocus: true }),
  { binding: 'bind:value' },
];

const OF_BOXES = [...OF_ANSWERS, ...computed(attribute, { prefix: 'No.', suffix: 'kg', placeholder: 'Type' })];
const OF_TEXT = [
  ...OF_BOXES,
  ...computed(rule, { minlength: 2, maxlength: 30, pattern: '[^1]+' }),
  rule({ pattern: /^[^1]+$/i }),
  rule({ clean: ['compact', 'upper'] }),
  rule({ clean: (text) => text.replace('1', 'one') }),
];

const OPTIONS = ['1', '2', '3'];
const OF_CHOICES = [
  ...OF_ANSWERS,
  ...computed((members) => members, { contents: OPTIONS }),
  ...computed(attribute, { inline: true }),
  { contents: [1, 2, { value: null, label: 'Neither' }] },
  {
    contents: [
      { value: '1', disabled: true },
      { value: '2', label: 'Two', selected: true },
    ],
  },
  { contents: ['1', { value: '2', hint: 'More than one' }] },
  { contents: ['1', { value: '2', exclusive: true }] },
  { contents: ['1', { label: 'Even', options: ['2', '4'] }] },
  { contents: () => [{ label: 'All', options: ['1', { value: '2', exclusive: true, hint: 'Alone' }] }] },
  { contents: async (values) => (values.more ? ['2', '4'] : ['1', '2']) },
  { contents: () => Promise.reject(new Error('Offline')) },
];
const OF_TICK_LISTS = [
  ...OF_CHOICES,
  { contents: ['1', { value: '2', reveal: [['text', 'why', 'Why', { required: true }, { value: 'So' }]] }] },
];
const OF_SELECTS = [
  ...OF_CHOICES,
  attribute({ searchable: true }),
  { ...attribute({ searchable: true }), contents: ['1', { value: '2', keywords: ['x'], hint: 'Two' }] },
  { ...attribute({ searchable: true }), contents: [{ label: 'Odd', options: ['1', '3'] }, '2'] },
  { ...attribute({ searchable: true }), contents: async (_, { query }) => ['1', '2'].filter((n) => n.includes(query)) },
];
const COUNTS = computed(rule, { min: 1, max: 2, optional: true });

/** `answer` passes most of the type's traits. */
function kind(type, answer, traits, base = {}) {
  const initial = answer === undefined ? [] : computed(attribute, { value: answer });
  return { type, answer, base, traits: [...traits, ...initial] };
}
const scaled = (type, answer, bounds, base) => kind(type, answer, [...OF_BOXES, ...computed(rule, bounds)], base);
const DAYS = { min: '2020-01-01', max: '2030-01-01' };

export const KINDS = [
  ...['text', 'password', 'search', 'textarea'].map((type) => kind(type, 'Some words', OF_TEXT)),
  kind('tel', '555 0234', OF_TEXT),
  kind('email', 'a@example.org', [...OF_TEXT, ...computed(rule, { multiple: true })]),
  kind('url', 'https://example.org/', OF_TEXT),
  kind('color', '#223344', OF_BOXES),
  kind('hidden', 'token', OF_ANSWERS),
  scaled('number', 4, { min: 2, max: 9, step: 2 }),
  scaled('range', 4, { min: 2, max: 9, step: 2 }),
  scaled('money', 2345.5, { min: 2, max: 9000, currency: 'JPY' }, rule({ currency: 'EUR' })),
  scaled('date', '2024-02-29', { ...DAYS, step: 1 }),
  scaled('date', '2024-02-29', DAYS, attribute({ parts: true })),
  kind('date', '2024-02-29', OF_ANSWERS, rule({ min: new Date(Date.UTC(2020, 0, 1, 12)) })),
  scaled('time', '09:30', { min: '08:00', max: '20:00', step: 1800 }),
  scaled('datetime-local', '2024-02-29T09:30', { min: '2020-01-01T00:00', max: '2030-01-01T00:00' }),
  scaled('month', '2024-02', { min: '2020-01', max: '2030-01' }),
  scaled('week', '2024-W09', { min: '2020-W01', max: '2030-W01' }),
  kind('file', undefined, [...OF_BOXES, ...computed(rule, { multiple: true, accept: 'text/plain,.md', maxsize: 3 })]),
  kind('checkbox', true, [...OF_ANSWERS, ...computed(attribute, { checked: true })]),
  kind('radio', '2', OF_TICK_LISTS, { contents: OPTIONS }),
  kind('checkbox', ['2'], [...OF_TICK_LISTS, ...COUNTS], { contents: OPTIONS }),
  kind('singleSelect', '2', OF_SELECTS, { contents: OPTIONS }),
  kind('multipleSelect', ['2'], [...OF_SELECTS, ...COUNTS], { contents: OPTIONS }),
  kind('output', 2345.5, [...OF_BOXES, attribute({ format: { style: 'currency', currency: 'EUR' } })]),
  kind('output', undefined, OF_ANSWERS, attribute({ value: '{{ @more ? 20 : 30 }}' })),
  ...['submit', 'button', 'reset'].map((type) =>
    kind(type, undefined, [...OF_ANYTHING, ...computed(rule, { disabled: true }), attribute({ formnovalidate: true })]),
  ),
  kind('image', undefined, OF_ANYTHING, attribute({ src: '/go.png' })),
  kind('paragraph', undefined, OF_ANYTHING),
  kind('html', undefined, OF_ANYTHING, { label: '<p>Some <b>markup</b> <input name="foreign"></p>' }),
];

/** With a custom type, as with a file that reads the clock, a module reads its schema as it starts. */
const CUSTOM_TYPES = {
  own: {
    render: ({ attributes, text }) => ({ tag: 'input', attributes: { ...attributes, value: text }, children: [] }),
  },
};
const OWN_FIELD = ['own', 'own', 'Own'];

const OF_CONTAINERS = [
  ...OF_ANYTHING,
  ...computed(rule, { readonly: true, disabled: true }),
  rule({ validate: (value) => (JSON.stringify(value).includes('1') ? 'Not these.' : undefined) }),
  attribute({ columns: 2 }),
  attribute({ persist: false }),
];
const CONVERTED = rule({ convert: { toValue: (held) => ({ held }), toField: (value) => value?.held ?? value } });
const OF_ROWS = [
  ...OF_CONTAINERS,
  ...COUNTS,
  CONVERTED,
  rule({ required: true }),
  rule({ key: 'id' }),
  attribute({ rowLabel: 'Item', addButtonText: 'Another', removeButtonText: 'Drop', minRows: 1, maxRows: 2 }),
];

function tupleOf(type, name, traits, inside) {
  const joined = (member) => Object.assign({}, ...traits.map((trait) => trait[member]));
  const { label = name.toUpperCase() || 'Part', binding = '', contents = inside } = Object.assign({}, ...traits);
  return [type, name, label, joined('rules'), joined('attributes'), binding, ...(contents ? [contents] : [])];
}

/** Each takes fields with a record for them, and gives the same for what stands around them. */
export const FRAMES = [
  { traits: [{}], around: (inside) => inside },
  {
    traits: [...OF_CONTAINERS, CONVERTED, ...computed(rule, { optional: true })],
    around: ({ schema, record }, traits) => ({
      schema: [tupleOf('group', 'group', traits, schema)],
      record: { group: record },
    }),
  },
  {
    traits: OF_CONTAINERS,
    around: ({ schema, record }, traits) => ({ schema: [tupleOf('group', '', traits, schema)], record }),
  },
  {
    traits: OF_ROWS,
    around: ({ schema, record }, traits) => ({
      schema: [tupleOf('repeater', 'rows', traits, schema)],
      record: {
        rows: [
          { id: 7, ...record },
          { id: 8, ...record },
        ],
      },
    }),
  },
  {
    traits: OF_CONTAINERS,
    around({ schema, record }, traits) {
      const rows = ['x', 'y'].map((name) => tupleOf('radio', name, [rule({ required: true })], OPTIONS));
      const matrix = tupleOf('group', 'matrix', [attribute({ layout: 'matrix' }), ...traits], rows);
      return { schema: [...schema, matrix], record: { ...record, matrix: { x: '2', y: '3' } } };
    },
  },
  // Twice the same names: at once, or one at a time.
  { traits: [{}], around: ({ schema, record }) => ({ schema: [...schema, ...schema], record }) },
  {
    traits: [{}],
    around: ({ schema, record }) => ({
      schema: ['{{ @more }}', '{{ !@more }}'].map((when) => tupleOf('group', '', [attribute({ when })], schema)),
      record,
    }),
  },
];

export const STEPS = [{}, ...OF_CONTAINERS];

export const PARAMS = [
  { readonly: true },
  { readonly: '{{ @more }}' },
  { method: 'get' },
  { novalidate: true, class: 'own', enctype: 'multipart/form-data' },
  { onsubmit: 'mark' },
];

export const STORE = { store: async (file) => ({ id: `id-${file.name}`, name: file.name, size: file.size }) };

/** A form that is to be given one of these only as it is mounted has to be built `with` it. */
export const ANNOUNCED = ['files', 'persist', 'transform', 'validate'];

/** Each may stand in the form's file, or be given to `mount`. */
export const SETTINGS = [
  { onSubmit() {} },
  { onSubmit: async () => ({ errors: { a: 'Refused.', '': 'Try again.' } }) },
  { onSubmit: () => Promise.reject(new Error('Offline')) },
  { onSubmit() {}, successMessage: 'Thank you.' },
  { submitOnPage: true },
  { submitOnPage: 'json', fetchOptions: { headers: { 'x-token': 'token' } }, sendTimeout: 60_000 },
  { submitOnPage: true, redirectURL: '#thanks' },
  { validate: (values) => (JSON.stringify(values).includes('1') ? { a: 'Not one.', '': 'Look again.' } : undefined) },
  {
    validate: {
      '~standard': { version: 1, vendor: 'own', validate: async () => ({ issues: [{ message: 'No.', path: ['a'] }] }) },
    },
  },
  { transform: (element) => ({ ...element, attributes: { ...element.attributes, 'data-seen': '' } }) },
  { marker: 'optional' },
  { marker: 'none', theme: 'dark', idPrefix: 'own' },
  { locale: 'de' },
  { locale: 'ar-EG', messages: { required: 'Needed.' } },
  { validateOn: 'input' },
  { validateOn: 'blur' },
  { warnOnLeave: true },
  { history: true },
  { handlers: { mark: (event) => event.currentTarget.setAttribute('data-marked', '') } },
  { limits: { rows: 2 } },
  { files: STORE },
  { persist: true },
  { persist: { key: 'own', storage: 'local' } },
];

/** Expressions and functions read `more`, which is of one of these types. */
const TRIGGERS = [
  ['text', 'more', 'More'],
  ['checkbox', 'more', 'More'],
];

export function sourceOf(value) {
  if (typeof value === 'function') return String(value).replace(/^(async )?(?!async|function)(?=\w+\()/, '$1function ');
  if (value instanceof RegExp) return String(value);
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(', ')}]`;
  if (typeof value !== 'object' || !value) return String(JSON.stringify(value));
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}: ${sourceOf(member)}`);
  return `{ ${members.join(', ')} }`;
}

/** Gives the `text` of a form's file, a `record` of answers for it, and the settings that it is built `with`. */
export function formOf({ fields, frames = [], step, params, settings = [], later = [], ...options }) {
  const { trigger = TRIGGERS[0], oddity } = options;
  const names = ['a', 'b', 'c'];
  const plain = {
    schema: fields.map(({ kind: { type, base }, traits }, at) => tupleOf(type, names[at], [base, ...traits])),
    record: Object.fromEntries(fields.map(({ kind: { answer } }, at) => [names[at], answer])),
  };
  const { schema, record } = frames.reduce((inside, { frame, traits }) => frame.around(inside, traits), plain);
  const first = /[@.]more\b/.test(sourceOf([schema, step, params])) ? [trigger] : [];
  if (oddity === 'custom type') first.push(OWN_FIELD);
  const submit = ['submit', 'go', 'Go'];
  const steps = () => [
    tupleOf('step', 'first', [], [...first, ['paragraph', '', 'Welcome']]),
    tupleOf('step', 'second', [step], schema),
    tupleOf('step', 'last', [attribute({ review: true })], [submit]),
  ];
  const exported = {
    params: { id: 'form', action: '/send', method: 'post', ...params },
    schema: step ? steps() : [...first, ...schema, submit],
    settings: Object.assign(oddity === 'custom type' ? { types: CUSTOM_TYPES } : {}, ...settings),
  };
  const lines = Object.entries(exported).map(([name, value]) => `export const ${name} = ${sourceOf(value)};`);
  if (oddity === 'clock') lines.push('export const opened = Date.now();');
  return { text: lines.join('\n'), record, with: later, isReadAhead: !oddity };
}

const rarely = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary);
const field = pick(KINDS).chain((kind) => fc.record({ kind: fc.constant(kind), traits: few(kind.traits, 2) }));
const frame = pick(FRAMES).chain((frame) => fc.record({ frame: fc.constant(frame), traits: few(frame.traits, 1) }));

export const smallForms = fc
  .record({
    fields: fc.array(field, { minLength: 1, maxLength: 3 }),
    frames: fc.array(frame, { maxLength: 2 }),
    step: rarely(pick(STEPS)),
    params: rarely(pick(PARAMS)),
    settings: few(SETTINGS, 2),
    later: few(ANNOUNCED, 2),
    trigger: pick(TRIGGERS),
    oddity: rarely(pick(['custom type', 'clock'])),
  })
  .map(formOf);

/** A form for each kind, and for each trait, param and setting, with as little else as will do. */
export function formsOfOneFeature() {
  const seen = new Set();
  const isNew = (trait) => !seen.has(sourceOf(trait)) && seen.add(sourceOf(trait));
  const fields = [{ kind: KINDS[0], traits: [rule({ required: true })] }];
  return [
    ...KINDS.flatMap((kind) =>
      [{}, ...kind.traits.filter(isNew)].map((trait) => ({ fields: [{ kind, traits: [trait] }] })),
    ),
    ...FRAMES.flatMap((frame) =>
      [{}, ...frame.traits].map((trait) => ({ fields, frames: [{ frame, traits: [trait] }] })),
    ),
    ...STEPS.map((step) => ({ fields, step })),
    ...PARAMS.map((params) => ({ fields, params })),
    ...SETTINGS.map((setting) => ({ fields, settings: [setting] })),
  ].map(formOf);
}

const TEXTS = ['', '1', '2', ' x y ', '12.345', '2019-05-06', '1,5'];

/** One use of a form. Each move picks a control and a button by their positions, so it fits any form. */
export const visits = fc.record({
  isAdopted: fc.boolean(),
  hasValues: fc.boolean(),
  settings: few(SETTINGS, 2),
  updated: pick(SETTINGS),
  status: pick([200, 200, 422, 500]),
  moves: fc.array(fc.record({ control: fc.nat(20), text: pick(TEXTS), button: fc.nat(20) }), {
    minLength: 2,
    maxLength: 4,
  }),
});
