import type { Field } from '../../fields/field.js';
import type { Parts } from '../../fields/parts.js';
import type { MarkupHooks } from '../../markup/view.js';
import type { Model } from '../../model/model.js';
import { type FormElement, h } from '../../tree/element.js';
import type { Node } from '../../tree/node.js';
import { markersOf } from './markers.js';

function loadingNote({ props }: Field, { say, isLive }: Parts): FormElement {
  const hasFailed = props.pending === 'failed';
  const attributes = { type: 'button', class: 'form-btn', 'data-retry': true, 'data-key': 'retry' };
  const retry = hasFailed && isLive && h('button', attributes, [say('optionsRetry')], 'button');
  const text = say(hasFailed ? 'optionsFailed' : 'optionsLoading', {}, props);
  return h('p', { class: 'form-hint', 'data-key': 'loading' }, [`${text} `, retry], 'hint');
}

/** Whether an answer elsewhere can change what a node accepts, and not only how it looks. */
function hasVaryingChecks({ dynamic = {} }: Node): boolean {
  return Object.keys(dynamic).some((slot) => !/^(label|hint|attributes\.)/.test(slot));
}

function decorateStaticForm(form: FormElement, model: Model): void {
  // Without scripts, a browser would enforce rules that the new answers have made void.
  form.attributes.novalidate ||= model.form.plan.dynamicNodes.some(hasVaryingChecks);
  form.children = form.children.concat(markersOf(model));
}

export function drawReactive(model: Model): MarkupHooks {
  return {
    decorate(element, field, parts) {
      if (field.node.dynamic?.options) {
        element.attributes['aria-busy'] = field.props.pending === 'loading' && 'true';
        if (field.props.pending) element.children.push(loadingNote(field, parts));
      }
      if (!field.parent && !parts.isLive) decorateStaticForm(element, model);
    },
  };
}
