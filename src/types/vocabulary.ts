// `npm run generate` writes this file. Change the module that a line comes from, and run that again.
/* eslint-disable @typescript-eslint/no-empty-object-type -- An error names an interface, where it would spell out an alias. */
import type { OptionValue, Phrase, RichText } from '../tree/node.js';
import type { ButtonHtml, ControlHtml, ElementHtml, TextAreaHtml } from './html.js';
import type { Validator } from './schema.js';
import type { CleaningStep, Computed, Conversion, Expression, NoRules } from './setting-values.js';

interface EveryRule<Value, Bound> {
  /** Tidies the text before the other rules: "trim", "upper", "lower", "compact", a function, or a list. */
  readonly clean?: CleaningStep | readonly CleaningStep[] | Expression | null | undefined;
  /** The fewest characters. */
  readonly minlength?: number | `${number}` | Expression | Computed<number | string> | null | undefined;
  /** The most characters. */
  readonly maxlength?: number | `${number}` | Expression | Computed<number | string> | null | undefined;
  /** A regular expression for the whole value. */
  readonly pattern?: string | RegExp | Computed<string | RegExp> | null | undefined;
  /** The field must be answered. */
  readonly required?: boolean | Expression | Computed<unknown> | null | undefined;
  /** The answer is sent, but cannot be changed. */
  readonly readonly?: boolean | Expression | Computed<unknown> | null | undefined;
  /** The answer is neither sent nor checked. */
  readonly disabled?: boolean | Expression | Computed<unknown> | null | undefined;
  /** Your own error messages, by the name of the rule, like { required: "Tell us your name" }. */
  readonly messages?: Readonly<Record<string, Phrase>> | null | undefined;
  /** The functions toValue and toField, which translate between the field and your application. */
  readonly convert?: Conversion<Value> | null | undefined;
  /** A function, a Standard Schema, or an {{ expression }} that must hold. */
  readonly validate?: Validator<Value> | Expression | null | undefined;
  /** Several files or addresses. */
  readonly multiple?: boolean | Expression | Computed<unknown> | null | undefined;
  /** The lowest value, or the fewest choices or rows. */
  readonly min?: Bound | Expression | Computed<Bound> | null | undefined;
  /** The highest value, or the most choices or rows. */
  readonly max?: Bound | Expression | Computed<Bound> | null | undefined;
  /** The distance between two allowed values, or "any". */
  readonly step?: number | `${number}` | 'any' | Expression | Computed<number | string> | null | undefined;
  /** On money: the ISO 4217 code of its currency, like "EUR". */
  readonly currency?: string | Computed<unknown> | null | undefined;
  /** File types, like ".pdf,image/*". */
  readonly accept?: string | readonly string[] | Computed<string | readonly string[]> | null | undefined;
  /** The size of each file: bytes, or text like "2 MB". */
  readonly maxsize?:
    number | `${number}${'' | `${string}${'B' | 'b'}`}` | Expression | Computed<number | string> | null | undefined;
  /** Leaves an untouched group, list or checkbox out of the values, and does not check it. */
  readonly optional?: boolean | Expression | Computed<unknown> | null | undefined;
  /** On a repeater: the member, such as "id", that a loaded row keeps and is known by. */
  readonly key?: string | null | undefined;
}

