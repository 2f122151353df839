import { closest, type Field, isRow, isSwitchedOff, rowName, takesAnswer } from '../../fields/field.js';
import { type FieldParts, hiddenText } from '../../markup/parts.js';
import { intentButton } from '../../markup/round-trip.js';
import { answerInWords } from '../../model/words.js';
import { type FormElement, h } from '../../tree/element.js';
import { walk } from '../../tree/node.js';
import type { Pager } from './pager.js';

function renderEntry(field: Field, stepKey: string, parts: FieldParts): FormElement {
  const { say, view, isLive } = parts;
  const row = closest(field, isRow);
  const name = (row ? `${rowName(row)}: ` : '') + field.props.label;
  const content = [say('reviewChange'), hiddenText(` ${name}`)];
  const change = isLive
    ? h('a', { href: `#${view.ids.of(field)}`, 'data-path': field.path, 'data-key': 'change' }, content)
    : intentButton(parts, { action: 'goto', target: stepKey }, content);
  const canChange = takesAnswer(field) && !field.props.rules.readonly;
  return h('div', { 'data-key': field.path }, [
    h('dt', {}, [name]),
    h('dd', {}, [answerInWords(field, view.model.form) || say('reviewBlank')]),
    h('dd', {}, [canChange && change]),
  ]);
}

/** The fields of a step that have something to show. */
function listedFields(step: Field, pager: Pager): Field[] {
  const fields: Field[] = [];
  walk(step, (field) => {
    if (isSwitchedOff(field)) return false;
    const { type, children } = field;
    if (type.shape && !children && !type.isUnseen && !pager.movesToLastPage(field)) fields.push(field);
    return true;
  });
  return fields;
}

/** The answers of the steps before this one, each with a way back to it. */
export function renderReview(review: Field, pager: Pager, parts: FieldParts): FormElement {
  const { shown } = pager;
  const sections = shown.slice(0, shown.indexOf(review)).flatMap((step) => {
    const key = pager.keyOf(step);
    const entries = listedFields(step, pager).map((field) => renderEntry(field, key, parts));
    if (!entries.length) return [];
    return [h('h3', { 'data-key': key }, [step.props.label]), h('dl', { 'data-key': key }, entries)];
  });
  return h('div', { class: 'form-review', 'data-key': 'review' }, sections);
}
