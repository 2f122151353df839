// What the script of a generated .smq file calls. Those files outlive a release, so these signatures must keep working.
import type { LinkDescription } from '../../emit/semantq-link.js';
import { all, first } from '../../runtime/dom.js';
import { type Data, dataOf, display, isFunction, own, toList } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { followContainer, type Place } from './container.js';

export interface FormChange {
  readonly path: string;
  readonly value: unknown;
  readonly text: string;
  readonly values: unknown;
}

/** The part of a Formique instance that a component drives. */
export interface DrivenForm {
  on(type: 'change', listener: (change: FormChange) => void): unknown;
  mount(container: Element): unknown;
  setValues(values: Data): void;
  destroy(): void;
}

export interface Link {
  readonly state: { value: unknown };
  readonly field: LinkDescription;
  /** The value that the state and the field last agreed on. */
  seen: unknown;
}

export interface Component {
  readonly links: readonly Link[];
  /** The content of each `html` field, which the compiler could not be trusted with. */
  readonly rawHtml: readonly string[];
  /** Runs a function now, and again whenever a state that it read changes. */
  readonly watch: (run: () => void) => void;
}

type Holder = HTMLInputElement | HTMLTextAreaElement | HTMLOptionElement;

/** A path cannot tell apart the fields that share a name, so those are read and written through their controls. */
function holdersOf(container: Element, { path, twin = 0 }: LinkDescription): Holder[] {
  const root = all<Holder>(container, '[data-field]').filter(({ dataset }) => dataset.field === path)[twin];
  const selector = 'input,textarea,option';
  if (!root) return [];
  return root.matches(selector) ? [root] : all<Holder>(root, selector);
}

function isTickable(holder: Holder): holder is HTMLInputElement {
  return holder.matches('[type=radio],[type=checkbox]');
}

function readTwin(holders: readonly Holder[]): Pick<FormChange, 'value' | 'text'> {
  const counts = (holder: Holder): boolean => {
    if ('selected' in holder) return holder.selected;
    return !isTickable(holder) || holder.checked;
  };
  const texts = holders.filter(counts).map((holder) => holder.value);
  return { value: texts, text: texts[0] ?? '' };
}

function writeTwin(holders: readonly Holder[], value: unknown): void {
  for (const holder of holders) {
    const isChosen = value === true || toList(value).map(display).includes(holder.value);
    if ('selected' in holder) holder.selected = isChosen;
    else if (isTickable(holder)) holder.checked = isChosen;
    else holder.value = display(value);
  }
}

function readState(container: Element, field: LinkDescription, change: FormChange): unknown {
  if (field.keys) return field.keys.reduce((values, key) => own(dataOf(values), key), change.values) ?? field.empty;
  const { value, text } = field.twin === undefined ? change : readTwin(holdersOf(container, field));
  if (field.holds === 'value') return value ?? field.empty;
  return field.holds === 'tick' ? !!text : text;
}

function writeField(form: DrivenForm, container: Element, field: LinkDescription, value: unknown): void {
  if (field.twin !== undefined) {
    writeTwin(holdersOf(container, field), value);
    // Any call has the form take in what its controls hold.
    form.setValues({});
  } else {
    const keys = field.keys ?? [field.path];
    form.setValues(dataOf(keys.reduceRight((inner, key) => ({ [key]: inner }), value)));
  }
}

function insertRawHtml(container: Element, rawHtml: readonly string[]): void {
  rawHtml.forEach((html, index) => {
    const standIn = first(container, `[data-raw="${index}"]`);
    if (standIn) standIn.outerHTML = html;
  });
}

/**
 * Mounts a form on a component's markup once that is in the page, and ties each state to its field. Returns the function
 * that ends it.
 */
export function attach(form: DrivenForm, place: Place, { links, rawHtml, watch }: Component): () => void {
  /** There is none before the markup first shows, or after the end. */
  let container: Element | undefined;
  // A change is never sent back to the state that it came from.
  const writing = new Set<Link>();

  function write(link: Link, value: unknown): void {
    if (!container || value === link.seen) return;
    link.seen = value;
    writing.add(link);
    writeField(form, container, link.field, value);
    writing.delete(link);
  }

  function read(change: FormChange): void {
    for (const link of links) {
      const { field } = link;
      const isOwn = field.keys ? change.path.startsWith(field.path) : change.path === field.path;
      if (!container || !isOwn || writing.has(link)) continue;
      link.seen = readState(container, field, change);
      link.state.value = link.seen;
    }
  }

  function mount(markup: Element): void {
    // What the script has assigned by now is newer than whatever the form finds as it mounts, such as a draft.
    const assigned = links.filter(({ state, seen }) => state.value !== seen);
    const values = new Map(assigned.map((link) => [link, link.state.value]));
    insertRawHtml(markup, rawHtml);
    form.on('change', read);
    form.mount(markup);
    for (const [link, value] of values) {
      write(link, value);
      link.state.value = value;
    }
  }

  for (const link of links) watch(() => write(link, link.state.value));
  const stopFollowing = followContainer(place, (next) => {
    const last = container;
    container = next;
    // An `@if` builds blank markup each time. The live form takes its place, with its answers, step and listeners.
    if (last) next.replaceChildren(...last.childNodes);
    else mount(next);
  });
  return () => {
    stopFollowing();
    container = undefined;
    form.destroy();
  };
}

/** What older files call. They look for their container once, so it must be in the page. */
function connect(form: DrivenForm, container: Element | null, component: Component): () => void {
  if (container) return attach(form, { document: container.ownerDocument, id: container.id }, component);
  const remedy = 'To use it inside an @if, generate it again with toSemantq({ component: true }).';
  throw new FormiqueError('no-container', `The markup of this Semantq component is not in the page. ${remedy}`);
}

/** Runs a schema's handler as the browser would run an `on…` attribute, where `false` prevents the default. */
export function handle(event: Event, element: unknown, name: string, handler: unknown): void {
  if (!isFunction(handler)) console.warn(`Formique: the handler ${name} is not defined.`);
  else if (handler.call(element, event) === false) event.preventDefault();
}

export const componentRuntime = { attach, connect, handle };
