// A total is any result that a page shows and that a person may rely on. Without scripts, it is only as new as the page.
import { closest, type Field, isSwitchedOff } from '../fields/field.js';
import { walk } from '../tree/node.js';

/** A greeting that follows a name is no total, so a computed text counts only while it has a figure in it. */
function figuresIn(text: string | undefined): string {
  return text && /\p{Nd}/u.test(text) ? text : '';
}

/** Text and buttons that a condition brings in may name a charge, though their words are fixed. */
function hasVaryingLabel(field: Field): boolean {
  return !!field.node.dynamic?.label || (!field.type.shape && !!closest(field, ({ node }) => node.dynamic?.when));
}

export function labelTotal(field: Field): string {
  return hasVaryingLabel(field) ? figuresIn(field.props.label) : '';
}

export function hintTotal({ node, props }: Field): string {
  return node.dynamic?.hint ? figuresIn(props.hint) : '';
}

/** The options of a remote list follow its own answer, and an option that shows only its value tells nothing new. */
export function optionTotals({ node, props }: Field): string[] {
  if (!node.dynamic?.options || props.search) return [];
  return props.options?.flatMap(({ label, text }) => (label !== text && figuresIn(label)) || []) ?? [];
}

/** Whether the field shows a value that an expression works out. No page ever shows a secret. */
export function showsResult({ node, type, children }: Field): boolean {
  return !!node.dynamic?.value && !!type.shape && !children && !type.isUnseen && !type.isSecret;
}

/** Whether some answers could make the field show a total. */
export function mayShowTotal(field: Field): boolean {
  const { dynamic = {} } = field.node;
  if (field.type.isUnseen) return false;
  return showsResult(field) || !!(dynamic.label ?? dynamic.hint ?? dynamic.options) || !!labelTotal(field);
}

/** The fields that a person sees, on whichever page. One that is only disabled is still there to read. */
export function fieldsOnShow(top: Field): Field[] {
  const fields: Field[] = [];
  walk(top, (field) => {
    const isOnShow = !field.props.hidden && !field.type.isUnseen && !(field.children && isSwitchedOff(field));
    if (isOnShow) fields.push(field);
    return isOnShow;
  });
  return fields;
}
