// The answers as a page to read or print.
import type { Field } from '../fields/field.js';
import { renderAnswer, renderAnswers } from '../markup/answer-list.js';
import { type Appearance, createView } from '../markup/view.js';
import { entryName, shownFields, wordsOf } from '../model/listing.js';
import type { Answers } from '../model/record.js';
import { display } from '../tree/data.js';
import { type FormElement, h } from '../tree/element.js';
import { emitHtml } from './html.js';

/** The host's page has the `<h1>`. */
const FIRST_LEVEL = 2;

export function emitAnswersPage(answers: Answers, appearance: Appearance): string {
  const { root, form } = answers.model;
  const view = createView(answers.model, appearance);
  const shown = new Set(shownFields(answers));

  function renderEntry(field: Field): FormElement | undefined {
    if (!shown.has(field)) return undefined;
    const { props, raw, node } = field;
    if (props.pending === 'loading' && raw.length) {
      const problem = `The options of "${node.place}" are async, so the page shows its value in place of a label.`;
      form.warn('not-prepared', node.place, `${problem} Write toHTML(await form.prepare({ values, review: true })).`);
    }
    return renderAnswer(field, { name: entryName(field), words: wordsOf(field, answers) }, form.say);
  }

  // A developer's custom properties hang on the form's class or style.
  const { class: className, style, lang, dir } = root.props.attributes;
  const attributes = { class: display(className) || undefined, style, lang, dir };
  const list = h('div', { class: 'form-review form-answers' }, renderAnswers(root, FIRST_LEVEL, renderEntry));
  return emitHtml(view, h('div', { ...attributes, 'data-formique': true, 'data-theme': appearance.theme }, [list]));
}
