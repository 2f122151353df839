import { own } from '../../tree/data.js';

interface Counterpart {
  /** The names of the editors that become this type. */
  readonly editors: readonly string[];
  /**
   * The props that `$computedProps` may give, whether or not it does so for an empty form. `hidden`, `disabled` and
   * `choices` are never among them: they decide a field's value, so a function that reads it would make a cycle.
   */
  readonly usualProps: readonly string[];
}

const ANSWER_PROPS = ['hint', 'required', 'readOnly'];
const TEXT_PROPS = [...ANSWER_PROPS, 'minLength', 'maxLength', 'pattern', 'placeholder'];
const BOUNDED_PROPS = [...ANSWER_PROPS, 'min', 'max'];

/** What the conversion knows about each of Formique's types. */
const COUNTERPARTS: Readonly<Record<string, Counterpart>> = {
  text: { editors: ['string'], usualProps: TEXT_PROPS },
  textarea: { editors: ['text', 'textarea'], usualProps: TEXT_PROPS },
  email: { editors: ['email'], usualProps: TEXT_PROPS },
  password: { editors: ['password'], usualProps: TEXT_PROPS },
  tel: { editors: ['tel'], usualProps: TEXT_PROPS },
  url: { editors: ['url'], usualProps: TEXT_PROPS },
  search: { editors: ['search'], usualProps: TEXT_PROPS },
  number: { editors: ['number', 'integer'], usualProps: BOUNDED_PROPS },
  range: { editors: ['range'], usualProps: BOUNDED_PROPS },
  date: { editors: ['date'], usualProps: BOUNDED_PROPS },
  time: { editors: ['time'], usualProps: BOUNDED_PROPS },
  'datetime-local': { editors: ['datetime-local'], usualProps: ANSWER_PROPS },
  month: { editors: ['month'], usualProps: ANSWER_PROPS },
  week: { editors: ['week'], usualProps: ANSWER_PROPS },
  color: { editors: ['color'], usualProps: ANSWER_PROPS },
  hidden: { editors: ['hidden'], usualProps: ANSWER_PROPS },
  checkbox: { editors: ['checkbox', 'boolean', 'bool'], usualProps: ANSWER_PROPS },
  radio: { editors: ['radio'], usualProps: ANSWER_PROPS },
  singleSelect: { editors: ['dropdown'], usualProps: ANSWER_PROPS },
  file: { editors: ['file'], usualProps: ['hint', 'required'] },
  group: { editors: [], usualProps: ['hint'] },
  repeater: { editors: [], usualProps: BOUNDED_PROPS },
};

export function typeOfEditor(name: string): string | undefined {
  return Object.keys(COUNTERPARTS).find((type) => COUNTERPARTS[type]?.editors.includes(name));
}

export function usualPropsOf(type: string): readonly string[] {
  return own(COUNTERPARTS, type)?.usualProps ?? ANSWER_PROPS;
}