interface EveryAttribute<Initial> {
  /** The initial answer, or an {{ expression }}. */
  readonly value?: Initial | Expression | Computed<unknown> | null | undefined;
  /** A sentence under the label. It may have links. */
  readonly hint?: string | RichText | Computed<unknown> | null | undefined;
  /** What messages and the review call the field, like "your passport number". */
  readonly shortLabel?: string | Computed<unknown> | null | undefined;
  /** The field is shown, checked and sent only while this {{ expression }} is true. */
  readonly when?: boolean | Expression | Computed<unknown> | null | undefined;
  /** On a group or a repeater: 2 to 6 columns. */
  readonly columns?: 1 | 2 | 3 | 4 | 5 | 6 | `${1 | 2 | 3 | 4 | 5 | 6}` | null | undefined;
  /** `false` keeps the field out of drafts. */
  readonly persist?: boolean | null | undefined;
  /** On a repeater: what one row is called. */
  readonly rowLabel?: string | null | undefined;
  /** On a repeater: the words of its Add button. */
  readonly addButtonText?: string | null | undefined;
  /** On a repeater: the words of each Remove button. */
  readonly removeButtonText?: string | null | undefined;
  /** On a select: a person types to find an option. */
  readonly searchable?: boolean | null | undefined;
  /** On a step: it lists the earlier answers. */
  readonly review?: boolean | null | undefined;
  /** With `condition`, another spelling of `when`. */
  readonly dependsOn?: string | null | undefined;
  /** On a repeater: another spelling of the rule `min`. */
  readonly minRows?: number | `${number}` | Expression | Computed<number | `${number}`> | null | undefined;
  /** On a repeater: another spelling of the rule `max`. */
  readonly maxRows?: number | `${number}` | Expression | Computed<number | `${number}`> | null | undefined;
  /** A unit before the control, like "£". */
  readonly prefix?: string | Computed<unknown> | null | undefined;
  /** A unit after the control, like "kg". */
  readonly suffix?: string | Computed<unknown> | null | undefined;
  /** On a date: boxes for the day, the month and the year, in place of a picker. */
  readonly parts?: boolean | null | undefined;
  /** On radios or checkboxes: the options stand side by side where there is room. */
  readonly inline?: boolean | null | undefined;
  /** On a checkbox without options: it starts ticked. */
  readonly checked?: boolean | Expression | Computed<unknown> | null | undefined;
  /** On an output: options of Intl.NumberFormat for what is shown. The value stays a number. */
  readonly format?: Intl.NumberFormatOptions | null | undefined;
  /** On a button: the name that it posts. */
  readonly name?: string | null | undefined;
  /** On a group: "matrix" sets its choices, which share their options, in rows and columns. */
  readonly layout?: 'matrix' | null | undefined;
}

export interface TextRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  | 'clean'
  | 'minlength'
  | 'maxlength'
  | 'pattern'
  | 'required'
  | 'readonly'
  | 'disabled'
  | 'messages'
  | 'convert'
  | 'validate'
> {}
export interface TextAttributes<Value>
  extends
    TextRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface PasswordRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  | 'clean'
  | 'minlength'
  | 'maxlength'
  | 'pattern'
  | 'required'
  | 'readonly'
  | 'disabled'
  | 'messages'
  | 'convert'
  | 'validate'
> {}
export interface PasswordAttributes<Value>
  extends
    PasswordRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface TelRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  | 'clean'
  | 'minlength'
  | 'maxlength'
  | 'pattern'
  | 'required'
  | 'readonly'
  | 'disabled'
  | 'messages'
  | 'convert'
  | 'validate'
> {}
export interface TelAttributes<Value>
  extends
    TelRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface SearchRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  | 'clean'
  | 'minlength'
  | 'maxlength'
  | 'pattern'
  | 'required'
  | 'readonly'
  | 'disabled'
  | 'messages'
  | 'convert'
  | 'validate'
> {}
export interface SearchAttributes<Value>
  extends
    SearchRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface TextareaRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  | 'clean'
  | 'minlength'
  | 'maxlength'
  | 'pattern'
  | 'required'
  | 'readonly'
  | 'disabled'
  | 'messages'
  | 'convert'
  | 'validate'
> {}
export interface TextareaAttributes<Value>
  extends
    TextareaRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    TextAreaHtml {}

export interface EmailRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  | 'clean'
  | 'minlength'
  | 'maxlength'
  | 'multiple'
  | 'pattern'
  | 'required'
  | 'readonly'
  | 'disabled'
  | 'messages'
  | 'convert'
  | 'validate'
> {}
export interface EmailAttributes<Value>
  extends
    EmailRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface UrlRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  | 'clean'
  | 'minlength'
  | 'maxlength'
  | 'pattern'
  | 'required'
  | 'readonly'
  | 'disabled'
  | 'messages'
  | 'convert'
  | 'validate'
> {}
export interface UrlAttributes<Value>
  extends
    UrlRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface ColorRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface ColorAttributes<Value>
  extends
    ColorRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface HiddenRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface HiddenAttributes<Value>
  extends
    HiddenRules<Value>,
    Pick<EveryAttribute<string | number | boolean>, 'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn'>,
    ControlHtml {}

