import type { Field } from '../../fields/field.js';
import type { BrowserHooks } from '../../runtime/browser-plugin.js';
import { closestTo, first } from '../../runtime/dom.js';
import type { EventOf } from '../../runtime/lifetime.js';
import type { MountedForm, Painted } from '../../runtime/mounted-form.js';
import { closeAll, Combobox, type Comboboxes, isMultiple, restingText } from './combobox.js';

/** Safari reports the Enter that ends a composition after the composition has ended, with this code. */
const COMPOSING_KEY_CODE = 229;

const TEXT_BOX = '[role=combobox]';

/** Returns whether the key was used. */
function handleKey(box: Combobox, key: string): boolean {
  const { results, active } = box.popup;
  const activeOption = results[active];
  if (key === 'ArrowDown' || key === 'ArrowUp') {
    if (!box.isOpen) box.open();
    box.moveActive(key === 'ArrowDown' ? 1 : -1);
  } else if (key === 'Escape' && (box.isOpen || box.hasQuery)) {
    if (!box.isOpen) box.setQuery(undefined);
    box.close();
  } else if (key === 'Enter' && box.isOpen) {
    if (activeOption) box.choose(activeOption);
    else box.commit();
  } else {
    if (key === 'Tab' && activeOption && !isMultiple(box.field)) box.choose(activeOption);
    return false;
  }
  return true;
}

function textBoxOf(event: Event): HTMLInputElement | null {
  return closestTo<HTMLInputElement>(event, TEXT_BOX);
}

/** Runs the comboboxes of one mounted form. */
export class LiveComboboxes implements BrowserHooks {
  constructor(
    readonly boxes: Comboboxes,
    readonly mounted: MountedForm,
  ) {
    this.#on('input', (box, event) => {
      const text = textBoxOf(event)?.value;
      if (event.isComposing) box.setQuery(text);
      else box.open(text);
    });
    this.#on('compositionend', (box, event) => box.open(textBoxOf(event)?.value));
    this.#on('focusout', (box, event) => {
      if (textBoxOf(event)) box.commit();
    });
    this.#on('keydown', (box, event) => this.#onKey(box, event));
    this.#on('mousedown', (_, event) => {
      // Focus stays in the text box while the list is clicked or scrolled.
      if (closestTo(event, '.form-popup')) event.preventDefault();
    });
    this.#on('click', (box, event) => this.#onClick(box, event));
    mounted.lifetime.onEnd(() => closeAll(boxes));
  }

  /** A patch leaves the text of a control alone, so it is written here. */
  painted({ redrawn }: Painted): void {
    for (const field of redrawn) {
      const input = field.node.searches && field !== this.mounted.composing && this.#inputOf(field);
      if (!input) continue;
      const text = this.boxes.get(field)?.text ?? restingText(field);
      if (input.value !== text) input.value = text;
    }
  }

  submitting(): void {
    for (const box of this.boxes.values()) if (box.hasQuery) box.commit();
    this.mounted.flush();
  }

  #onKey(box: Combobox, event: KeyboardEvent): void {
    const wrapper = textBoxOf(event)?.parentElement;
    if (!wrapper || event.isComposing || event.keyCode === COMPOSING_KEY_CODE) return;
    if (handleKey(box, event.key)) event.preventDefault();
    this.mounted.flush();
    first(wrapper, '[data-active]')?.scrollIntoView?.({ block: 'nearest' });
  }

  #onClick(box: Combobox, event: MouseEvent): void {
    const option = box.popup.results[Number(closestTo(event, '[role=option]')?.dataset.key)];
    const chosenButton = closestTo<HTMLButtonElement>(event, '[data-key=chosen] button');
    if (option) {
      box.choose(option);
    } else if (chosenButton) {
      this.#inputOf(box.field)?.focus();
      box.unchoose(chosenButton.value);
    } else if (textBoxOf(event) && !box.isOpen) {
      box.open();
    }
  }

  #on<Type extends string>(type: Type, handle: (box: Combobox, event: EventOf<Type>) => void): void {
    const { mounted, boxes } = this;
    const listener = (event: EventOf<Type>): void => {
      const field = mounted.fieldAt(event.target);
      if (!field?.node.searches) return;
      const box = boxes.get(field) ?? new Combobox(field, mounted);
      boxes.set(field, box);
      const before = field.raw;
      handle(box, event);
      mounted.flush();
      if (field.raw !== before) this.#fireChange(field);
    };
    mounted.on(type, listener, 'capture');
  }

  /** The schema's own `onchange` is on the text box, which has no event of its own for a choice. */
  #fireChange(field: Field): void {
    const window = this.mounted.document.defaultView;
    if (window) this.#inputOf(field)?.dispatchEvent(new window.Event('change', { bubbles: true }));
  }

  #inputOf(field: Field): HTMLInputElement | null {
    const root = this.mounted.painter.rootOf(field);
    return root ? first<HTMLInputElement>(root, TEXT_BOX) : null;
  }
}
