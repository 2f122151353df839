import { findOption } from '../../fields/decoders.js';
import { hiddenText } from '../../markup/parts.js';
import { intentButton } from '../../markup/round-trip.js';
import type { View } from '../../markup/view.js';
import { closest, type Field, isRow, isSwitchedOff, rowName, takesAnswer } from '../../model/field.js';
import type { Say } from '../../model/wording.js';
import { display } from '../../tree/data.js';
import { type FormElement, h } from '../../tree/element.js';
import { walk } from '../../tree/node.js';
import type { Pager } from './pager.js';

function answerInWords({ node, type, props, raw }: Field, say: Say): string {
  if (type.shape === 'boolean') return say(raw.length ? 'reviewYes' : 'reviewNo');
  if (node.type === 'password' && raw.length) return '••••••••';
  const words = raw.map((entry) =>
    typeof entry === 'string' ? (findOption(props.options, entry)?.label ?? entry) : entry.name,
  );
  return display(type.shape === 'result' ? props.value : words) || say('reviewBlank');
}

function renderEntry(field: Field, step: Field, view: View, pager: Pager): FormElement {
  const { say } = view.model.definition;
  const row = closest(field, isRow);
  const name = (row ? `${rowName(row)}: ` : '') + field.props.label;
  const content = [say('reviewChange'), hiddenText(` ${name}`)];
  const change = view.isLive
    ? h('a', { href: `#${view.ids.of(field)}`, 'data-path': field.path, 'data-key': 'change' }, content)
    : intentButton(view, ['goto', pager.keyOf(step)], content);
  const canChange = takesAnswer(field) && !field.props.rules.readonly;
  return h('div', { 'data-key': field.path }, [
    h('dt', {}, [name]),
    h('dd', {}, [answerInWords(field, say)]),
    h('dd', {}, [canChange && change]),
  ]);
}

/** The answers of the steps before this one, each with a way back to it. */
export function renderReview(review: Field, view: View, pager: Pager): FormElement {
  const { shown } = pager;
  const sections = shown.slice(0, shown.indexOf(review)).flatMap((step) => {
    const entries: FormElement[] = [];
    walk(step, (field) => {
      if (isSwitchedOff(field)) return false;
      const isListed = field.type.shape && !field.children && field.node.type !== 'hidden' && !pager.isAskedLast(field);
      return !isListed || entries.push(renderEntry(field, step, view, pager));
    });
    const key = pager.keyOf(step);
    return entries.length
      ? [h('h3', { 'data-key': key }, [step.props.label]), h('dl', { 'data-key': key }, entries)]
      : [];
  });
  return h('div', { class: 'form-review', 'data-key': 'review' }, sections);
}
