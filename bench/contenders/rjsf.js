// The default theme needs Bootstrap 3. A validator that is compiled ahead keeps Ajv's compiler out of the page.
import Form from '@rjsf/core';
import { createPrecompiledValidator } from '@rjsf/validator-ajv8';
import 'bootstrap3/dist/css/bootstrap.min.css';
import * as validators from 'generated:rjsf-validators';
import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';

export * from '../forms/rjsf.js';

// It has no computed fields, so the application works the sum out.
function FormWithSum(props) {
  const [formData, setFormData] = useState();
  const onChange = ({ formData: next }) => setFormData({ ...next, sum: next.a + next.b });
  return createElement(Form, { ...props, formData, onChange });
}

export function mount(root, props) {
  const validator = createPrecompiledValidator(validators, props.schema);
  createRoot(root).render(createElement(FormWithSum, { ...props, validator }));
}
