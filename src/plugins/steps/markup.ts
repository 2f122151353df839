import { renderGroup } from '../../markup/containers.js';
import { intentButton, isSubmit, primaryButton } from '../../markup/round-trip.js';
import type { View } from '../../markup/view.js';
import { closest, type Field, isRow, isSwitchedOff, rowName } from '../../model/field.js';
import { type Child, type FormElement, h, isElement } from '../../tree/element.js';
import { walk } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import type { Pager } from './pager.js';
import { renderReview } from './review.js';

export const NEXT_INTENT = { name: RESERVED_NAME, value: 'next:' };

export function progressOf(pager: Pager): string {
  const { shown, current, model } = pager;
  return model.definition.say('pageProgress', { index: shown.indexOf(current!) + 1, count: shown.length });
}

/** The files and passwords of the earlier steps. */
export function askedLast(pager: Pager): Field[] {
  const fields: Field[] = [];
  for (const step of pager.shown.slice(0, -1)) {
    walk(step, (field) => !isSwitchedOff(field) && (!pager.isAskedLast(field) || fields.push(field)));
  }
  return fields;
}

function inItsRow(field: Field): Child {
  const row = closest(field, isRow);
  return row
    ? h('fieldset', { class: 'form-row', 'data-key': 'late' }, [h('legend', {}, [rowName(row)]), field])
    : field;
}

function forwardButton(view: View, pager: Pager): Child {
  const { say, root } = view.model.definition;
  const button = (text: string, intent?: typeof NEXT_INTENT): FormElement =>
    h(
      'button',
      { type: 'submit', class: 'form-submit-btn', name: intent?.name, value: intent?.value, 'data-key': 'next' },
      [text],
      'button',
    );
  if (!pager.isLast) return button(say('pageNext'), view.isLive ? undefined : NEXT_INTENT);
  if (primaryButton(view)) return undefined;
  // The schema has no submit button, or has it on a step that is not the last.
  let label: string | undefined;
  walk(root, (node) => void (label ??= isSubmit({ node }) ? node.label : undefined));
  return button(label || say('pageSubmit'));
}

export function renderStep(step: Field, view: View, pager: Pager, late: readonly Field[]): FormElement {
  const { shown, current, model } = pager;
  const isCurrent = step === current;
  const index = shown.indexOf(step);
  const progress =
    isCurrent && h('span', { class: 'form-progress', 'data-key': 'progress' }, [`${progressOf(pager)} `]);
  const takesFocus = isCurrent && !view.isLive && view.isReturned && !model.errors.size && !model.notice;
  const heading = h('h2', { tabindex: -1, autofocus: takesFocus }, [progress, step.props.label]);
  const back = index > 0 && intentButton(view, ['back', ''], [model.definition.say('pageBack')]);
  const review = isCurrent && !!step.node.config?.review && renderReview(step, view, pager);
  const element = renderGroup(step, view, 'form-step', [review, ...late.map(inItsRow), ...step.children!]);
  // A step without a label still has its position for a heading.
  const [legend, ...rest] = element.children;
  element.attributes.role = undefined;
  element.attributes.hidden = !isCurrent;
  element.children = [
    h('legend', isElement(legend) ? legend.attributes : {}, [heading]),
    isCurrent && h('progress', { max: shown.length, value: index + 1, 'aria-hidden': 'true', 'data-key': 'progress' }),
    ...rest,
    isCurrent && h('div', { class: 'form-actions', 'data-key': 'actions' }, [forwardButton(view, pager), back]),
  ];
  return element;
}
