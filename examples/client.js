// Adopts the form that the server rendered. The page works without this script, by round trips.
import Formique from '/dist/formique.esm.js';
import { store } from './upload.js';

const { name } = document.querySelector('#formique').dataset;
const { schema, settings, storesFiles } = await import(`/examples/forms/${name}.js`);

window.form = new Formique({ id: name }, schema, { ...settings, files: storesFiles && { store } });
window.form.mount();
