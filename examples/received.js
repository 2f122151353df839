// The form's page cannot see how a native post ends, so the page that confirms it clears the draft.
import Formique from '/dist/formique.esm.js';

const { name } = document.querySelector('script[data-name]').dataset;
new Formique({}, [], { persist: { key: name } }).clearDraft();
