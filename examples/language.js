// With scripts on, the language changes in place. That also keeps hidden answers, errors and focus, which a post cannot.
export function switchLanguages(form, firstTranslation) {
  let next = firstTranslation;
  document.addEventListener('click', async (event) => {
    if (event.target.name !== 'language') return;
    event.preventDefault();
    const path = next;
    const { title, schema, settings, translation } = await import(`./forms${path}.js`);
    next = translation;
    document.title = document.querySelector('h1').textContent = title;
    document.documentElement.lang = settings.locale.locale ?? 'en';
    form.update({ params: { action: path + location.search }, schema, settings });
  });
}
