// What the script of a generated .smq file calls. Those files outlive a release, so these signatures must keep working.
import type { LinkDescription } from '../../emit/semantq-link.js';
import { all, first } from '../../runtime/dom.js';
import { type Data, dataOf, display, isFunction, own, toList } from '../../tree/data.js';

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

/** Mounts a form on a component's markup, and ties each state to its field. Returns the function that ends it. */
function connect(form: DrivenForm, container: Element, { links, rawHtml, watch }: Component): () => void {
  rawHtml.forEach((html, index) => {
    const standIn = first(container, `[data-raw="${index}"]`);
    if (standIn) standIn.outerHTML = html;
  });
  // A change is never sent back to the state that it came from.
  const writing = new Set<Link>();
  form.on('change', (change) => {
    for (const link of links) {
      const { field } = link;
      const isOwn = field.keys ? change.path.startsWith(field.path) : change.path === field.path;
      if (!isOwn || writing.has(link)) continue;
      link.seen = readState(container, field, change);
      link.state.value = link.seen;
    }
  });
  form.mount(container);
  for (const link of links) {
    watch(() => {
      const { value } = link.state;
      if (value === link.seen) return;
      link.seen = value;
      writing.add(link);
      writeField(form, container, link.field, value);
      writing.delete(link);
    });
  }
  return () => form.destroy();
}

/** Runs a schema's handler as the browser would run an `on…` attribute, where `false` prevents the default. */
function handle(event: Event, element: unknown, name: string, handler: unknown): void {
  if (!isFunction(handler)) console.warn(`Formique: the handler ${name} is not defined.`);
  else if (handler.call(element, event) === false) event.preventDefault();
}

export const componentRuntime = { connect, handle };
