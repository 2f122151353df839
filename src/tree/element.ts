/**
 * `true` is a bare attribute. `false`, `null` and `undefined` say that the attribute must be absent, which is how
 * a patch knows to remove it. An attribute that is not mentioned belongs to someone else and is left alone.
 */
export type Attributes = Record<string, unknown>;

/** Stands for a nested field, which is rendered when an emitter reaches it. */
export interface Nested {
  readonly path: string;
  readonly tag?: undefined;
}

export type Child = FormElement | Nested | string | false | null | undefined;

/** An element in no particular language. The HTML, Semantq and DOM targets are all made from these. */
export interface FormElement {
  tag: string;
  attributes: Attributes;
  children: Child[];
  /** Its job: `form`, `field`, `label`, `hint`, `error`, `control`, `option`, `button`, `summary`, … */
  part?: string;
  /** Raw markup in place of children. Only the `html` field type sets it. */
  html?: string;
}

/** Makes an element. Strings among the children are text. */
export function h(tag: string, attributes: Attributes = {}, children: Child[] = [], part?: string): FormElement {
  return { tag, attributes, children, part };
}

export function isElement(child: Child): child is FormElement {
  return typeof child === 'object' && !!child?.tag;
}

/** The text of an attribute's value. A bare attribute has none. */
export function attributeText(value: unknown): string {
  if (typeof value === 'string') return value;
  return value === true ? '' : String(value);
}

export function isAbsent(value: unknown): value is false | null | undefined {
  return value === false || value === undefined || value === null;
}

export function isHandlerName(name: string): boolean {
  return name.startsWith('on');
}

/** Visits an element and those inside it, but not the nested fields. */
export function eachElement(element: FormElement, visit: (element: FormElement) => void): void {
  visit(element);
  for (const child of element.children) if (isElement(child)) eachElement(child, visit);
}
