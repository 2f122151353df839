export { Formique, Formique as default } from './formique.js';
export * from './exports.js';