export interface NumberRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'min' | 'max' | 'step' | 'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface NumberAttributes<Value>
  extends
    NumberRules<Value>,
    Pick<
      EveryAttribute<number | `${number}`>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface RangeRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'min' | 'max' | 'step' | 'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface RangeAttributes<Value>
  extends
    RangeRules<Value>,
    Pick<
      EveryAttribute<number | `${number}`>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface MoneyRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'currency' | 'min' | 'max' | 'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface MoneyAttributes<Value>
  extends
    MoneyRules<Value>,
    Pick<
      EveryAttribute<number | string>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface DateRules<Value> extends Pick<
  EveryRule<Value, string | Date>,
  'min' | 'max' | 'step' | 'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface DateAttributes<Value>
  extends
    DateRules<Value>,
    Pick<
      EveryAttribute<string | Date>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix' | 'parts'
    >,
    ControlHtml {}

export interface TimeRules<Value> extends Pick<
  EveryRule<Value, string | Date>,
  'min' | 'max' | 'step' | 'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface TimeAttributes<Value>
  extends
    TimeRules<Value>,
    Pick<
      EveryAttribute<string | Date>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface DatetimeLocalRules<Value> extends Pick<
  EveryRule<Value, string | Date>,
  'min' | 'max' | 'step' | 'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface DatetimeLocalAttributes<Value>
  extends
    DatetimeLocalRules<Value>,
    Pick<
      EveryAttribute<string | Date>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface MonthRules<Value> extends Pick<
  EveryRule<Value, string | Date>,
  'min' | 'max' | 'step' | 'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface MonthAttributes<Value>
  extends
    MonthRules<Value>,
    Pick<
      EveryAttribute<string | Date>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface WeekRules<Value> extends Pick<
  EveryRule<Value, string | Date>,
  'min' | 'max' | 'step' | 'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface WeekAttributes<Value>
  extends
    WeekRules<Value>,
    Pick<
      EveryAttribute<string | Date>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface FileRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'required' | 'multiple' | 'accept' | 'maxsize' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface FileAttributes<Value>
  extends
    FileRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean | object>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix'
    >,
    ControlHtml {}

export interface RadioRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface RadioAttributes<Value>
  extends
    RadioRules<Value>,
    Pick<EveryAttribute<OptionValue>, 'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'inline'>,
    ControlHtml {}

export interface SingleSelectRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface SingleSelectAttributes<Value>
  extends
    SingleSelectRules<Value>,
    Pick<
      EveryAttribute<OptionValue>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'searchable' | 'dependsOn' | 'inline'
    >,
    ControlHtml {}

export interface CheckboxRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'required' | 'min' | 'max' | 'optional' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface CheckboxAttributes<Value>
  extends
    CheckboxRules<Value>,
    Pick<
      EveryAttribute<OptionValue | readonly OptionValue[]>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'inline' | 'checked'
    >,
    ControlHtml {}

export interface MultipleSelectRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'required' | 'min' | 'max' | 'optional' | 'multiple' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface MultipleSelectAttributes<Value>
  extends
    MultipleSelectRules<Value>,
    Pick<
      EveryAttribute<OptionValue | readonly OptionValue[]>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'searchable' | 'dependsOn' | 'inline'
    >,
    ControlHtml {}

export interface OutputRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'required' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface OutputAttributes<Value>
  extends
    OutputRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean | object>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn' | 'prefix' | 'suffix' | 'format'
    >,
    ControlHtml {}

export interface SubmitRules<Value> extends Pick<EveryRule<Value, number | `${number}`>, 'disabled'> {}
export interface SubmitAttributes<Value>
  extends
    SubmitRules<Value>,
    Pick<EveryAttribute<string | number | boolean>, 'value' | 'hint' | 'shortLabel' | 'when' | 'dependsOn' | 'name'>,
    ButtonHtml {}

export interface ImageRules<Value> extends Pick<EveryRule<Value, number | `${number}`>, 'disabled'> {}
export interface ImageAttributes<Value>
  extends
    ImageRules<Value>,
    Pick<EveryAttribute<string | number | boolean>, 'value' | 'hint' | 'shortLabel' | 'when' | 'dependsOn' | 'name'>,
    ButtonHtml {}

