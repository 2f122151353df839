export { reactive } from './reactive/index.js';
