import { fr } from '../../dist/esm/locales.js';
import { questions } from './permit/questions.js';

export const title = 'Demander un permis pour un événement de rue';
export const translation = '/permit';
export const words = {
  saved: 'Votre demande est enregistrée',
  keepLink: 'Gardez ce lien pour reprendre votre demande. Toute personne qui le possède peut lire vos réponses.',
  gone: 'Cette demande a été envoyée, ou n’est plus conservée',
  start: 'Commencer une nouvelle demande',
};
export const storesFiles = true;

export const settings = { locale: fr, marker: 'optional', history: true, persist: { key: 'permit' } };

/** French has a space before a question mark, at which a line must not break. */
const keptTogether = (text) => (typeof text === 'string' ? text.replace(' ?', '\u00a0?') : text);

export const schema = questions((english, french) => keptTogether(french));
