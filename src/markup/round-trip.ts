// What a form needs to work without scripts: buttons that ask the server for another view of it.
import { CLEAR_NAME, isUnchecked, postedName, reset } from '../fields/buttons.js';
import type { Field } from '../fields/field.js';
import type { Parts } from '../fields/parts.js';
import type { Model } from '../model/model.js';
import { type Attributes, type Child, type FormElement, h, isElement } from '../tree/element.js';
import { FORWARD, type Intent, writeIntent } from '../tree/intent.js';
import { findIn, walk } from '../tree/node.js';
import { RESERVED_NAME } from '../tree/paths.js';
import type { MarkupHooks } from './view.js';

/** With scripts it is a plain button, whose value a listener reads. One that is `once` ignores a double click. */
export function intentButton({ isLive }: Parts, intent: Intent, content: Child[], presses?: 'once'): FormElement {
  const attributes = {
    type: isLive ? 'button' : 'submit',
    name: !isLive && RESERVED_NAME,
    value: writeIntent(intent),
    formnovalidate: !isLive,
    class: 'form-btn',
    'data-key': intent.action,
    'data-once': isLive && presses === 'once',
  };
  return h('button', attributes, content, 'button');
}

/** The name and value of a button that posts Continue. */
export const FORWARD_ATTRIBUTES: Attributes = {
  name: RESERVED_NAME,
  value: writeIntent({ action: FORWARD, target: '' }),
};

/** A mounted form says in this which step shows. It counts only for a button that checks nothing. */
export const LIVE_STEP_MARKER = `${RESERVED_NAME}.showing`;

/** A hidden control through which a page tells the server about itself. */
export function marker(name: string, value: string | number, key = 'marker'): FormElement {
  return h('input', { type: 'hidden', name, value, 'data-key': key });
}

/** The first submit button that shows and checks the answers. */
export function primaryButton(model: Model): Field | undefined {
  let primary: Field | undefined;
  walk(model.root, (field) => {
    if (primary || field.props.hidden || model.isConcealed(field)) return false;
    if (field.type.submits && !isUnchecked(field)) primary = field;
    return true;
  });
  return primary;
}

/** What the primary button posts, and where to. */
function postOfPrimary(model: Model): Attributes {
  const primary = primaryButton(model);
  if (!primary) return {};
  const { name, value, formaction, formmethod, formenctype, formtarget } = primary.props.attributes;
  return {
    name: name ?? postedName(primary, model.form.plan.submitCount > 1),
    value: value ?? primary.props.label,
    formaction,
    formmethod,
    formenctype,
    formtarget,
  };
}

/** Enter presses a form's first submit button, which must not be Remove or Back. So an unseen twin of the main one goes first. */
export function defaultButton(model: Model): FormElement {
  const goesForward = model.paging && !model.paging.isLast;
  return h('input', {
    type: 'submit',
    ...(goesForward ? FORWARD_ATTRIBUTES : postOfPrimary(model)),
    disabled: !goesForward && model.root.props.rules.readonly,
    class: 'form-sr-only',
    tabindex: -1,
    'aria-hidden': 'true',
    'data-key': 'default',
  });
}

/** Whether Enter would press a button that checks nothing, in place of the main one. */
export function hasUncheckedFirst(model: Model): boolean {
  const first = model.form.plan.submitCount > 1 && findIn(model.root, ({ type }) => type.submits);
  return !!first && isUnchecked(first) && !!primaryButton(model);
}

/** Gives a form the twin, unless it has it already. */
export function addDefaultButton(form: FormElement, model: Model): void {
  const hasTwin = form.children.some((child) => isElement(child) && child.attributes['data-key'] === 'default');
  if (!hasTwin) form.children.unshift(defaultButton(model));
}

/** A browser resets a form to its markup, which on a page that came back holds the answers. So the server clears those. */
export const CLEAR_BY_ROUND_TRIP: MarkupHooks = {
  leavesAlone: ({ type }) => type !== reset,
  decorate(element, field, { isLive, view }) {
    if (isLive || !view.isReturned) return;
    if (field.type === reset) {
      Object.assign(element.attributes, { type: 'submit', name: CLEAR_NAME, formnovalidate: true });
    } else if (!field.parent && findIn(field, ({ type }) => type === reset)) {
      addDefaultButton(element, view.model);
    }
  },
};
