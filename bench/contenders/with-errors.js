// Formique with a rule over the whole form, for the cost of a keystroke while a third of the fields have errors.
import Formique from '../../dist/esm/index.js';

export { prepare, selectorOf, submit } from './formique.js';
export const mount = (root, schema) => new Formique({}, schema, { onSubmit() {}, validate: () => ({}) }).mount(root);
