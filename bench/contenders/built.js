// The module that `formique build --to module` writes, which has its form inside.
import mountForm from 'generated:built-form';
import '../../dist/formique.min.css';

export { selectorOf } from '../forms/formique.js';
export const mount = (root) => mountForm(root, { onSubmit() {} });
