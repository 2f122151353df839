import Formique from '../../dist/esm/index.js';
import '../../dist/formique.min.css';

export { tuples as prepare } from '../workload.js';
export const mount = (root, schema) => new Formique({}, schema, { onSubmit() {} }).mount(root);
export const find = (root, name) => root.querySelector(`[name=${name}]`);
export const submit = (root) => root.querySelector('[type=submit]').click();
