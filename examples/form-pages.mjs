// Renders an example's form, and checks what it posts.
import Formique from 'formique';
import { page } from './page.mjs';
import { keepReceipt } from './receipts.mjs';
import { files } from './uploads.mjs';

/** `scripts` are the files that run on the form's page and on the page that follows a post. */
export async function loadExample(name, scripts = { form: 'client.js', receipt: 'received.js' }) {
  const example = await import(`./forms/${name}.js`);
  const settings = { ...example.settings, files: example.storesFiles && files };
  // With `novalidate`, someone without scripts gets this server's messages and not the browser's bubbles.
  const form = new Formique({ id: name, novalidate: true }, example.schema, settings);
  const { locale: lang = 'en', errorPrefix = 'Error:' } = settings.locale ?? {};
  return { ...example, name, form, scripts, lang, errorPrefix };
}

export const hasErrors = ({ errors = {} }) => Object.keys(errors).length > 0;

export function formPage({ name, title, form, scripts, lang, errorPrefix }, shown, revision = '') {
  const body = `<div id="formique" data-name="${name}" data-revision="${revision}">${form.toHTML(shown)}</div>
<script type="module" src="/examples/${scripts.form}"></script>`;
  return page(title, body, { titlePrefix: hasErrors(shown) ? `${errorPrefix} ` : '', lang });
}

/** After a redirect, a reload asks for the next page again and does not repeat the post. */
export const redirect = (location) => ({ status: 303, headers: { location } });

export function replyTo(example, submission) {
  const errors = submission.valid ? example.checkOnServer?.(submission.values) : submission.errors;
  if (!errors) return redirect(keepReceipt(example, submission.values));
  return { status: hasErrors({ errors }) ? 422 : 200, body: formPage(example, { ...submission, errors }) };
}

export async function answer(example, request) {
  if (request.method === 'POST') return replyTo(example, await example.form.parse(request));
  return { body: formPage(example, await example.form.prepare()) };
}
