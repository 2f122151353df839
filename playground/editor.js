import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { EditorView, minimalSetup } from 'codemirror';

/** Tab is not bound, so it leaves the editor as it leaves any other control. The caret is kept clear of `overlay`. */
export function createEditor(parent, overlay, onChange) {
  const extensions = [
    minimalSetup,
    lineNumbers(),
    javascript(),
    syntaxHighlighting(classHighlighter),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Schema' }),
    EditorView.scrollMargins.of(() => ({ bottom: overlay.offsetHeight })),
    EditorView.theme({
      '.cm-cursor': { borderColor: 'currentColor' },
      '.cm-selectionBackground': { background: '#7f9fe055 !important' },
      '.cm-gutters': { border: 'none', color: 'var(--muted)', background: 'none' },
    }),
    EditorView.updateListener.of(({ docChanged }) => {
      if (docChanged) onChange();
    }),
  ];
  let view = new EditorView({ parent, extensions });
  return {
    get text() {
      return view.state.doc.toString();
    },
    set text(insert) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    },
    /** Replaces the text, and leaves nothing for Undo to bring back. */
    startOver(doc) {
      view.destroy();
      view = new EditorView({ parent, extensions, doc });
    },
  };
}
