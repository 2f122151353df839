const WITH_DEFAULTS = [
  { type: 'boolean', default: true },
  { type: 'boolean', default: false },
  { type: 'string', default: 'abc' },
  { type: 'string', default: '' },
  { const: '' },
  { type: 'object', properties: { on: { type: 'boolean', default: true } } },
  { type: ['string', 'null'], default: 'abc' },
  { type: 'integer', default: 2 },
  { type: 'integer', minimum: 0, maximum: 10, default: 3, 'ui:widget': 'range' },
  { enum: ['a', 'b'], default: 'a' },
  { type: 'array', items: { type: 'string' }, default: ['a'] },
  { type: 'object', properties: { on: { type: 'boolean' } }, default: { on: true } },
];

/** Generators of schemas and of data, which give the same for the same seed. */
export function generators(seed = Number(process.env.SEED ?? 20261225), { hasDefaults = false } = {}) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const some = (list, share = 0.5) => list.filter(() => random() < share);
  const TEXTS = {
    email: ['ann@example.com', 'Ann@Example.COM', 'ann@example'],
    date: ['2030-02-28', '2030-02-30'],
    time: ['10:30:00Z', '10:30:00+02:00', '10:30:00.123456z', '23:59:60Z', '10:30'],
    'date-time': [
      '2030-02-28T10:30:00Z',
      '2030-02-28T10:30:00.5+02:00',
      '2030-02-28t10:30:00.123456789z',
      '2016-12-31T23:59:60Z',
      '0001-01-01T00:00:00Z',
      '2030-02-28T10:30',
    ],
    uri: ['https://example.com/a', 'urn:isbn:1', 'https://example.com/a b'],
    'data-url': ['data:text/plain;name=a.txt;base64,aGk=', 'data:,hi', ''],
    color: ['#336699', '#AABBCC', 'red'],
  };
  const PLAIN_TEXTS = ['a', 'abc', 'Ab 12', '12345', 'longer than ten', '{{ 1 }}', '😀😀😀'];
  const AWKWARD_TEXTS = ['', '', ' ', '  ', ' a ', '\n', 'a\nb', '1\n', 'a\r\nb', '""', '"a"', 'null'];
  const FRACTIONS = [2.5, 0.1 + 0.2, 1e-7, 6.022e23];
  const ODD = [null, '', 'abc', 0, -1, 2.5, 1000, true, false, [], {}, ['a'], { other: 1 }, 'two\nlines', '{{ 1 }}'];

  /** Data that mostly fits. One part in `1 / noise` is anything at all. */
  function data(schema, root, noise, depth = 0) {
    if (typeof schema !== 'object' || depth > 6 || random() < noise) return pick(ODD);
    const inner = (part) => data(part, root, noise, depth + 1);
    const target = schema.$ref
      ?.split('/')
      .slice(1)
      .reduce((part, key) => part?.[key], root);
    const parts = [
      target,
      ...(schema.allOf ?? []),
      pick(schema.oneOf ?? schema.anyOf ?? []),
      pick([schema.then, schema.else]),
    ]
      .concat(some(Object.values(schema.dependencies ?? {}).filter((part) => !Array.isArray(part))))
      .filter(Boolean);
    if ('const' in schema) return schema.const;
    if (schema.enum) return pick(schema.enum);
    const type = pick([schema.type ?? (schema.properties && 'object')].flat());
    if (type === 'object') {
      const entries = Object.entries(schema.properties ?? {})
        .filter(([key]) => schema.required?.includes(key) || random() < 0.7 / (1 + depth / 2))
        .map(([key, part]) => [key, inner(part)]);
      if (random() < (schema.additionalProperties ? 0.5 : 0.15))
        entries.push(['extra', inner(schema.additionalProperties)]);
      const more = parts.map(inner).filter((part) => part?.constructor === Object);
      return Object.assign(Object.fromEntries(entries), ...more);
    }
    if (type === 'array') {
      const prefix = schema.prefixItems ?? schema.items;
      return Array.isArray(prefix)
        ? [...prefix.map(inner), ...some([null, 'more'], 0.2)]
        : Array.from({ length: pick([0, 1, 2, 3]) }, () => inner(prefix));
    }
    if (type === 'string') return pick(TEXTS[schema.format] ?? pick([PLAIN_TEXTS, AWKWARD_TEXTS]));
    if (type === 'number' || type === 'integer')
      return pick([0, 1, 2, 3, 4, 10, 50, type === 'number' ? pick(FRACTIONS) : -1]);
    if (type === 'boolean') return random() < 0.5;
    if (type === 'null') return null;
    return parts.length ? inner(parts[0]) : pick(ODD);
  }

  const leaf = () =>
    pick([
      { type: 'string' },
      { type: 'string', minLength: 2, maxLength: 5 },
      { type: 'string', pattern: '\\d' },
      { type: 'string', format: pick(['email', 'date', 'time', 'date-time', 'uri']) },
      { type: 'string', not: { const: 'abc' } },
      { type: ['string', 'null'] },
      { type: 'integer', minimum: 1, multipleOf: 2 },
      { type: 'number', exclusiveMinimum: 0, maximum: 10 },
      { type: 'string', pattern: '^\\S*\\s\\S*$', 'ui:widget': pick(['text', 'textarea']) },
      { type: 'boolean' },
      ...(hasDefaults ? [pick(WITH_DEFAULTS), pick(WITH_DEFAULTS), pick(WITH_DEFAULTS)] : []),
      { enum: ['', ' ', 'a', false] },
      { type: ['boolean', 'null'] },
      pick([{ oneOf: [{ const: 'a' }, { const: 1 }, { type: 'null' }] }, { enum: [false, 0, [], {}] }]),
      { type: 'string', ...pick([{ readOnly: true }, { 'ui:widget': 'hidden' }, { minLength: 3 }]) },
      { type: pick([['object', 'string'], ['array', 'boolean'], 'object', 'array', 'null']) },
      {},
      { type: ['number', 'string'] },
      { enum: ['a', 'b', 3, null] },
      { anyOf: [{ type: 'integer' }, { type: 'null' }] },
      { type: 'array', uniqueItems: true, items: { enum: ['a', 'b', 'c'] } },
    ]);
  const member = (depth) =>
    depth > 1
      ? leaf()
      : pick([
          leaf,
          leaf,
          leaf,
          () => object(depth + 1),
          () => ({ type: 'array', items: member(depth + 1), ...pick([{}, { minItems: 1 }, { uniqueItems: true }]) }),
          () => ({ type: 'array', prefixItems: [leaf(), leaf()], ...pick([{}, { minItems: 2 }]) }),
        ])();
  function object(depth = 0) {
    const branch = (key, more) => ({
      properties: { ...more, [key]: leaf() },
      required: some([key, ...Object.keys(more ?? {})], 0.8),
    });
    const logic = pick([
      {},
      { additionalProperties: pick([true, false, { type: 'integer' }]) },
      { if: { properties: { a: leaf() }, required: some(['a']) }, then: branch('x'), else: branch(pick(['x', 'y'])) },
      { oneOf: [branch('x', { kind: { const: 'p' } }), branch('y', { kind: { const: 'q' } })] },
      {
        oneOf: [branch('x', { kind: { const: 'p' } }), branch('y', { kind: { type: 'string', not: { const: 'p' } } })],
      },
      { [pick(['oneOf', 'anyOf'])]: [branch('x'), branch('y')] },
      { dependencies: { a: pick([['b'], branch('x')]) } },
      { allOf: [branch('x')], unevaluatedProperties: false },
      { minProperties: 2, not: { required: ['b', 'c'] } },
    ]);
    const properties = Object.fromEntries(['a', 'b', 'c'].map((key) => [key, member(depth)]));
    return { type: 'object', properties, required: some(['a', 'b'], 0.4), ...logic };
  }
  return { data, object };
}

const range = (count) => Array.from({ length: count }, (_, index) => index);

/** A choice whose branches all have the member `shared`, each with rules of its own. */
export const longChoice = (count) => ({
  type: 'object',
  oneOf: range(count).map((index) => ({
    properties: {
      kind: { const: `k${index}` },
      shared: { type: 'string', minLength: 1 + (index % 5) },
      [`own${index}`]: { type: 'integer' },
    },
    required: ['kind', 'shared'],
  })),
});

/** An `allOf` with an `if` and a `then` for each value of one member. */
export const manyConditions = (count) => ({
  type: 'object',
  required: ['kind'],
  properties: { kind: { enum: range(count).map((index) => `k${index}`) } },
  allOf: range(count).map((index) => ({
    if: { properties: { kind: { const: `k${index}` } }, required: ['kind'] },
    then: {
      properties: { shared: { type: 'string' }, [`own${index}`]: { type: 'integer' } },
      required: [`own${index}`],
    },
  })),
});

/** Valid data for the last branch of either. */
export const lastBranchData = (count) => ({ kind: `k${count - 1}`, shared: 'hello', [`own${count - 1}`]: 1 });
