// The permit changes its schema when the language changes. A built module cannot, so this page has the class.
import Formique from '/dist/formique.esm.js';
import { switchLanguages } from './language.js';
import { store } from './upload.js';

const { name, revision } = document.querySelector('#formique').dataset;
const { schema, settings, translation } = await import(`./forms/${name}.js`);

// A draft belongs to the values that it began from, so one from before the last save is not put over that save.
window.form = new Formique({ id: name }, schema, { ...settings, values: { revision }, files: { store } });
window.form.mount();
switchLanguages(window.form, translation);
