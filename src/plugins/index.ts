export { counter } from './counter/index.js';
export { drafts } from './drafts/index.js';
export { files } from './files/index.js';
export { reactive } from './reactive/index.js';
export { repeater } from './repeater/index.js';
export { searchable } from './searchable/index.js';
export { steps } from './steps/index.js';
export { semantq } from './semantq/index.js';
