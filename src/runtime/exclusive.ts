import { withoutExcluded } from '../fields/exclusive.js';
import type { Field } from '../fields/field.js';
import { controlsOf, readControls, writeControls } from './controls.js';
import type { MountedForm } from './mounted-form.js';

/** Unticks what a new tick rules out. It runs before the controls are read, so no listener sees an answer with both. */
export function untickExcluded({ painter }: MountedForm, field: Field): void {
  const root = painter.rootOf(field);
  if (!root || field.type.shape !== 'choices' || !field.props.options?.some(({ exclusive }) => exclusive)) return;
  const controls = controlsOf(field, root);
  writeControls({ ...field, raw: withoutExcluded(field, readControls(field, controls)) }, controls);
}
