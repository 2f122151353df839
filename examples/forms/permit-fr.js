import { fr } from '../../dist/esm/locales.js';
import { questions } from './permit-questions.js';

export const title = 'Demander un permis pour un événement de rue';
export const translation = { path: '/permit', lang: 'en', name: 'English' };
export const storesFiles = true;

export const settings = { locale: fr, marker: 'optional', persist: { key: 'permit-fr' } };

export const schema = questions((english, french) => french);
