import type { ValueDescription } from '../tree/description.js';
import type { Node, Slot } from '../tree/node.js';
import type { ReadContext } from './field-type.js';

/** Experimental. An attribute that speaks to Formique. Any other goes to the control as it is. */
export interface Attribute extends ValueDescription {
  /** The slot that it fills, where an expression may stand too. Without one, its value goes into `node.config`. */
  slot?(given: unknown): Slot;
  /** Cleans what the schema gives. For `node.config` the default keeps a boolean, and makes text of the rest. */
  read?(given: unknown): unknown;
  /** A field that has it cannot do without its plugin. Any other attribute of a missing plugin is passed over. */
  readonly isEssential?: boolean;
  afterReading?(node: Node, context: ReadContext): void;
}

/** The attributes that any field may have. */
export const COMMON_ATTRIBUTES: readonly Attribute[] = [
  { name: 'value', summary: 'The initial answer, or an {{ expression }}.', slot: () => 'value' },
  {
    name: 'hint',
    summary: 'A sentence under the label. It may have links.',
    accepts: ['string', 'array'],
    slot: () => 'hint',
  },
  {
    name: 'shortLabel',
    summary: 'What messages and the review call the field, like "your passport number".',
    accepts: ['string'],
    slot: () => 'shortLabel',
  },
  {
    name: 'when',
    summary: 'The field is shown, checked and sent only while this {{ expression }} is true.',
    accepts: ['boolean', 'string', 'null'],
    slot: () => 'when',
  },
  { name: 'columns', summary: 'On a group or a repeater: 2 to 6 columns.', accepts: ['integer'] },
];
