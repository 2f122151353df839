import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { jsonSchema } from '../workload.js';
import './floor.css';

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

// It has no computed fields, so the application works the sum out and renders again.
export function mount(container, props) {
  const root = createRoot(container);
  const show = (formData) =>
    root.render(
      createElement(Form, {
        ...props,
        validator,
        formData,
        onChange: ({ formData: next }) => show({ ...next, sum: next.a + next.b }),
      }),
    );
  show();
}

export const find = (root, name) => root.querySelector(`#root_${name}`);
