import { JSONEditor } from '@json-editor/json-editor';
import { jsonSchema } from '../workload.js';
import './floor.css';

export function prepare(list) {
  const schema = jsonSchema(list, ({ kind }) => /textarea|radio|checkbox/.test(kind) && { format: kind });
  Object.assign(schema.properties.sum, { watch: { a: 'a', b: 'b' }, template: 'add' });
  schema.properties.extra = { type: 'string', options: { dependencies: { a: 7 } } };
  return schema;
}

export function mount(root, schema) {
  JSONEditor.defaults.callbacks.template = { add: (_, watched) => watched.a + watched.b };
  new JSONEditor(root, { schema, disable_collapse: true, disable_edit_json: true, disable_properties: true });
}

export const find = (root, name) => root.querySelector(`[name="root[${name}]"]`);
/** It does not listen to `input`. */
export const keystrokeEvent = 'change';
