import { fr } from '../../dist/esm/locales.js';
import { questions } from './permit/questions.js';

export const title = 'Demander un permis pour un événement de rue';
export const translation = { path: '/permit', lang: 'en', name: 'English' };
export const storesFiles = true;

export const settings = { locale: fr, marker: 'optional', persist: { key: 'permit-fr' } };

/** French has a space before a question mark, at which a line must not break. */
const keptTogether = (text) => (typeof text === 'string' ? text.replace(' ?', '\u00a0?') : text);

export const schema = questions((english, french) => keptTogether(french));
