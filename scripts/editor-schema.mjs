// The JSON Schema from which editors complete and check a form file. Its words come from a vocabulary's descriptions.

const ref = (name) => ({ $ref: `#/definitions/${name}` });
const orContents = (schema) => ({ anyOf: [schema, ref('contents'), { type: 'null' }] });
const strings = (...names) => Object.fromEntries(names.map((name) => [name, { type: 'string' }]));

/** Where several parts have one name, as the `min` of a number and of a list do, the first speaks for all. */
function propertiesOf(parts, alsoAccepts = []) {
  const properties = {};
  for (const { name, summary, accepts } of parts) {
    const types = accepts && [...new Set([...accepts, ...alsoAccepts])].map((type) => ({ type }));
    properties[name] ??= { description: summary, ...(types && (types.length > 1 ? { anyOf: types } : types[0])) };
  }
  return properties;
}

function typeSlot(vocabulary) {
  const spelled = vocabulary.spellings.filter(({ spells }) => spells === 'type');
  const entries = [...vocabulary.types, ...spelled].flatMap(({ name, aliases = [], summary }) =>
    [name, ...aliases].map((word) => ({ const: word, description: summary })),
  );
  // Editors take the words from `enum`, and what to say about each from its `const`.
  return { description: 'The type.', enum: entries.map((entry) => entry.const), anyOf: entries };
}

const tuple = (vocabulary) => ({
  description: '[type, name, label, rules, attributes, binding, options]',
  type: 'array',
  minItems: 1,
  maxItems: 7,
  items: [
    typeSlot(vocabulary),
    { description: 'The name.', type: ['string', 'null'] },
    { description: 'The label.', anyOf: [{ type: ['string', 'null'] }, ref('richText')] },
    orContents(ref('rules')),
    orContents(ref('attributes')),
    orContents({ description: 'The binding: "::name" or "bind:value".', type: 'string' }),
    orContents({ description: 'An expression that gives the options.', type: 'string' }),
  ],
});

const OPTION = {
  anyOf: [
    { type: ['string', 'number'] },
    {
      type: 'object',
      properties: {
        value: { type: ['string', 'number', 'boolean', 'null'] },
        label: { type: 'string' },
        selected: { type: 'boolean' },
        disabled: { type: 'boolean' },
        hint: { description: 'A line under the option.', type: 'string' },
        keywords: {
          description: 'Other words that a search finds it by.',
          type: ['string', 'array'],
          items: { type: 'string' },
        },
        exclusive: { description: 'It cannot be chosen together with another, as "None of these".', type: 'boolean' },
        reveal: {
          description: 'Fields that stand under it, and count while it is chosen.',
          type: 'array',
          items: ref('tuple'),
        },
        options: { type: 'array', items: ref('option') },
      },
    },
  ],
};

const LINK = { type: 'object', required: ['text', 'href'], properties: strings('text', 'href') };
const RICH_TEXT = { description: 'Text with links.', type: 'array', items: { anyOf: [{ type: 'string' }, LINK] } };

const READONLY = { type: ['boolean', 'string'], description: 'Locks the whole form. It may be an {{ expression }}.' };

const PARAMS = {
  description: 'The attributes of the <form>.',
  type: 'object',
  properties: { ...strings('action', 'method', 'id', 'class'), novalidate: { type: 'boolean' }, readonly: READONLY },
};

const CORE_SETTINGS = {
  values: { type: 'object' },
  readonly: READONLY,
  theme: { enum: ['light', 'dark', 'auto'] },
  marker: { enum: ['required', 'optional', 'none'] },
  submitOnPage: { enum: [true, false, 'json'], description: 'Sends the form to its action without leaving the page.' },
  fetchOptions: {
    description: 'What submitOnPage adds to its request.',
    type: 'object',
    properties: { headers: { type: 'object' }, credentials: { enum: ['omit', 'same-origin', 'include'] } },
  },
  sendTimeout: { type: 'number', exclusiveMinimum: 0, description: 'How many milliseconds a send may take.' },
  redirectURL: { type: 'string', description: 'Where the browser goes once the form is sent.' },
  successMessage: { type: 'string', description: 'Takes the place of the questions once they are sent.' },
  validateOn: { enum: ['submit', 'blur', 'input'] },
  locale: { description: 'A language tag, or a language with its phrases.', type: ['string', 'object'] },
  ...strings('idPrefix'),
  messages: { type: 'object' },
  limits: { type: 'object' },
  allow: { type: 'object' },
};

export function editorSchema(vocabulary) {
  const { types, plugins, spellings } = vocabulary;
  const rules = types.flatMap((type) => vocabulary.rulesOf(type));
  const attributes = [...vocabulary.attributes, ...spellings.filter(({ spells }) => spells === 'attribute')];
  const settings = plugins.flatMap((plugin) => plugin.settings ?? []);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Formique form',
    description: 'A form as a JSON file: an array of tuples, or an object that also has parameters and settings.',
    anyOf: [
      ref('schema'),
      {
        type: 'object',
        required: ['schema'],
        additionalProperties: false,
        properties: {
          $schema: { type: 'string' },
          version: { description: 'The version of the file format.', const: 1 },
          params: ref('params'),
          schema: ref('schema'),
          settings: ref('settings'),
        },
      },
    ],
    definitions: {
      schema: { type: 'array', items: ref('tuple') },
      contents: { type: 'array', items: { anyOf: [ref('option'), ref('tuple')] } },
      tuple: tuple(vocabulary),
      option: OPTION,
      richText: RICH_TEXT,
      // Any rule may be an expression, and `null` leaves it out.
      rules: { type: 'object', properties: propertiesOf(rules, ['string', 'null']) },
      attributes: {
        type: 'object',
        properties: { ...propertiesOf(attributes), ...strings('id', 'class', 'placeholder', 'autocomplete') },
      },
      params: PARAMS,
      settings: { type: 'object', properties: { ...CORE_SETTINGS, ...propertiesOf(settings) } },
    },
  };
}
