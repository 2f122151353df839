// Some of the engine's functions look at a control or an element, and not at a field, so no fact about fields reaches
// them. These lists say when each has nothing to do. The builder then empties it, and it gives `undefined`.
import type { FieldType } from '../fields/field-type.js';
import { FEWEST_STAMPED_FIELDS } from '../markup/stamp.js';
import type { Blueprint } from '../model/blueprint.js';
import { tidiesItsValue } from '../runtime/controls.js';
import { isText } from '../tree/data.js';
import { isHandlerName } from '../tree/element.js';
import type { Node } from '../tree/node.js';

interface Form extends Pick<Blueprint, 'plan' | 'settings'> {
  readonly nodes: readonly Node[];
}

interface Idleness {
  /** A name that starts with `#` is a private method. */
  readonly functions: readonly string[];
  /** A `transform` or a custom type may draw any element, and then these have work to do in any form. */
  readonly isAboutElements?: boolean;
  isNeeded(form: Form): boolean;
}

const typesOf = ({ plan }: Form): FieldType[] => [...plan.types.values()];

function hasHandlers({ attributes, dynamic }: Node): boolean {
  const computed = Object.keys(dynamic ?? {}).map((slot) => slot.replace('attributes.', ''));
  return [...Object.keys(attributes), ...computed].some(isHandlerName);
}

export const IDLENESS: readonly Idleness[] = [
  // Only a page without scripts needs a twin of its main button.
  { functions: ['hasUncheckedFirst'], isNeeded: () => false },
  { functions: ['stampOf'], isNeeded: ({ plan }) => plan.fieldCount >= FEWEST_STAMPED_FIELDS },
  { functions: ['renderGroup'], isNeeded: ({ plan }) => plan.types.has('group') },
  { functions: ['drawLink'], isNeeded: ({ nodes }) => nodes.some(mayHaveLinks) },
  {
    functions: ['carryAnswersOver'],
    isNeeded: (form) => typesOf(form).some(({ scale, partNames }) => !!scale?.isNumeric || !!partNames),
  },
  {
    functions: ['#judge'],
    isNeeded: ({ plan, settings }) => !!settings.validate || [...plan.rules.values()].flat().some(({ judge }) => judge),
  },
  {
    functions: ['listenToNumbers', 'isNumberAsText', 'isNumberBox'],
    isAboutElements: true,
    isNeeded: (form) => typesOf(form).some(({ scale }) => scale?.isNumeric),
  },
  { functions: ['showRangeValues'], isAboutElements: true, isNeeded: ({ plan }) => plan.types.has('range') },
  {
    functions: ['tidiesItsValue'],
    isAboutElements: true,
    isNeeded: ({ plan }) => [...plan.types.keys()].some(tidiesItsValue),
  },
  {
    functions: ['isFileControl'],
    isAboutElements: true,
    isNeeded: (form) => typesOf(form).some(({ shape }) => shape === 'files'),
  },
  { functions: ['isSelect'], isAboutElements: true, isNeeded: (form) => typesOf(form).some((type) => type.isDropdown) },
  { functions: ['isHandlerName'], isAboutElements: true, isNeeded: ({ nodes }) => nodes.some(hasHandlers) },
  { functions: ['setRawHtml'], isAboutElements: true, isNeeded: ({ plan }) => plan.types.has('html') },
];

/** A function may give links where a schema has none. */
function mayHaveLinks({ richLabel, richHint, dynamic = {} }: Node): boolean {
  return !!(richLabel ?? richHint) || [dynamic.label, dynamic.hint].some((source) => source && !isText(source));
}

export function idleFunctions(form: Form): string[] {
  const { transform, types } = form.settings;
  const mayDrawAnything = !!(transform ?? types);
  const isIdle = ({ isNeeded, isAboutElements }: Idleness): boolean =>
    !isNeeded(form) && !(isAboutElements && mayDrawAnything);
  return IDLENESS.filter(isIdle).flatMap(({ functions }) => functions);
}
