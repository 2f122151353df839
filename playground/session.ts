// The texts that the page holds: each example as it was last edited, and the form of a link. They are kept in the page's
// history entry, so that neither the Example menu, a reload nor Back loses anything. The tab's storage has a copy for a
// new entry, such as a link from the manual makes, and it has the answers in each form.
import { attempt } from '../src/runtime/history.js';
import { dataOf, isText } from '../src/tree/data.js';
import { type Example, EXAMPLES } from './examples/index.js';

const LINK_PREFIX = '#form=';
const STORAGE_PREFIX = 'formique-playground:';
const LINK_TITLE = 'From a link';

function linkedText(): string | undefined {
  if (!location.hash.startsWith(LINK_PREFIX)) return undefined;
  return new URLSearchParams(location.hash.slice(1)).get('form') ?? undefined;
}

function stored(name: string): unknown {
  return attempt((): unknown => JSON.parse(sessionStorage.getItem(STORAGE_PREFIX + name) ?? 'null'));
}

function store(name: string, value: unknown): void {
  attempt(() => sessionStorage.setItem(STORAGE_PREFIX + name, JSON.stringify(value)));
}

/** A link opens its own form, as it was sent. The edits to the examples come along. */
function stateForNewEntry(): unknown {
  const last = dataOf(stored('session'));
  const linked = linkedText();
  if (linked === undefined) return last;
  return { ...last, linked, title: LINK_TITLE, edits: { ...dataOf(last.edits), [LINK_TITLE]: undefined } };
}

export class Session {
  /** The examples, and last the form of the link that opened the page. */
  readonly sheets: readonly Example[];
  readonly #linked: string | undefined;
  /** By the title of the sheet. */
  readonly #edits = new Map<string, string>();
  index: number;
  theme: string | undefined;

  constructor() {
    const state: unknown = history.state;
    const { linked, edits, title, theme } = dataOf(isText(dataOf(state).title) ? state : stateForNewEntry());
    this.#linked = isText(linked) ? linked : undefined;
    this.sheets = this.#linked === undefined ? EXAMPLES : [...EXAMPLES, { title: LINK_TITLE, text: this.#linked }];
    for (const [name, text] of Object.entries(dataOf(edits))) if (isText(text)) this.#edits.set(name, text);
    const index = this.sheets.findIndex((sheet) => sheet.title === title);
    this.index = Math.max(0, index);
    this.theme = isText(theme) ? theme : undefined;
  }

  get sheet(): Example {
    return this.sheets[this.index] ?? { title: '', text: '' };
  }

  /** Text from a link stays a stranger's, however it is edited. */
  get isFromLink(): boolean {
    return this.index >= EXAMPLES.length;
  }

  get text(): string {
    return this.#edits.get(this.sheet.title) ?? this.sheet.text;
  }

  set text(text: string) {
    if (text === this.sheet.text) this.#edits.delete(this.sheet.title);
    else this.#edits.set(this.sheet.title, text);
  }

  get answers(): unknown {
    return stored(`answers:${this.sheet.title}`);
  }

  set answers(answers: unknown) {
    store(`answers:${this.sheet.title}`, answers);
  }

  isEdited({ title }: Example): boolean {
    return this.#edits.has(title);
  }

  /** A link leaves the address bar once it no longer carries what the editor holds. */
  save(): void {
    const state = {
      title: this.sheet.title,
      linked: this.#linked,
      edits: Object.fromEntries(this.#edits),
      theme: this.theme,
    };
    store('session', state);
    history.replaceState(state, '', linkedText() === this.text ? location.href : location.pathname + location.search);
  }

  /** Puts a link to the present text in the address bar, and gives it. */
  share(): string {
    this.save();
    history.replaceState(history.state, '', LINK_PREFIX + encodeURIComponent(this.text));
    return location.href;
  }
}
