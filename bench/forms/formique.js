export { tuples as prepare } from '../workload.js';
export const selectorOf = (name) => `[name=${name}]`;
