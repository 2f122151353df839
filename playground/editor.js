import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { classHighlighter } from '@lezer/highlight';
import { EditorView, minimalSetup } from 'codemirror';

/** Tab is not bound, so it leaves the editor as it leaves any other control. */
export function createEditor(parent, onChange) {
  const view = new EditorView({
    parent,
    extensions: [
      minimalSetup,
      javascript(),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Schema' }),
      EditorView.theme({
        '.cm-cursor': { borderColor: 'currentColor' },
        '.cm-selectionBackground': { background: '#7f9fe055 !important' },
      }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });
  return {
    get text() {
      return view.state.doc.toString();
    },
    set text(insert) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    },
  };
}
