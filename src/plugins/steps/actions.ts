// One row of buttons ends every page, so that each stands in the same place wherever the schema has its submit button.
import type { Field } from '../../fields/field.js';
import type { FieldParts } from '../../markup/parts.js';
import { FORWARD_ATTRIBUTES, intentButton, primaryButton } from '../../markup/round-trip.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import { sameItems } from '../../tree/data.js';
import { type Attributes, type Child, type FormElement, h, isAbsent, isElement } from '../../tree/element.js';
import { findIn } from '../../tree/node.js';
import type { Pager } from './pager.js';
import { isStep } from './type.js';

/**
 * The schema's buttons that stand in the row: its submit buttons, and any others that end the form. Adoption tells
 * fields without a name apart by their order, so such a button never moves past another field.
 */
export function buttonsInRow({ model }: Pager): ReadonlySet<Field> {
  const fields = model.root.children?.flatMap((field) => (isStep(field) ? [field, ...(field.children ?? [])] : field));
  const end = fields?.findLastIndex(({ type }) => !type.isButton) ?? 0;
  return new Set(fields?.filter(({ type, node }, index) => index > end || (type.submits && node.name)));
}

function ownButton(text: string, posts?: Attributes): FormElement {
  const attributes = { type: 'submit', class: 'form-submit-btn', name: undefined, value: undefined, ...posts };
  return h('button', { ...attributes, 'data-key': 'next' }, [text], 'button');
}

function mainButton({ model, isLast }: Pager, { say, isLive }: FieldParts): FormElement | Field {
  if (!isLast) return ownButton(say('pageNext'), isLive ? undefined : FORWARD_ATTRIBUTES);
  // The schema may have no submit button, or have it on a step that is not the last.
  const { root, types } = model.form.plan;
  const declared = findIn(
    root,
    ({ kind, attributes }) => types.get(kind)?.submits && isAbsent(attributes.formnovalidate),
  );
  return primaryButton(model) ?? ownButton(declared?.label || say('pageSubmit'));
}

/** Gathers the form's buttons, with those that other plugins have added to it, into the row. */
export function addActions(form: FormElement, pager: Pager, inRow: ReadonlySet<Field>, parts: FieldParts): void {
  const main = mainButton(pager, parts);
  const back =
    pager.behind.length > 0 && intentButton(parts, { action: 'back', target: '' }, [parts.say('pageBack')], 'once');
  const isAdded = (child: Child): boolean => isElement(child) && child.part === 'button';
  const buttons = [
    (isElement(main) ? !pager.isLast || !pager.model.root.props.rules.readonly : inRow.has(main)) && main,
    back,
    ...[...inRow].filter((field) => field !== main),
    ...form.children.filter(isAdded),
  ];
  const others = form.children.filter((child) => !isAdded(child));
  const status = others.findIndex((child) => isElement(child) && child.part === 'status');
  form.children = others.toSpliced(status, 0, h('div', { class: 'form-actions', 'data-key': 'actions' }, buttons));
}

/** The row belongs to the form, which nothing else draws again when the page turns. */
export function keepActionsCurrent(pager: Pager, mounted: MountedForm): void {
  const { model } = pager;
  let drawn: readonly unknown[] = [];
  mounted.afterPaint(({ redrawn }) => {
    // A keystroke alone never changes the row, and finding the main button takes a walk over the page.
    if (![...redrawn].some(({ type, children }) => type.submits || children)) return;
    const wanted = [pager.current, pager.behind.length, pager.isLast, pager.isLast && primaryButton(model)];
    if (!sameItems(drawn, wanted)) model.redraw(model.root);
    drawn = wanted;
  });
}
