import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { EditorView, minimalSetup } from 'codemirror';
import type { Range } from '../text/outline.js';
import type { Change, Problem } from '../text/problem.js';
import { complete } from './completion.js';

interface Listeners {
  /** `isNewText` says that most of the text was replaced at once, as by a paste. */
  onChange(isNewText: boolean): void;
  onCursor(): void;
}

/** On a phone, the bar of links to the page's parts stays over this many pixels at the top. */
const COVERED_AT_TOP = 56;

function replacesMost({ changes, startState, state }: ViewUpdate): boolean {
  let kept = 0;
  changes.iterGaps((_from, _to, length) => (kept += length));
  return kept < Math.max(startState.doc.length, state.doc.length) / 4;
}

export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: Element, listeners: Listeners) {
    // Tab is not bound, so it leaves the editor as it leaves any other control.
    this.#extensions = [
      minimalSetup,
      lineNumbers(),
      javascriptLanguage.configure({ top: 'SingleExpression' }),
      syntaxHighlighting(classHighlighter),
      bracketMatching(),
      closeBrackets(),
      keymap.of(closeBracketsKeymap),
      autocompletion({ override: [complete], icons: false }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Schema', 'aria-describedby': 'help', tabindex: '0' }),
      EditorView.scrollMargins.of(({ scrollDOM }) => ({
        top: Math.max(0, Math.min(COVERED_AT_TOP, COVERED_AT_TOP - scrollDOM.getBoundingClientRect().top)),
      })),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) listeners.onChange(replacesMost(update));
        if (update.docChanged || update.selectionSet) listeners.onCursor();
      }),
    ];
    this.#view = new EditorView({ parent, extensions: this.#extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  get cursor(): number {
    return this.#view.state.selection.main.head;
  }

  /** Shows another text, and leaves nothing for Undo. That would bring a stranger's text back as the person's own. */
  open(doc: string): void {
    this.#view.setState(EditorState.create({ doc, extensions: this.#extensions }));
  }

  /** Makes a change that Undo can take back, and gives the editor the focus. */
  change(changes: Change, selected?: Range): void {
    const end = changes.from + changes.insert.length;
    this.#view.dispatch({ changes });
    this.select(selected ?? { from: end, to: end });
  }

  replaceAll(insert: string): void {
    this.change({ from: 0, to: this.#view.state.doc.length, insert }, { from: 0, to: 0 });
  }

  select({ from, to }: Range): void {
    this.#view.focus();
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  }

  mark(problems: readonly Problem[]): void {
    const marks = problems.flatMap(({ severity, message, place }): Diagnostic[] =>
      place ? [{ severity, message, from: place.from, to: place.to }] : [],
    );
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }
}
