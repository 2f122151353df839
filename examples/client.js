// Adopts the form that the server rendered. The page works without this script, by round trips.
const { name } = document.querySelector('#formique').dataset;
const { default: mount } = await import(`/built/${name}.js`);

window.form = mount();