export interface ButtonRules<Value> extends Pick<EveryRule<Value, number | `${number}`>, 'disabled'> {}
export interface ButtonAttributes<Value>
  extends
    ButtonRules<Value>,
    Pick<EveryAttribute<string | number | boolean>, 'value' | 'hint' | 'shortLabel' | 'when' | 'dependsOn' | 'name'>,
    ButtonHtml {}

export interface ResetRules<Value> extends Pick<EveryRule<Value, number | `${number}`>, 'disabled'> {}
export interface ResetAttributes<Value>
  extends
    ResetRules<Value>,
    Pick<EveryAttribute<string | number | boolean>, 'value' | 'hint' | 'shortLabel' | 'when' | 'dependsOn' | 'name'>,
    ButtonHtml {}

export interface ParagraphAttributes
  extends
    Pick<EveryAttribute<string | number | boolean | object>, 'value' | 'hint' | 'shortLabel' | 'when' | 'dependsOn'>,
    ElementHtml {}

export interface HtmlAttributes
  extends
    Pick<EveryAttribute<string | number | boolean | object>, 'value' | 'hint' | 'shortLabel' | 'when' | 'dependsOn'>,
    ElementHtml {}

export interface GroupRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'optional' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface GroupAttributes<Value>
  extends
    GroupRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean | object>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'columns' | 'persist' | 'dependsOn' | 'layout'
    >,
    ElementHtml {}

export interface RepeaterRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'required' | 'min' | 'max' | 'optional' | 'key' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface RepeaterAttributes<Value>
  extends
    RepeaterRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean | object>,
      | 'value'
      | 'hint'
      | 'shortLabel'
      | 'when'
      | 'columns'
      | 'persist'
      | 'rowLabel'
      | 'addButtonText'
      | 'removeButtonText'
      | 'dependsOn'
      | 'minRows'
      | 'maxRows'
    >,
    ElementHtml {}

export interface StepRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'readonly' | 'disabled' | 'messages' | 'validate'
> {}
export interface StepAttributes<Value>
  extends
    StepRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean | object>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'columns' | 'persist' | 'review' | 'dependsOn'
    >,
    ElementHtml {}

/** What every type in `settings.types` takes. */
export interface CustomRules<Value> extends Pick<
  EveryRule<Value, number | `${number}`>,
  'required' | 'readonly' | 'disabled' | 'messages' | 'convert' | 'validate'
> {}
export interface CustomAttributes<Value>
  extends
    CustomRules<Value>,
    Pick<
      EveryAttribute<string | number | boolean | object>,
      'value' | 'hint' | 'shortLabel' | 'when' | 'persist' | 'dependsOn'
    >,
    ControlHtml {}

