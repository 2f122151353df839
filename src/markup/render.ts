import type { Field } from '../model/field.js';
import { type FormElement, isElement } from '../tree/element.js';
import { renderChoices, renderSelect } from './choices.js';
import { renderForm, renderGroup, renderStatic } from './containers.js';
import { renderBox, renderButton, renderCustom, renderHidden, renderInput, renderOutput } from './inputs.js';
import type { Transform, TransformContext, View } from './view.js';

const RENDERERS: Readonly<Record<string, (field: Field, view: View) => FormElement>> = {
  input: renderInput,
  textarea: renderInput,
  hidden: renderHidden,
  box: renderBox,
  output: renderOutput,
  button: renderButton,
  custom: renderCustom,
  choices: renderChoices,
  select: renderSelect,
  group: renderGroup,
  paragraph: renderStatic,
  html: renderStatic,
};

function transformAll(element: FormElement, transform: Transform, context: TransformContext): FormElement {
  element.children = element.children.map((child) =>
    isElement(child) ? transformAll(child, transform, context) : child,
  );
  return transform(element, context) ?? element;
}

/** The elements of one field. Those of the fields inside it are made when an emitter reaches them. */
export function render(field: Field, view: View): FormElement | null {
  let element: FormElement | null | undefined;
  for (const hook of view.hooks) if (element === undefined) element = hook.render?.(field, view);
  if (element === null) return null;
  element ??= field.parent ? RENDERERS[field.type.control]!(field, view) : renderForm(field, view);
  for (const hook of view.hooks) hook.decorate?.(element, field, view);
  const { transform } = view.appearance;
  if (transform) {
    const { node, props, path } = field;
    const context = {
      type: node.type,
      name: node.name,
      path,
      label: props.label,
      rules: props.rules,
      error: view.model.errors.get(field),
    };
    element = transformAll(element, transform, context);
  }
  if (field.parent) element.attributes['data-field'] = field.path;
  return element;
}
