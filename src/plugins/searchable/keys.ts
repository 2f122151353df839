// The keys of an editable combobox with list autocomplete, as the ARIA Authoring Practices have them.
import { closestTo } from '../../runtime/dom.js';
import { isMultiple } from './answers.js';
import type { Combobox } from './combobox.js';

/** Safari reports the Enter that ends a composition after the composition has ended, with this code. */
const COMPOSING_KEY_CODE = 229;

const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

function onArrow(box: Combobox, event: KeyboardEvent): void {
  if (event.shiftKey || event.ctrlKey || event.metaKey) return box.clearActive();
  event.preventDefault();
  const isDown = event.key === 'ArrowDown';
  if (event.altKey && !isDown) return box.close();
  if (!box.isOpen) box.open();
  if (!event.altKey) box.moveActive(isDown ? 1 : -1);
}

function onEscape(box: Combobox, event: KeyboardEvent): void {
  if (box.isOpen) {
    // A native dialog heeds the first of these, and one that a script runs only the second.
    event.preventDefault();
    event.stopPropagation();
    box.close();
  } else if (!closestTo(event, 'dialog,[role$=dialog]')) {
    // In a dialog the key is meant for the dialog, so the text stays.
    box.dropQuery();
  }
}

export function handleKey(box: Combobox, event: KeyboardEvent): void {
  if (event.isComposing || event.keyCode === COMPOSING_KEY_CODE) return;
  const { key } = event;
  const activeOption = box.popup.results[box.popup.active];
  if (key === 'ArrowDown' || key === 'ArrowUp') {
    onArrow(box, event);
  } else if (key === 'Escape') {
    onEscape(box, event);
  } else if (key === 'Enter' && box.isOpen) {
    event.preventDefault();
    if (activeOption) box.toggle(activeOption);
    else box.commit('enter');
  } else if (key === 'Tab') {
    // Someone who has only looked through a list of several answers has not asked for one more.
    if (activeOption && (box.hasQuery || !isMultiple(box.field))) box.choose(activeOption);
  } else if (CARET_KEYS.includes(key)) {
    box.clearActive();
  }
}
