import Formique from '../../dist/esm/index.js';
import '../../dist/formique.min.css';

export * from '../forms/formique.js';
export const mount = (root, schema) => new Formique({}, schema, { onSubmit() {} }).mount(root);
export const submit = (root) => root.querySelector('[type=submit]').click();
