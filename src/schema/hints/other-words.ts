// What other form libraries call things. Case and separators do not count.
import type { OtherWords } from './near-miss.js';

export const TYPE_WORDS: OtherWords = {
  tel: 'phone telephone phonenumber mobile',
  text: 'string input textfield textbox textinput',
  textarea: 'multiline longtext richtext',
  number: 'integer int float decimal numeric',
  money: 'currency price amount',
  range: 'slider',
  url: 'uri link website',
  'datetime-local': 'timestamp',
  date: 'datepicker calendar',
  file: 'upload attachment',
  checkbox: 'bool toggle switch checkboxes checkboxgroup',
  radio: 'radiogroup radiobutton choice',
  singleSelect: 'dropdown enum combobox autocomplete',
  multipleSelect: 'tags',
  group: 'object fieldset section',
  repeater: 'array list repeat fieldarray',
  step: 'page',
  paragraph: 'static note',
  output: 'computed calculated',
};

/** Rules and attributes share a list, since a rule may stand among the attributes. */
export const FIELD_WORDS: OtherWords = {
  hint: 'help helptext helpertext description',
  when: 'if showif showwhen visible visibleif visiblewhen condition',
  value: 'default defaultvalue initial initialvalue',
  checked: 'defaultchecked',
  class: 'classes cssclass',
  searchable: 'issearchable filterable',
  required: 'isrequired mandatory',
  disabled: 'isdisabled',
  readonly: 'isreadonly',
  min: 'minimum minvalue minitems mindate',
  max: 'maximum maxvalue maxitems maxdate',
  minlength: 'minlen',
  maxlength: 'maxlen',
  maxsize: 'maxfilesize',
  step: 'multipleof',
  pattern: 'regex regexp matches',
  validate: 'validator validators validation',
  messages: 'errormessage errormessages',
  clean: 'trim',
  addButtonText: 'addlabel addtext',
  rowLabel: 'itemlabel',
};

/** `description` is not among them, since many a record has one that is not meant to show. */
export const OPTION_WORDS: OtherWords = {
  label: 'text name title caption',
  value: 'id key',
  disabled: 'isdisabled',
  selected: 'isselected',
};

export const PARAM_WORDS: OtherWords = { action: 'url endpoint' };

/** What to use in place of a rule that another type has. */
export const RULES_OF_TEXT: Readonly<Record<string, string>> = { min: 'minlength', max: 'maxlength' };

/** For the settings, their parts, and the options of methods. */
export const SETTING_WORDS: OtherWords = {
  values: 'initialvalues defaultvalues defaults initialdata data formdata',
  locale: 'lang language',
  messages: 'translations i18n',
  container: 'el element selector',
  onSubmit: 'submit handlesubmit',
  validate: 'validator validationschema resolver',
  validateOn: 'mode',
  persist: 'autosave draft',
  sendTimeout: 'timeout',
  types: 'components widgets',
  expires: 'ttl maxage expiry',
  store: 'upload save',
  context: 'ctx',
};
