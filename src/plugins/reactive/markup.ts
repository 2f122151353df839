import { closest, type Field } from '../../fields/field.js';
import type { Parts } from '../../fields/parts.js';
import type { FieldParts } from '../../markup/parts.js';
import { addDefaultButton, intentButton } from '../../markup/round-trip.js';
import { mayShowTotal } from '../../markup/totals.js';
import type { MarkupHooks } from '../../markup/view.js';
import type { Model } from '../../model/model.js';
import { type FormElement, h, isElement } from '../../tree/element.js';
import type { Node } from '../../tree/node.js';
import { isQuestion, markersOf } from './markers.js';
import { totalsMarker } from './totals.js';

function loadingNote({ props }: Field, { say, isLive }: Parts): FormElement {
  const hasFailed = props.pending === 'failed';
  const attributes = { type: 'button', class: 'form-btn', 'data-retry': true, 'data-key': 'retry' };
  const retry = hasFailed && isLive && h('button', attributes, [say('optionsRetry')], 'button');
  const text = say(hasFailed ? 'optionsFailed' : 'optionsLoading', {}, props);
  return h('p', { class: 'form-hint', 'data-key': 'loading' }, [`${text} `, retry], 'hint');
}

/** Whether an answer elsewhere can change what a node accepts, and not only how it looks. */
function hasVaryingChecks({ dynamic = {} }: Node): boolean {
  return Object.keys(dynamic).some((slot) => !/^(label|shortLabel|hint|config\.|attributes\.)/.test(slot));
}

/** A submit button that an answer enables could not be reached without an update either. */
function needsUpdating(field: Field): boolean {
  return mayShowTotal(field) || (!!field.type.submits && !!field.node.dynamic);
}

function addUpdateButton(form: FormElement, model: Model, parts: FieldParts): void {
  const onPage = model.fields().filter((field) => !closest(field, (outer) => model.isConcealed(outer)));
  const showsAll = model.paging?.isLast ?? true;
  const asksSomething = onPage.some((field) => isQuestion(field) && !field.type.isSecret);
  if (!asksSomething || !(showsAll ? model.fields() : onPage).some(needsUpdating)) return;
  const button = intentButton(parts, { action: 'update', target: '' }, [parts.say('totalsUpdate')]);
  const status = form.children.findIndex((child) => isElement(child) && child.part === 'status');
  form.children.splice(status, 0, button);
  // Enter presses the first submit button, which is the schema's own wherever it has one.
  if (!model.form.plan.submitCount) addDefaultButton(form, model);
}

function decorateStaticForm(form: FormElement, model: Model, parts: FieldParts): void {
  // Without scripts, a browser would enforce rules that the new answers have made void.
  form.attributes.novalidate ||= model.form.plan.dynamicNodes.some(hasVaryingChecks);
  addUpdateButton(form, model, parts);
  form.children = form.children.concat(markersOf(model), model.fields().some(mayShowTotal) && totalsMarker(model));
}

export function drawReactive(model: Model): MarkupHooks {
  return {
    leavesAlone: () => true,
    decorate(element, field, parts) {
      if (field.node.dynamic?.options) {
        element.attributes['aria-busy'] = field.props.pending === 'loading' && 'true';
        if (field.props.pending) element.children.push(loadingNote(field, parts));
      }
      if (!field.parent && !parts.isLive) decorateStaticForm(element, model, parts);
    },
  };
}
