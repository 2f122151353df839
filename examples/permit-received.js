// Clears the permit's draft, which has one key in both languages.
import Formique from '/dist/formique.esm.js';

new Formique({}, [], { persist: { key: 'permit' } }).clearDraft();