/** What each built-in type takes. `Value` is what its functions are given. */
export interface BuiltInTypes<Value> {
  /** One line of text. */
  text: { rules: TextRules<Value>; attributes: TextAttributes<Value>; contents: 'nothing' };
  /** Text that is never shown, stored or sent back. */
  password: { rules: PasswordRules<Value>; attributes: PasswordAttributes<Value>; contents: 'nothing' };
  /** A telephone number, in any format. */
  tel: { rules: TelRules<Value>; attributes: TelAttributes<Value>; contents: 'nothing' };
  /** Words to search for. */
  search: { rules: SearchRules<Value>; attributes: SearchAttributes<Value>; contents: 'nothing' };
  /** Several lines of text. */
  textarea: { rules: TextareaRules<Value>; attributes: TextareaAttributes<Value>; contents: 'nothing' };
  /** An email address. */
  email: { rules: EmailRules<Value>; attributes: EmailAttributes<Value>; contents: 'nothing' };
  /** A web address. */
  url: { rules: UrlRules<Value>; attributes: UrlAttributes<Value>; contents: 'nothing' };
  /** A colour, like #336699. */
  color: { rules: ColorRules<Value>; attributes: ColorAttributes<Value>; contents: 'nothing' };
  /** A value that is posted and never shown. */
  hidden: { rules: HiddenRules<Value>; attributes: HiddenAttributes<Value>; contents: 'nothing' };
  /** A number. It is whole unless `step` says otherwise. */
  number: { rules: NumberRules<Value>; attributes: NumberAttributes<Value>; contents: 'nothing' };
  /** A slider, from 0 to 100 unless `min` and `max` say otherwise. */
  range: { rules: RangeRules<Value>; attributes: RangeAttributes<Value>; contents: 'nothing' };
  /** An amount of money. The value is a number with at most the currency's decimals. */
  money: { rules: MoneyRules<Value>; attributes: MoneyAttributes<Value>; contents: 'nothing' };
  /** A day, like 2030-04-01. */
  date: { rules: DateRules<Value>; attributes: DateAttributes<Value>; contents: 'nothing' };
  /** A time of day, like 14:30. */
  time: { rules: TimeRules<Value>; attributes: TimeAttributes<Value>; contents: 'nothing' };
  /** A day and a time without a zone, like 2030-04-01T14:30. */
  'datetime-local': {
    rules: DatetimeLocalRules<Value>;
    attributes: DatetimeLocalAttributes<Value>;
    contents: 'nothing';
  };
  /** A day and a time without a zone, like 2030-04-01T14:30. */
  datetime: { rules: DatetimeLocalRules<Value>; attributes: DatetimeLocalAttributes<Value>; contents: 'nothing' };
  /** A month, like 2030-04. */
  month: { rules: MonthRules<Value>; attributes: MonthAttributes<Value>; contents: 'nothing' };
  /** A week, like 2030-W14. */
  week: { rules: WeekRules<Value>; attributes: WeekAttributes<Value>; contents: 'nothing' };
  /** A file, or several with `multiple`. */
  file: { rules: FileRules<Value>; attributes: FileAttributes<Value>; contents: 'nothing' };
  /** One of a few options, all in view. */
  radio: { rules: RadioRules<Value>; attributes: RadioAttributes<Value>; contents: 'options' };
  /** One option from a list that drops down. */
  singleSelect: { rules: SingleSelectRules<Value>; attributes: SingleSelectAttributes<Value>; contents: 'options' };
  /** One option from a list that drops down. */
  select: { rules: SingleSelectRules<Value>; attributes: SingleSelectAttributes<Value>; contents: 'options' };
  /** Any of a few options, all in view. Without options it is one box for yes or no. */
  checkbox: { rules: CheckboxRules<Value>; attributes: CheckboxAttributes<Value>; contents: 'options' };
  /** Any of a few options, all in view. Without options it is one box for yes or no. */
  boolean: { rules: CheckboxRules<Value>; attributes: CheckboxAttributes<Value>; contents: 'options' };
  /** Any options from a list. */
  multipleSelect: {
    rules: MultipleSelectRules<Value>;
    attributes: MultipleSelectAttributes<Value>;
    contents: 'options';
  };
  /** Any options from a list. */
  multiselect: { rules: MultipleSelectRules<Value>; attributes: MultipleSelectAttributes<Value>; contents: 'options' };
  /** Shows its `value`, which is usually an {{ expression }}. */
  output: { rules: OutputRules<Value>; attributes: OutputAttributes<Value>; contents: 'nothing' };
  /** A button that sends the form. */
  submit: { rules: SubmitRules<Value>; attributes: SubmitAttributes<Value>; contents: 'nothing' };
  /** A picture that sends the form. The label is its `alt`. */
  image: { rules: ImageRules<Value>; attributes: ImageAttributes<Value>; contents: 'nothing' };
  /** A button for a handler of your own. */
  button: { rules: ButtonRules<Value>; attributes: ButtonAttributes<Value>; contents: 'nothing' };
  /** A button that restores the initial values. */
  reset: { rules: ResetRules<Value>; attributes: ResetAttributes<Value>; contents: 'nothing' };
  /** Text between the questions. The label is the content. */
  paragraph: { rules: NoRules; attributes: ParagraphAttributes; contents: 'nothing' };
  /** Raw markup between the questions. The label is the content. */
  html: { rules: NoRules; attributes: HtmlAttributes; contents: 'nothing' };
  /** A nested object or, with an empty name, only a fieldset. */
  group: { rules: GroupRules<Value>; attributes: GroupAttributes<Value>; contents: 'fields' };
  /** Rows that a person adds, removes and moves. */
  repeater: { rules: RepeaterRules<Value>; attributes: RepeaterAttributes<Value>; contents: 'fields' };
  /** One page of a long form. It stands at the top level, and adds no nesting. */
  step: { rules: StepRules<Value>; attributes: StepAttributes<Value>; contents: 'fields' };
}
