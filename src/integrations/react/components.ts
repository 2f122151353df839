// React components as fields. The form draws the label, the notes and a hidden input, and a portal fills in the rest.
import { type ComponentType, createElement, memo, type ReactElement, useSyncExternalStore } from 'react';
import { createPortal } from 'react-dom';
import type { Field, MountedForm, Plugin } from '../../index.js';
import { all, first, isForeign } from '../../runtime/dom.js';
import { dataOf, display, own } from '../../tree/data.js';
import { isHandlerName } from '../../tree/element.js';
import type { Option } from '../../tree/node.js';
import type { Loose } from '../../types/schema.js';
import { keepApart } from './keep-apart.js';
import { signatureOf } from './latest.js';

/** What a component that is a field is given. */
export interface FieldProps<Value = Loose> {
  /** It is `undefined` while the field has no answer. */
  readonly value: Value | undefined;
  /** Takes any JSON value. `null` and `undefined` clear the answer. */
  readonly onChange: (value: Value | null | undefined) => void;
  /** Says that the person has left the field. The form sees for itself when focus leaves the component's own nodes. */
  readonly onBlur: (event?: unknown) => void;
  /** For the main control. The label and the summary's link lead to it. */
  readonly id: string;
  readonly name: string;
  readonly error: string | undefined;
  /** The ids of the hint and the error, for `aria-describedby`. */
  readonly describedBy: string | undefined;
  readonly label: string;
  /** The id of the label, for the `aria-labelledby` of a group of controls. */
  readonly labelId: string;
  readonly required: boolean;
  readonly disabled: boolean;
  readonly readOnly: boolean;
  readonly rules: Readonly<Record<string, Loose>>;
  readonly attributes: Readonly<Record<string, Loose>>;
  readonly options: readonly Option[];
}

/** Components by the name of the type that each draws. */
export type FieldComponents = Readonly<Record<string, ComponentType<FieldProps>>>;

/** The place of one component in the form. */
interface Slot {
  readonly key: string;
  readonly holder: HTMLElement;
  readonly kind: string;
  readonly text: string;
  readonly signature: string;
  readonly props: FieldProps<unknown>;
}

const NO_SLOTS: readonly Slot[] = [];

function carrierOf(holder: HTMLElement): HTMLInputElement | null {
  return holder.parentElement && first<HTMLInputElement>(holder.parentElement, 'input[type=hidden]');
}

function announce(carrier: Element | null, type: string): void {
  const event = carrier?.ownerDocument.createEvent('Event');
  event?.initEvent(type, true);
  if (event) carrier?.dispatchEvent(event);
}

function readValue({ type, props, raw, locale }: Field, text: string): unknown {
  try {
    return type.decode?.(text, props, locale, raw);
  } catch {
    return undefined;
  }
}

/** Follows the fields of a mounted form that components draw, as a store that React can subscribe to. */
export class Slots {
  #slots = NO_SLOTS;
  #lastKey = 0;
  #mounted: MountedForm | undefined;
  readonly #listeners = new Set<() => void>();

  readonly plugin: Plugin = {
    name: 'react-components',
    browser: (_, mounted) => {
      this.#mounted = mounted;
      keepApart(mounted);
      return { started: () => this.#refresh(mounted), painted: () => this.#refresh(mounted) };
    },
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly read = (): readonly Slot[] => this.#slots;

  #refresh(mounted: MountedForm): void {
    const before = this.#slots;
    const earlier = new Map(before.map((slot) => [slot.holder, slot]));
    const slots = mounted.model.fields().flatMap((field) => {
      const root = field.type.encodesText && mounted.painter.rootOf(field);
      const holder = root && first(root, '[data-foreign]');
      return holder ? [this.#describe(mounted, field, root, holder, earlier.get(holder))] : [];
    });
    if (slots.length === before.length && slots.every((slot, index) => slot === before[index])) return;
    this.#slots = slots;
    for (const listener of this.#listeners) listener();
  }

  /** What has not changed stays the same object, so that a keystroke elsewhere renders no component. */
  #describe({ model, view }: MountedForm, field: Field, root: Element, holder: HTMLElement, earlier?: Slot): Slot {
    const { label, rules, attributes, options = [] } = field.props;
    const notes = all(root, '[data-key=hint],[data-key=again],[data-key=error]').filter((note) => !isForeign(note));
    const ties = [attributes['aria-describedby'], ...notes.map(({ id }) => id)];
    const facts = {
      id: view.ids.of(field),
      name: field.path,
      error: model.errors.get(field),
      describedBy: ties.filter(Boolean).join(' ') || undefined,
      label,
      labelId: view.ids.part(field, 'label'),
      required: !!rules.required,
      disabled: !!rules.disabled,
      readOnly: !!rules.readonly,
      rules,
      attributes: Object.fromEntries(Object.entries(attributes).filter(([name]) => !isHandlerName(name))),
      options,
    };
    const { kind } = field.node;
    const text = display(field.raw);
    const signature = signatureOf(kind, facts);
    if (earlier?.text === text && earlier.signature === signature) return earlier;
    const props = {
      ...facts,
      value: earlier?.text === text ? earlier.props.value : readValue(field, text),
      onChange: earlier?.props.onChange ?? ((value: unknown) => this.#give(holder, value)),
      onBlur: earlier?.props.onBlur ?? ((event: unknown) => this.#leave(holder, event)),
    };
    return { key: earlier?.key ?? String(++this.#lastKey), holder, kind, text, signature, props };
  }

  /** The answer goes the way of one that is typed, so everything that follows an edit follows this too. */
  #give(holder: HTMLElement, value: unknown): void {
    const mounted = this.#mounted;
    const field = mounted?.fieldAt(holder);
    if (!mounted || !field || field.props.rules.readonly || field.props.rules.disabled) return;
    mounted.flush();
    const carrier = carrierOf(holder);
    if (!carrier) return;
    const { encode } = field.type;
    // An input method's unfinished word is the component's to hold back, and a controlled input needs it at once.
    if (mounted.composing === field) mounted.composing = undefined;
    carrier.value = value === undefined || value === null || !encode ? '' : encode(value, field);
    if (carrier.value && readValue(field, carrier.value) === undefined) {
      const { place } = field.node;
      const problem = `The component of "${place}" gave a value that JSON cannot hold, or one that is too large.`;
      mounted.model.form.warn('bad-value', place, `${problem} Give it plain objects, lists, texts and finite numbers.`);
    }
    announce(carrier, 'input');
    announce(carrier, 'change');
  }

  #leave(holder: HTMLElement, event: unknown): void {
    const { target } = dataOf(event);
    const isSeen = all<Element>(holder, '*').some((element) => element === target);
    if (!isSeen) announce(carrierOf(holder), 'focusout');
  }
}

const Filled = memo(function Filled({ slot, component }: { slot: Slot; component: ComponentType<FieldProps> }) {
  return createPortal(createElement(component, slot.props), slot.holder);
});

export function Portals({ slots, components }: { slots: Slots; components: FieldComponents }): ReactElement[] {
  return useSyncExternalStore(slots.subscribe, slots.read, () => NO_SLOTS).flatMap((slot) => {
    const component = own(components, slot.kind);
    return component ? [createElement(Filled, { key: slot.key, slot, component })] : [];
  });
}
