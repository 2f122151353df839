import { isUnchecked } from '../../fields/buttons.js';
import { closest, type Field, isField, isRow, isSwitchedOff, rowName } from '../../fields/field.js';
import { inColumns, renderContainer } from '../../fields/group.js';
import { withLinks } from '../../fields/links.js';
import type { FieldParts } from '../../markup/parts.js';
import { LIVE_STEP_MARKER, marker } from '../../markup/round-trip.js';
import type { MarkupHooks } from '../../markup/view.js';
import { type Child, eachElement, type FormElement, h, isElement } from '../../tree/element.js';
import { findIn, walk } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { addActions, buttonsInRow } from './actions.js';
import { saveDetour } from './detour.js';
import type { Pager } from './pager.js';
import { copyWords, renderReview, renderTotals } from './review.js';
import { isStep } from './type.js';

/** A page without scripts says in this which step it showed. */
export const STEP_MARKER = `${RESERVED_NAME}.step`;
/** The names of the controls that hold the way back to a review start with this. */
export const DETOUR_MARKER = `${RESERVED_NAME}.change`;

export function progressOf({ position, shown, model }: Pager): string {
  return model.form.say('pageProgress', { index: position + 1, count: shown.length });
}

function inItsRow(field: Field): Child {
  const row = closest(field, isRow);
  if (!row) return field;
  return h('fieldset', { class: 'form-row', 'data-key': 'late' }, [h('legend', {}, [rowName(row)]), field]);
}

/** The files and passwords of the earlier steps, for the last page to show. A skipped step brings its words along. */
function movedFields(pager: Pager): Child[] {
  const moved: Child[] = [];
  for (const step of pager.all.filter((other) => other !== pager.last)) {
    const isSkipped = pager.isSkipped(step);
    walk(step, (field) => {
      if (isSwitchedOff(field)) return false;
      const moves = pager.movesToLastPage(field);
      if (moves) moved.push(inItsRow(field));
      else if (isSkipped) moved.push(...copyWords(field, pager.model.form.say));
      return !moves;
    });
  }
  return moved;
}

/** Takes the fields that are drawn elsewhere out of a container. */
function removeFields(container: FormElement, isElsewhere: (field: Field) => boolean): void {
  const stays = (child: Child): boolean =>
    !child || typeof child === 'string' || isElement(child) || !isField(child) || !isElsewhere(child);
  eachElement(container, (element) => {
    element.children = element.children.filter(stays);
  });
}

function renderHeading(step: Field, pager: Pager, { isLive, view }: FieldParts): FormElement {
  const { model } = pager;
  const isCurrent = step === pager.current;
  const progress =
    isCurrent && h('span', { class: 'form-progress', 'data-key': 'progress' }, [`${progressOf(pager)} `]);
  const takesFocus = isCurrent && !isLive && view.isReturned && !model.errors.size && !model.notice && !pager.toChange;
  const words = withLinks(step.props.label, step.props.richLabel, model.form.say);
  return h('h2', { tabindex: -1, autofocus: takesFocus }, [progress, ...words]);
}

function renderProgress({ shown, position }: Pager): FormElement {
  return h('progress', { max: shown.length, value: position + 1, 'aria-hidden': 'true', 'data-key': 'progress' });
}

function renderStep(step: Field, pager: Pager, parts: FieldParts): FormElement {
  const isCurrent = step === pager.current;
  const review = isCurrent && !!step.node.config?.review && renderReview(step, pager, parts);
  const endsRoundTrips = isCurrent && pager.isLast && !parts.isLive;
  const brought = endsRoundTrips ? [renderTotals(step, pager, parts), ...movedFields(pager)] : [];
  const contents = inColumns(step, [review, ...brought, ...(step.children ?? [])]);
  const element = renderContainer(step, parts, 'form-step', contents);
  // A step without a label still has its position for a heading, so it always has a legend and a role.
  const [legend, ...rest] = element.children;
  element.attributes.role = undefined;
  element.attributes.hidden = !isCurrent;
  element.children = [
    h('legend', isElement(legend) ? legend.attributes : {}, [renderHeading(step, pager, parts)]),
    isCurrent && renderProgress(pager),
    ...rest,
  ];
  return element;
}

/** A link to a field needs a script, so a page that comes back for Change has the browser focus the question. */
function focusOnArrival(element: FormElement): void {
  const controls: FormElement[] = [];
  eachElement(element, (inner) => {
    const { type, disabled } = inner.attributes;
    if (/^(input|select|textarea)$/.test(inner.tag) && type !== 'hidden' && !disabled) controls.push(inner);
  });
  const control = controls.find(({ attributes }) => attributes.type === 'radio' && attributes.checked) ?? controls[0];
  if (control) control.attributes.autofocus = true;
}

function decorateField(element: FormElement, field: Field, pager: Pager, { isLive }: FieldParts): void {
  // A step hides what is in it. Fields outside the steps hide themselves, and so do submit buttons.
  const hidesItself = !isStep(field) && (!field.parent?.parent || field.type.isButton);
  if (hidesItself) element.attributes.hidden ||= !!closest(field, (outer) => pager.conceals(outer));
  if (isUnchecked(field)) element.attributes.class = field.props.attributes.class ?? 'form-btn';
  if (field === pager.toChange && !isLive && !pager.model.errors.size) focusOnArrival(element);
  const step = !isLive && field.children && closest(field, isStep);
  if (!step || step === pager.last) return;
  // Until the last page shows, a list stays where it is, since it has to post how many rows it has.
  const isElsewhere = (other: Field): boolean => pager.movesToLastPage(other) && (pager.isLast || !other.children);
  if (!closest(field, isElsewhere)) removeFields(element, isElsewhere);
}

function detourMarkers(pager: Pager): FormElement[] {
  return Object.entries(saveDetour(pager) ?? {}).flatMap(([part, texts]) =>
    texts.map((text) => marker(`${DETOUR_MARKER}.${part}`, text)),
  );
}

/** A browser would check the hidden steps too, so without scripts the server does all the checking. */
function decorateStaticForm(form: FormElement, pager: Pager): void {
  form.attributes.novalidate = true;
  if (pager.opening) form.children.push(marker(STEP_MARKER, pager.keyOf(pager.opening)));
  form.children = form.children.concat(detourMarkers(pager));
}

function decorateLiveForm(form: FormElement, pager: Pager): void {
  if (!pager.current || !findIn(pager.model.root, isUnchecked)) return;
  form.children.push(marker(LIVE_STEP_MARKER, pager.keyOf(pager.current), 'showing'));
  form.children = form.children.concat(detourMarkers(pager));
}

export function drawSteps(pager: Pager): MarkupHooks {
  const inRow = buttonsInRow(pager);
  return {
    leavesAlone: ({ parent }) => !!parent?.parent,
    render: (field, parts) => (isStep(field) ? renderStep(field, pager, parts) : undefined),
    decorate(element, field, parts) {
      const isForm = !field.parent;
      if (isForm || isStep(field)) removeFields(element, (child) => inRow.has(child));
      if (!isForm) return decorateField(element, field, pager, parts);
      addActions(element, pager, inRow, parts);
      if (parts.isLive) decorateLiveForm(element, pager);
      else decorateStaticForm(element, pager);
    },
  };
}
