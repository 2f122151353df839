// Adopts the form that the server rendered. The page works without this script, by round trips.
import Formique from '/dist/formique.esm.js';

const { name } = document.querySelector('#formique').dataset;
const { schema, settings } = await import(`/examples/forms/${name}.js`);

window.form = new Formique({ id: name }, schema, settings);
window.form.mount();
