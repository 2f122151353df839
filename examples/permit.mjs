// The permit application can be saved and taken up again, in either language. A resumed form posts to its own address,
// so `?saved=` stays with it to the end.
import { formPage, hasErrors, redirect, replyTo } from './form-pages.mjs';
import { Memory } from './memory.mjs';
import { escape, page } from './page.mjs';

export const PERMITS = ['permit', 'permit-fr'];
export const PERMIT_SCRIPTS = { form: 'permit.js', receipt: 'permit-received.js' };

const saves = new Memory(1000);

async function receive(example, request, id) {
  const submission = await example.form.parse(request);
  const { valid, submitter, state } = submission;
  if (valid) saves.delete(id);
  // These two buttons check nothing, but a file that came with them may have been refused.
  if (!['save', 'language'].includes(submitter) || hasErrors(submission)) return replyTo(example, submission);
  const saved = saves.put({ state, revision: Date.now() }, id);
  return redirect(submitter === 'save' ? `/${example.name}?link=${saved}` : `${example.translation}?saved=${saved}`);
}

export async function answerPermit(example, request) {
  const { name, form, words, lang } = example;
  const { origin, searchParams: query } = new URL(request.url, `http://${request.headers.host}`);
  const id = query.get('saved') ?? query.get('link');
  if (request.method === 'POST') return receive(example, request, id);
  if (id === null) return { body: formPage(example, await form.prepare()) };

  const save = saves.get(id);
  const headers = { 'cache-control': 'no-store' };
  if (!save) return { status: 404, headers, body: page(words.gone, `<a href="/${name}">${words.start}</a>`, { lang }) };
  if (query.has('saved')) return { headers, body: formPage(example, await form.prepare(save), save.revision) };
  const link = escape(`${origin}/${name}?saved=${id}`);
  return {
    headers,
    body: page(words.saved, `<p>${words.keepLink}</p><a id="link" href="${link}">${link}</a>`, { lang }),
  };
}
