import type { Field } from '../fields/field.js';
import { type FormElement, isElement } from '../tree/element.js';
import { FormiqueError } from '../tree/error.js';
import { renderForm } from './form.js';
import { markOwnElements } from './own-elements.js';
import { FieldParts } from './parts.js';
import { renderSuccess } from './success.js';
import type { Transform, TransformContext, View } from './view.js';

function transformAll(element: FormElement, transform: Transform, context: TransformContext): FormElement {
  element.children = element.children.map((child) =>
    isElement(child) ? transformAll(child, transform, context) : child,
  );
  return transform(element, context) ?? element;
}

function transformContext(field: Field, { model }: View): TransformContext {
  const { node, props, path } = field;
  const error = model.errors.get(field);
  return { type: node.type, name: node.name, path, label: props.label, rules: props.rules, error };
}

function draw(field: Field, parts: FieldParts): FormElement {
  if (!field.parent) return renderForm(parts.view);
  for (const hooks of parts.view.hooks) {
    const element = hooks.render?.(field, parts);
    if (element) return element;
  }
  const element = field.type.render(field, parts);
  if (isElement(element)) return element;
  const problem = `The type "${field.type.name}" has drawn nothing.`;
  throw new FormiqueError('bad-plugin', `${problem} Have render() return an element, such as parts.labelled(control).`);
}

/** The elements of one field. Those of the fields inside it are made when an emitter reaches them. */
export function render(field: Field, view: View): FormElement {
  const parts = new FieldParts(field, view);
  const drawn = draw(field, parts);
  for (const hooks of view.hooks) hooks.decorate?.(drawn, field, parts);
  if (!field.parent && view.successMessage) drawn.children = [renderSuccess(view.successMessage)];
  const { transform } = view.appearance;
  const element = transform ? transformAll(drawn, transform, transformContext(field, view)) : drawn;
  if (field.parent) element.attributes['data-field'] = field.path;
  markOwnElements(element);
  return element;
}
