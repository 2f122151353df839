import type { Field } from '../../model/field.js';
import type { Model } from '../../model/model.js';
import { SEARCH_PHRASES } from '../../model/plugin-phrases.js';
import type { Hooks, Plugin } from '../../plugin.js';
import { first } from '../../runtime/dom.js';
import type { Live } from '../../runtime/live.js';
import { eachElement } from '../../tree/element.js';
import { Combobox } from './combobox.js';
import { renderCombobox, renderValueBoxes } from './markup.js';

/** Safari reports the Enter that ends a composition after the composition has ended, with this code. */
const COMPOSING_KEY_CODE = 229;

function isSearchable({ node, type }: Field): boolean {
  return !!node.config?.searchable && type.control === 'select';
}

/** Returns whether the key was used. */
function handleKey(box: Combobox, key: string): boolean {
  const chosen = box.results[box.active];
  if (key === 'ArrowDown' || key === 'ArrowUp') {
    if (!box.isOpen) box.open();
    box.moveActive(key === 'ArrowDown' ? 1 : -1);
  } else if (key === 'Escape' && (box.isOpen || box.query !== undefined)) {
    if (!box.isOpen) box.query = undefined;
    box.close();
  } else if (key === 'Enter' && box.isOpen) {
    if (chosen) box.choose(chosen);
    else box.commit();
  } else {
    if (key === 'Tab' && chosen && !box.isMultiple) box.choose(chosen);
    return false;
  }
  return true;
}

function listen(
  live: Live,
  boxOf: (field: Field) => Combobox,
  inputOf: (field: Field) => HTMLInputElement | null,
): void {
  function on<E extends Event>(
    type: string,
    handle: (box: Combobox, target: HTMLInputElement, event: E) => void,
  ): void {
    const listener = (event: E): void => {
      const field = live.fieldAt(event.target);
      if (!field || !isSearchable(field)) return;
      const before = field.raw;
      handle(boxOf(field), event.target as HTMLInputElement, event);
      live.flush();
      // The schema's own `onchange` is on the text box, which has no event of its own for a choice.
      if (field.raw !== before)
        inputOf(field)?.dispatchEvent(new live.document.defaultView!.Event('change', { bubbles: true }));
    };
    live.listen(live.form, type, listener, true);
  }
  const isBox = (target: Element): boolean => target.matches('[role=combobox]');

  on<InputEvent>('input', (box, target, { isComposing }) =>
    isComposing ? (box.query = target.value) : box.open(target.value),
  );
  on('compositionend', (box, target) => box.open(target.value));
  on('focusout', (box, target) => isBox(target) && box.commit());
  on<KeyboardEvent>('keydown', (box, target, event) => {
    if (!isBox(target) || event.isComposing || event.keyCode === COMPOSING_KEY_CODE) return;
    if (handleKey(box, event.key)) event.preventDefault();
    live.flush();
    first(target.parentElement!, '[data-active]')?.scrollIntoView?.({ block: 'nearest' });
  });
  // Focus stays in the text box while the list is clicked or scrolled.
  on('mousedown', (_, target, event) => target.closest('.form-popup') && event.preventDefault());
  on('click', (box, target) => {
    const option = box.results[Number(target.closest<HTMLElement>('[role=option]')?.dataset.key)];
    if (option) box.choose(option);
    else if (isBox(target) && !box.isOpen) box.open();
    else if (target.matches('[data-key=chosen] button')) {
      inputOf(box.field)?.focus();
      box.unchoose(target.value);
    }
  });
}

function attach(model: Model): Hooks {
  const boxes = new Map<Field, Combobox>();
  const drawn = new Set<Field>();
  let mounted: Live | undefined;
  let focusedId: string | undefined;
  const boxOf = (field: Field): Combobox =>
    boxes.get(field) ?? boxes.set(field, new Combobox(field, mounted!)).get(field)!;
  const inputOf = (field: Field): HTMLInputElement | null =>
    mounted?.painter.roots.get(field)?.querySelector('[role=combobox]') ?? null;
  const forget = (field: Field): void => {
    boxes.get(field)?.close();
    boxes.delete(field);
  };

  return {
    changed(field) {
      if (!isSearchable(field)) return;
      model.touch(field);
      if (boxes.has(field)) boxOf(field).query = undefined;
    },
    removed: forget,
    reset: () => [...boxes.keys()].forEach(forget),
    render(field, view) {
      if (!isSearchable(field)) return undefined;
      if (!view.isLive) return field.props.search ? renderValueBoxes(field, view) : undefined;
      drawn.add(field);
      return renderCombobox(field, view, boxes.get(field));
    },
    // The plain select makes way when the form is adopted.
    decorate(element, field, { isLive }) {
      if (!isLive && isSearchable(field))
        eachElement(element, ({ tag, attributes }) => tag === 'select' && (attributes['data-key'] = 'static'));
    },
    mounting: ({ document }) =>
      void (focusedId = document.activeElement?.matches('[data-key=static]') ? document.activeElement.id : undefined),
    mounted(live) {
      mounted = live;
      listen(live, boxOf, inputOf);
      if (focusedId) live.document.getElementById(focusedId)?.focus();
      live.onDestroy(() => [...boxes.keys()].forEach(forget));
    },
    flushed() {
      for (const field of mounted ? drawn : []) {
        const [input, { text }] = [inputOf(field), boxOf(field)];
        if (input && input.value !== text && field !== mounted?.composing) input.value = text;
        drawn.delete(field);
      }
    },
    submitting() {
      for (const box of boxes.values()) if (box.query !== undefined) box.commit();
      mounted?.flush();
      return false;
    },
  };
}

/** Turns a select with `searchable` into a combobox. */
export function searchable(): Plugin {
  return {
    name: 'searchable',
    messages: SEARCH_PHRASES,
    setup({ configuredNodes, types, warn }) {
      let isUsed = false;
      for (const { config, kind, place } of configuredNodes) {
        if (!config?.searchable) continue;
        if (types[kind]?.control === 'select') isUsed = true;
        else
          warn(
            'bad-attribute',
            place,
            `Field "${place}" cannot be searchable. Make it a singleSelect or a multipleSelect.`,
          );
      }
      return isUsed ? attach : undefined;
    },
  };
}
