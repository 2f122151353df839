// Adopts the form that the server rendered. The page works without this script, by round trips.
import Formique from '/dist/formique.esm.js';
import { switchLanguages } from './language.js';
import { store } from './upload.js';

const { name, revision = '' } = document.querySelector('#formique').dataset;
const { schema, settings, storesFiles, translation } = await import(`/examples/forms/${name}.js`);

// A draft belongs to the values that it began from, so one from before the last save is not put over that save.
const values = { ...settings?.values, revision };
window.form = new Formique({ id: name }, schema, { ...settings, values, files: storesFiles && { store } });
window.form.mount();
if (translation) switchLanguages(window.form, translation);
