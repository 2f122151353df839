// The entry of the script-tag build, whose global is the API itself.
export { default } from './index.js';
