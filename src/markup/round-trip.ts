// What rows and steps share to work without scripts: buttons that ask the server for another view of the form.
import type { Field } from '../model/field.js';
import type { Source } from '../model/model.js';
import { toList } from '../tree/data.js';
import { type Attributes, type Child, type FormElement, h, isElement } from '../tree/element.js';
import { walk } from '../tree/node.js';
import { RESERVED_NAME } from '../tree/paths.js';
import type { View } from './view.js';

/** What a button asks for, and of which path. */
export type Intent = readonly [action: string, target: string];

export function parseIntent(text: unknown): Intent | undefined {
  const [, action, target = ''] = typeof text === 'string' ? (/^(\w+):([^]*)$/.exec(text) ?? []) : [];
  return action ? [action, target] : undefined;
}

export function postedIntent(source: Source): Intent | undefined {
  return parseIntent(toList(source.flat.get(RESERVED_NAME))[0]);
}

export function intentButton(view: View, [action, target]: Intent, content: Child[]): FormElement {
  const isPosted = !view.isLive;
  const attributes = {
    type: isPosted ? 'submit' : 'button',
    name: isPosted && RESERVED_NAME,
    value: `${action}:${target}`,
    formnovalidate: isPosted,
    class: 'form-btn',
    'data-key': action,
  };
  return h('button', attributes, content, 'button');
}

export function marker(name: string, value: string | number): FormElement {
  return h('input', { type: 'hidden', name, value, 'data-key': 'marker' });
}

export function isSubmit({ node }: Pick<Field, 'node'>): boolean {
  return node.type === 'submit' || node.type === 'image';
}

/** The first submit button that shows. */
export function primaryButton({ model }: View): Field | undefined {
  let primary: Field | undefined;
  walk(model.root, (field) => {
    if (primary || field.props.hidden || model.isConcealed(field)) return false;
    if (isSubmit(field)) primary = field;
    return true;
  });
  return primary;
}

/** Enter presses a form's first submit button, which must not be Remove or Back. So an unseen twin of the main one goes first. */
export function addDefaultButton(form: FormElement, view: View, intent?: Attributes): void {
  const primary = primaryButton(view);
  const { name, value, formaction, formmethod, formenctype, formtarget } = primary?.props.attributes ?? {};
  const posts = primary?.node.name && (view.hasSeveralSubmits || value !== undefined);
  const twin = {
    name: name ?? (posts ? primary.path : undefined),
    value: value ?? primary?.props.label,
    formaction,
    formmethod,
    formenctype,
    formtarget,
  };
  const attributes = {
    type: 'submit',
    ...(intent ?? twin),
    class: 'form-sr-only',
    tabindex: -1,
    'aria-hidden': 'true',
    'data-key': 'default',
  };
  const [first] = form.children;
  if (isElement(first) && first.attributes['data-key'] === 'default') {
    if (intent) first.attributes = attributes;
  } else form.children.unshift(h('input', attributes));
}
