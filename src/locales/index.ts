export { ar } from './ar.js';
export { de } from './de.js';
export { en } from './en.js';
export { es } from './es.js';
export { fr } from './fr.js';
export { pt } from './pt.js';
export { zh } from './zh.js';
export type { Locale } from './en.js';
