import { jsonSchema } from './json-schema.js';

export function prepare(list) {
  const schema = jsonSchema(list, ({ kind }) => /textarea|radio|checkbox/.test(kind) && { format: kind });
  Object.assign(schema.properties.sum, { watch: { a: 'a', b: 'b' }, template: 'add' });
  schema.properties.extra = { type: 'string', options: { dependencies: { a: 7 } } };
  return schema;
}

export const selectorOf = (name) => `[name="root[${name}]"]`;
