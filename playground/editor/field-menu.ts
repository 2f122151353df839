// The menu "Add a field", with the keys of an ARIA menu.
import { byId, element, indexAfterKey } from '../dom.js';
import { type Template, TEMPLATES } from './new-field.js';

export function createFieldMenu(onChoose: (template: Template) => void): void {
  const opener = byId('add', HTMLButtonElement);
  const menu = byId('add-menu', HTMLElement);
  const items: HTMLElement[] = [];
  const groupStarts: number[] = [];

  function setOpen(isOpen: boolean): void {
    menu.hidden = !isOpen;
    opener.setAttribute('aria-expanded', String(isOpen));
    if (isOpen) items[0]?.focus();
  }

  function itemFor(template: Template): HTMLElement {
    const type = element('code', {}, template.type);
    const item = element('button', { type: 'button', role: 'menuitem', tabindex: '-1' }, `${template.title} `, type);
    item.addEventListener('click', () => {
      opener.focus();
      setOpen(false);
      onChoose(template);
    });
    items.push(item);
    return item;
  }

  /** A letter leads to the next item that starts with it. */
  function indexForLetter(letter: string, index: number): number | undefined {
    const matches = [...items.keys()].filter((at) => items[at]?.textContent?.toLowerCase().startsWith(letter));
    return matches.find((at) => at > index) ?? matches[0];
  }

  /** The groups stand side by side, so the keys for left and right lead to the start of the next one. */
  function indexInNextGroup(key: string, index: number): number | undefined {
    const group = groupStarts.findLastIndex((start) => start <= index);
    const next = indexAfterKey(key, ['ArrowLeft', 'ArrowRight'], group, groupStarts.length);
    return next === undefined ? undefined : groupStarts[next];
  }

  for (const [title, templates] of Object.entries(TEMPLATES)) {
    groupStarts.push(items.length);
    const heading = element('p', { 'aria-hidden': 'true' }, title);
    menu.append(element('div', { role: 'group', 'aria-label': title }, heading, ...templates.map(itemFor)));
  }

  opener.addEventListener('click', () => setOpen(!!menu.hidden));
  opener.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    setOpen(true);
  });
  menu.addEventListener('keydown', (event) => {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (key === 'Escape' || key === 'Tab') {
      opener.focus();
      return setOpen(false);
    }
    if (ctrlKey || metaKey || altKey) return;
    const index = items.findIndex((item) => item === document.activeElement);
    const next = /^[a-z]$/i.test(key)
      ? indexForLetter(key.toLowerCase(), index)
      : (indexAfterKey(key, ['ArrowUp', 'ArrowDown'], index, items.length) ?? indexInNextGroup(key, index));
    if (next === undefined) return;
    event.preventDefault();
    items[next]?.focus();
  });
  // Safari gives a button no focus when it is clicked, so the focus cannot tell a click outside from one inside.
  document.addEventListener('pointerdown', ({ target }) => {
    if (target instanceof Node && !menu.contains(target) && !opener.contains(target)) setOpen(false);
  });
}
