// The request of the later Formique's `submitOnPage`: a POST of `{ formData }` as JSON.
import { attribute } from '../../runtime/dom.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import { readOwnResponse } from '../../runtime/reply.js';
import { fetchRequest } from '../../runtime/request.js';
import type { SubmitContext } from '../../runtime/sender.js';
import { type Data, dataOf, isData, isText } from '../../tree/data.js';
import { textsOf } from './form-data.js';

export function actionOf(form: HTMLFormElement, submitter: HTMLElement | null): string {
  return submitter?.getAttribute('formaction') || attribute(form, 'action') || '';
}

function contentOf(mounted: MountedForm, formData: FormData): { body: BodyInit; contentType?: string } {
  const [path] = [...formData].find(([, value]) => !isText(value) && value.name) ?? [];
  if (!path) return { body: JSON.stringify({ formData: textsOf(mounted, formData) }), contentType: 'application/json' };
  const problem = 'JSON cannot hold a file, so a form that has one is sent as multipart/form-data.';
  mounted.model.form.warn(
    'file-in-json',
    path,
    `${problem} Read that on your server, or store files with settings.files.`,
  );
  return { body: formData };
}

/** A validator names a field by its place in the body, as in `formData.email`. */
function byFieldPaths(errors: unknown): unknown {
  if (!isData(errors)) return errors;
  return Object.fromEntries(Object.entries(errors).map(([path, given]) => [path.replace(/^formData\./, ''), given]));
}

/** Gives what an `onSubmit` may: nothing if the answers were accepted, and otherwise a response that refuses them. */
export async function postFormData(mounted: MountedForm, values: Data, context: SubmitContext): Promise<unknown> {
  const { settings, warn } = mounted.model.form;
  const url = new URL(actionOf(mounted.form, context.submitter), mounted.document.baseURI);
  const request = { url, method: 'POST', ...contentOf(mounted, context.formData) };
  const response = await fetchRequest(request, dataOf(settings.fetchOptions), context.signal);
  // An onSubmit that returns a page counts as sent. Here it must not, since the page may be a login.
  const { isAccepted, errors, failure } = readOwnResponse(response, await response.text(), values, warn);
  if (isAccepted) return undefined;
  const refusal = failure === 'failedUnconfirmed' ? 401 : 400;
  return Response.json(
    { errors: byFieldPaths(errors) },
    { status: response.status >= 400 ? response.status : refusal },
  );
}
