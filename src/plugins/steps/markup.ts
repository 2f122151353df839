import { closest, type Field, isField, isRow, isSwitchedOff, rowName } from '../../fields/field.js';
import { inColumns, renderContainer } from '../../fields/group.js';
import type { FieldParts } from '../../markup/parts.js';
import { FORWARD_ATTRIBUTES, intentButton, marker, primaryButton } from '../../markup/round-trip.js';
import type { MarkupHooks } from '../../markup/view.js';
import { type Attributes, type Child, eachElement, type FormElement, h, isElement } from '../../tree/element.js';
import { findIn, walk } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import type { Pager } from './pager.js';
import { renderReview } from './review.js';
import { isStep } from './type.js';

/** A page without scripts says in this which step it showed. */
export const STEP_MARKER = `${RESERVED_NAME}.step`;

export function progressOf({ position, shown, model }: Pager): string {
  return model.form.say('pageProgress', { index: position + 1, count: shown.length });
}

function inItsRow(field: Field): Child {
  const row = closest(field, isRow);
  if (!row) return field;
  return h('fieldset', { class: 'form-row', 'data-key': 'late' }, [h('legend', {}, [rowName(row)]), field]);
}

/** The files and passwords of the earlier steps, for the last page to show. */
function movedFields(pager: Pager): Child[] {
  const moved: Child[] = [];
  for (const step of pager.shown.slice(0, -1)) {
    walk(step, (field) => {
      if (isSwitchedOff(field)) return false;
      if (pager.movesToLastPage(field)) moved.push(inItsRow(field));
      return true;
    });
  }
  return moved;
}

/** Takes the files and passwords out of a container on an earlier step. */
function removeMovedFields(container: FormElement, pager: Pager): void {
  const stays = (child: Child): boolean =>
    !child || typeof child === 'string' || isElement(child) || !isField(child) || !pager.movesToLastPage(child);
  eachElement(container, (element) => {
    element.children = element.children.filter(stays);
  });
}

function forwardButton(pager: Pager, { say, isLive }: FieldParts): Child {
  const { model } = pager;
  const button = (text: string, posts?: Attributes): FormElement => {
    const attributes = { type: 'submit', class: 'form-submit-btn', name: undefined, value: undefined, ...posts };
    return h('button', { ...attributes, 'data-key': 'next' }, [text], 'button');
  };
  if (!pager.isLast) return button(say('pageNext'), isLive ? undefined : FORWARD_ATTRIBUTES);
  if (primaryButton(model)) return undefined;
  // The schema has no submit button, or has it on a step that is not the last.
  const { root, types } = model.form.plan;
  const declared = findIn(root, ({ kind }) => types.get(kind)?.submits);
  return button(declared?.label || say('pageSubmit'));
}

function renderHeading(step: Field, pager: Pager, { isLive, view }: FieldParts): FormElement {
  const { model } = pager;
  const isCurrent = step === pager.current;
  const progress =
    isCurrent && h('span', { class: 'form-progress', 'data-key': 'progress' }, [`${progressOf(pager)} `]);
  const takesFocus = isCurrent && !isLive && view.isReturned && !model.errors.size && !model.notice;
  return h('h2', { tabindex: -1, autofocus: takesFocus }, [progress, step.props.label]);
}

function renderActions(pager: Pager, parts: FieldParts): FormElement {
  const back =
    pager.position > 0 && intentButton(parts, { action: 'back', target: '' }, [parts.say('pageBack')], 'once');
  return h('div', { class: 'form-actions', 'data-key': 'actions' }, [forwardButton(pager, parts), back]);
}

function renderProgress({ shown, position }: Pager): FormElement {
  return h('progress', { max: shown.length, value: position + 1, 'aria-hidden': 'true', 'data-key': 'progress' });
}

function renderStep(step: Field, pager: Pager, parts: FieldParts): FormElement {
  const isCurrent = step === pager.current;
  const review = isCurrent && !!step.node.config?.review && renderReview(step, pager, parts);
  const moved = isCurrent && pager.isLast && !parts.isLive ? movedFields(pager) : [];
  const contents = inColumns(step, [review, ...moved, ...(step.children ?? [])]);
  const element = renderContainer(step, parts, 'form-step', contents);
  // A step without a label still has its position for a heading, so it always has a legend and a role.
  const [legend, ...rest] = element.children;
  element.attributes.role = undefined;
  element.attributes.hidden = !isCurrent;
  element.children = [
    h('legend', isElement(legend) ? legend.attributes : {}, [renderHeading(step, pager, parts)]),
    isCurrent && renderProgress(pager),
    ...rest,
    isCurrent && renderActions(pager, parts),
  ];
  return element;
}

function decorateField(element: FormElement, field: Field, pager: Pager, { isLive }: FieldParts): void {
  // A step hides what is in it. Fields outside the steps hide themselves, and so do submit buttons.
  const hidesItself = !isStep(field) && (!field.parent?.parent || field.type.isButton);
  if (hidesItself) element.attributes.hidden ||= pager.conceals(field);
  const step = !isLive && field.children && closest(field, isStep);
  if (step && step !== pager.last) removeMovedFields(element, pager);
}

/** A browser would check the hidden steps too, so without scripts the server does all the checking. */
function decorateStaticForm(form: FormElement, pager: Pager): void {
  form.attributes.novalidate = true;
  if (pager.current) form.children.push(marker(STEP_MARKER, pager.keyOf(pager.current)));
}

export function drawSteps(pager: Pager): MarkupHooks {
  return {
    render: (field, parts) => (isStep(field) ? renderStep(field, pager, parts) : undefined),
    decorate(element, field, parts) {
      if (field.parent) decorateField(element, field, pager, parts);
      else if (!parts.isLive) decorateStaticForm(element, pager);
    },
  };
}
