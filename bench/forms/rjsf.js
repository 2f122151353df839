import { jsonSchema } from './json-schema.js';

export const prepare = (list) => ({
  schema: {
    ...jsonSchema(list),
    if: { properties: { a: { const: 7 } } },
    then: { properties: { extra: { type: 'string' } } },
  },
  uiSchema: Object.fromEntries(
    list.flatMap(({ kind, name }) => (/textarea|radio/.test(kind) ? [[name, { 'ui:widget': kind }]] : [])),
  ),
});

export const selectorOf = (name) => `#root_${name}`;
