import { fieldsByPath } from '../model/errors.js';
import { closestTo, holdBack } from './dom.js';
import type { MountedForm } from './mounted-form.js';

/**
 * The second half of a double click would land on whatever has moved under the pointer: the next row, or Send.
 * A button asks for this guard with `data-once`.
 */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail < 2 || !closestTo(event, '[type=submit],[data-once]')) return;
  event.preventDefault();
  event.stopPropagation();
}

/** A button outside the form stays under the pointer when a page is turned, so its second click would skip one. */
function ignoreSecondClickOutside(mounted: MountedForm): void {
  const { lifetime, form, model } = mounted;
  let isSecondClick = false;
  const onClick = (event: MouseEvent): void => {
    const button = event.detail > 1 && closestTo<HTMLButtonElement>(event, 'button,input,a,[role=button]');
    if (!button || mounted.fieldAt(button) || (button.form !== form && !model.paging)) return;
    isSecondClick = true;
    lifetime.later(() => {
      isSecondClick = false;
    });
  };
  lifetime.listen(mounted.rootNode, 'click', onClick, 'capture');
  const onSubmit = (event: Event): void => {
    if (isSecondClick && event.target === form) holdBack(event);
  };
  lifetime.listen(mounted.rootNode, 'submit', onSubmit, 'capture');
}

/** A link with `data-path` leads to a field, also on another page of the form. */
function followLink(mounted: MountedForm, event: MouseEvent): void {
  const path = closestTo(event, 'a[data-path]')?.dataset.path;
  if (path === undefined) return;
  event.preventDefault();
  const field = fieldsByPath(mounted.model).get(path);
  if (field) mounted.focus(field);
}

/** A picker opens whatever its field's rules say, and Enter can send a form that has no button. */
function guardReadonly(mounted: MountedForm): void {
  const { root, paging } = mounted.model;
  mounted.on('click', (event) => {
    const picker = closestTo(event, '[type=file],[type=color]');
    if (mounted.fieldAt(picker)?.props.rules.readonly) event.preventDefault();
  });
  const onSubmit = (event: Event): void => {
    if (event.target === mounted.form && root.props.rules.readonly && (paging?.isLast ?? true)) holdBack(event);
  };
  mounted.lifetime.listen(mounted.rootNode, 'submit', onSubmit, 'capture');
}

export function listenToClicks(mounted: MountedForm): void {
  guardReadonly(mounted);
  mounted.on('click', ignoreSecondClick, 'capture');
  ignoreSecondClickOutside(mounted);
  mounted.on('click', (event) => followLink(mounted, event));
}
