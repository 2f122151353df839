// The form's page cannot see how a native post ends, so the page that confirms it clears the draft.
const { name } = document.querySelector('script[data-name]').dataset;
const { default: mount } = await import(`/built/${name}.js`);

mount.create().clearDraft();
