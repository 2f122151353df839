import { byId, element } from './dom.js';

/** Says what a conversion will change, and resolves to whether the person wants it all the same. */
export function confirmConversion(changes: readonly string[]): Promise<boolean> {
  if (!changes.length) return Promise.resolve(true);
  const dialog = byId('convert-dialog', HTMLDialogElement);
  dialog.querySelector('ul')?.replaceChildren(...changes.map((change) => element('li', {}, change)));
  dialog.returnValue = '';
  dialog.showModal();
  for (const button of dialog.querySelectorAll('button')) button.onclick = () => dialog.close(button.value);
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'convert'), { once: true });
  });
}
