// Starts the form in a page of `formique build --to page`.
import { type Data, dataOf, isFile } from '../tree/data.js';
import type { Settings } from '../types/settings.js';

interface Mountable {
  (container: string, settings: Settings): unknown;
  readonly settings: Readonly<Data>;
}

const NOT_SENT = 'The answers are valid. Nothing was sent, since this page is on disk and has no server';

/** JSON would give `{}` for a file, so it is shown by its name. */
export function valuesAsText(values: unknown): string {
  return JSON.stringify(values, (_, value: unknown) => (isFile(value) ? value.name : value), 2);
}

/** A post from a file on disk to another file would end on the browser's error page, and lose the answers. */
function hasNowhereToSend({ settings }: Mountable): boolean {
  const action = document.querySelector('#formique form')?.getAttribute('action') ?? '';
  return !settings.onSubmit && URL.parse(action, location.href)?.protocol === 'file:';
}

/** Where the answers cannot be sent, the page shows them, and says that it has not sent them. */
export function startPage(mount: Mountable): void {
  const shown = document.querySelector('main > pre');
  if (!shown || !hasNowhereToSend(mount)) return void mount('#formique', {});
  for (const type of ['input', 'submit', 'reset']) addEventListener(type, () => shown.replaceChildren(), true);
  mount('#formique', {
    submitOnPage: false,
    successMessage: undefined,
    redirectURL: undefined,
    messages: { ...dataOf(mount.settings.messages), sent: NOT_SENT },
    onSubmit: (values) => shown.replaceChildren(valuesAsText(values)),
  });
}
