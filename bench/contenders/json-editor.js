import { JSONEditor } from '@json-editor/json-editor';
import './floor.css';

export * from '../forms/json-editor.js';

export function mount(root, schema) {
  JSONEditor.defaults.callbacks.template = { add: (_, watched) => watched.a + watched.b };
  new JSONEditor(root, { schema, disable_collapse: true, disable_edit_json: true, disable_properties: true });
}

/** It does not listen to `input`. */
export const keystrokeEvent = 'change';
