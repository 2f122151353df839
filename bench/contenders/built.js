// The module that `formique build --to module` writes, loaded as it is.
import '../../dist/formique.min.css';

export const prepare = (list) => import(`/built-${list.length}.js`);
export const mount = (root, built) => built.default(root, { onSubmit() {} });
export const find = (root, name) => root.querySelector(`[name=${name}]`);
