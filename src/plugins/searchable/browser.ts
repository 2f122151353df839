import type { Field } from '../../fields/field.js';
import type { BrowserHooks } from '../../runtime/browser-plugin.js';
import { closestTo, first } from '../../runtime/dom.js';
import type { EventOf } from '../../runtime/lifetime.js';
import type { MountedForm, Painted } from '../../runtime/mounted-form.js';
import { restingText } from './answers.js';
import { closeAll, Combobox, type Comboboxes } from './combobox.js';
import { float } from './floating.js';
import { handleKey } from './keys.js';

const TEXT_BOX = '[role=combobox]';

/** Some presses never report their release, such as one that opens a menu of the browser. */
const LONGEST_PRESS_MS = 1000;

function textBoxOf(event: Event): HTMLInputElement | null {
  return closestTo<HTMLInputElement>(event, TEXT_BOX);
}

/** Runs the comboboxes of one mounted form. */
export class LiveComboboxes implements BrowserHooks {
  constructor(
    readonly boxes: Comboboxes,
    readonly mounted: MountedForm,
  ) {
    this.#on('input', (box, event) => this.#onTyping(box, textBoxOf(event), !!event.isComposing));
    this.#on('compositionend', (box, event) => this.#onTyping(box, textBoxOf(event), false));
    this.#on('keydown', (box, event) => {
      if (textBoxOf(event)) handleKey(box, event);
    });
    this.#on('mousedown', (_, event) => {
      // Focus stays in the text box while the list is clicked or scrolled.
      if (closestTo(event, '[data-key=popup]')) event.preventDefault();
    });
    this.#on('click', (box, event) => this.#onClick(box, event));
    this.#commitOnLeaving();
    // This goes before a draft is saved for the last time, and no reply can be waited for.
    mounted.lifetime.listen(mounted.document.defaultView, 'pagehide', () => this.#keepAllText(), 'capture');
    mounted.lifetime.onEnd(() => closeAll(boxes));
  }

  started(): void {
    for (const [field, unfinished] of this.boxes.inherited) this.#boxOf(field).resume(unfinished);
    this.boxes.inherited.clear();
  }

  painted({ redrawn }: Painted): void {
    for (const field of redrawn) {
      const textBox = field.node.searches && this.#find<HTMLInputElement>(field, TEXT_BOX);
      if (!textBox) continue;
      // A patch leaves the text of a control alone, so it is written here.
      const text = this.boxes.get(field)?.text ?? restingText(field);
      if (textBox.value !== text && field !== this.mounted.composing) textBox.value = text;
      const popup = this.#find(field, '[data-key=popup]');
      if (popup) float(popup, textBox);
      this.#find(field, '[data-active]')?.scrollIntoView?.({ block: 'nearest' });
    }
  }

  submitting(): void {
    for (const box of this.boxes.values()) if (box.hasQuery) box.commit('leave');
    this.mounted.flush();
  }

  #keepAllText(): void {
    this.submitting();
    for (const box of this.boxes.values()) box.keepText();
  }

  /** A new answer can move the button that is being pressed from under the pointer, so it waits for the release. */
  #commitOnLeaving(): void {
    const { lifetime, document } = this.mounted;
    let isPressed = false;
    let left: Combobox | undefined;
    const release = (): void => {
      const box = left;
      isPressed = false;
      left = undefined;
      box?.commit('leave');
      this.mounted.flush();
    };
    lifetime.listen(document, 'mousedown', () => (isPressed = true), 'capture');
    for (const type of ['mouseup', 'keydown']) lifetime.listen(document, type, release, 'capture');
    this.#on('focusout', (box, event) => {
      if (!textBoxOf(event)) return;
      if (!isPressed || !box.hasQuery) return box.commit('leave');
      left = box;
      box.close();
      lifetime.later(release, LONGEST_PRESS_MS);
    });
  }

  #onTyping(box: Combobox, textBox: HTMLInputElement | null, isComposing: boolean): void {
    if (!textBox) return;
    box.setQuery(textBox.value);
    if (isComposing) return;
    box.open();
    const list = this.#find(box.field, '[role=listbox]');
    if (list) list.scrollTop = 0;
  }

  #onClick(box: Combobox, event: MouseEvent): void {
    const option = box.popup.results[Number(closestTo(event, '[role=option]')?.dataset.index)];
    const chosenButton = closestTo<HTMLButtonElement>(event, '[data-key=chosen] button');
    if (option) {
      box.toggle(option);
    } else if (chosenButton) {
      this.#find(box.field, TEXT_BOX)?.focus();
      box.unchoose(chosenButton.value);
    } else if (textBoxOf(event) && !box.isOpen) {
      box.open();
    } else if (closestTo(event, '[data-key=note]') && !box.popup.results.length) {
      // A note that stands alone may cover what the person wants to press.
      box.close();
    }
  }

  #on<Type extends string>(type: Type, handle: (box: Combobox, event: EventOf<Type>) => void): void {
    const { mounted } = this;
    const listener = (event: EventOf<Type>): void => {
      const field = mounted.fieldAt(event.target);
      if (!field?.node.searches) return;
      handle(this.#boxOf(field), event);
      mounted.flush();
    };
    mounted.on(type, listener, 'capture');
  }

  #boxOf(field: Field): Combobox {
    const box = this.boxes.get(field) ?? new Combobox(field, this.mounted, () => this.#fireChange(field));
    this.boxes.set(field, box);
    return box;
  }

  /** The schema's own `onchange` is on the text box, which has no event of its own for a choice. */
  #fireChange(field: Field): void {
    const window = this.mounted.document.defaultView;
    if (window) this.#find(field, TEXT_BOX)?.dispatchEvent(new window.Event('change', { bubbles: true }));
  }

  #find<T extends Element = HTMLElement>(field: Field, selector: string): T | null {
    const root = this.mounted.painter.rootOf(field);
    return root ? first<T>(root, selector) : null;
  }
}
