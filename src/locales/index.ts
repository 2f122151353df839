export { ENGLISH as en } from '../model/english.js';
