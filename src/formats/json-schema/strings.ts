import { type Data, display, isText, own } from '../../tree/data.js';
import { literal } from '../../tree/literal.js';
import { inUtc, quotedWhereNeeded } from './converters.js';
import { type FieldSource, needsAnswer, warn } from './field-source.js';
import { asInControl, type FieldSpec, withRules } from './field-spec.js';
import { isKnownFormat, WEB_ADDRESS } from './formats.js';
import { acceptPresetControl, acceptWidget, createField, flag, textOf, uiOptions } from './presentation.js';

type BuildField = (source: FieldSource) => FieldSpec;

const LINE_BREAK = /\r\n?|\n/g;
const ANCHORED_AT_BOTH_ENDS = /^\^[^|]*[^\\]\$$/;

type InControl = FieldSpec['inControl'];

function ofText(change: (text: string) => string): InControl {
  return (value) => (typeof value === 'string' ? change(value) : value);
}

const withoutLineBreaks = ofText((text) => text.replace(LINE_BREAK, ''));
const withUnixLineBreaks = ofText((text) => text.replace(LINE_BREAK, '\n'));
const trimmed = ofText((text) => text.replace(LINE_BREAK, '').trim());
const inLowerCase = ofText((text) => text.toLowerCase());

/** The `pattern` as a rule. That of JSON Schema may match anywhere in the text, and that of HTML must match it all. */
function acceptPattern(source: FieldSource): string | undefined {
  const pattern = source.schema.get('pattern');
  if (typeof pattern !== 'string') return undefined;
  try {
    new RegExp(pattern, 'u');
  } catch {
    warn(source, 'has a pattern that is no valid regular expression, so no answer to it can pass. Mend it.');
    return undefined;
  }
  return literal(ANCHORED_AT_BOTH_ENDS.test(pattern) ? pattern : `[\\s\\S]*(?:${pattern})[\\s\\S]*`);
}

/** A control that takes the rules for a length and a pattern. */
function typedText(type: string, inControl: InControl): BuildField {
  return (source) => {
    const rules = {
      required: flag(needsAnswer(source)),
      pattern: acceptPattern(source),
      minlength: source.schema.largest('minLength'),
    };
    // The rule `maxlength` counts an emoji twice, as HTML does, so the check against the whole schema sees to the limit.
    const maxlength = source.schema.smallest('maxLength');
    const storedRules = maxlength === undefined ? undefined : { maxlength };
    return createField(source, { type, rules, storedRules, inControl });
  };
}

/** A control for any text. No object stands around an item to keep what the control cannot hold, so that is quoted. */
function anyText(build: BuildField): BuildField {
  return (source) => {
    const field = build(source);
    if (!source.isItem) return field;
    const pattern = field.rules?.pattern;
    const convert = quotedWhereNeeded((text) => asInControl(field, text));
    const quoting = { ...field, convert, inControl: undefined };
    if (!isText(pattern)) return quoting;
    // The check against the whole schema holds the text inside the quotes to the pattern.
    const lenient = withRules(quoting, { pattern: `${pattern}|"[\\s\\S]*"` });
    return { ...lenient, storedRules: { ...field.storedRules, pattern } };
  };
}

/** A control that takes no rules for its text. The check against the whole schema still applies them. */
function untypedText(type: string, inControl?: InControl): BuildField {
  return (source) => createField(source, { type, rules: { required: flag(needsAnswer(source)) }, inControl });
}

function timeInUtc(type: string, datePrefix: string): BuildField {
  return (source) => {
    const rules = { required: flag(needsAnswer(source)), step: 'any' };
    const convert = inUtc(datePrefix, (text) => source.schema.accepts(text));
    const field = createField(source, { type, rules, convert, inControl: convert.toField });
    return { ...field, label: `${field.label} (UTC)` };
  };
}

export function fileField(source: FieldSource, rules: Data): FieldSpec {
  warn(source, 'is a file control. It drops what is no data URL in base64, and a native post lacks a loaded file.');
  return createField(source, {
    type: 'file',
    rules: { ...rules, accept: textOf(uiOptions(source).accept) },
    convert: source.context.dataUrls.converter,
    ignoresReadOnly: true,
  });
}

/** Some texts of a format are beyond its control. That stays blank, and the object around it keeps the text. */
function showingOnly(canShow: (text: string) => boolean, build: BuildField): BuildField {
  return (source) => {
    const field = build(source);
    const cannotShow = (text: string): boolean =>
      !canShow(display(asInControl(field, text))) && source.schema.accepts(text);
    const hasFormat = isKnownFormat(display(source.schema.get('format')));
    return hasFormat ? { ...field, cannotShow } : field;
  };
}

const hasYearOfControl = (text: string): boolean => !/^(0000|[+-])/.test(text);

const oneLine = anyText(typedText('text', withoutLineBreaks));
const manyLines = anyText(typedText('textarea', withUnixLineBreaks));
const webAddress = showingOnly((text) => URL.canParse(text), typedText('url', trimmed));
const colorPicker = untypedText('color', inLowerCase);
const dateAndTime = showingOnly(hasYearOfControl, timeInUtc('datetime-local', ''));
const day = showingOnly(hasYearOfControl, untypedText('date'));
const oneFile: BuildField = (source) => fileField(source, { required: flag(needsAnswer(source)) });

/** The widgets whose control takes any text. */
const FREE_WIDGETS = ['text', 'textarea', 'password', 'hidden', 'tel', 'search'];

/** By `format`, `ui:widget` or `ui:inputType`. */
const STRING_FIELDS: Readonly<Record<string, BuildField>> = {
  text: oneLine,
  textarea: manyLines,
  password: anyText(typedText('password', withoutLineBreaks)),
  hidden: anyText(untypedText('hidden', withUnixLineBreaks)),
  email: typedText('email', trimmed),
  tel: anyText(typedText('tel', withoutLineBreaks)),
  search: anyText(typedText('search', withoutLineBreaks)),
  color: (source) => (acceptPresetControl(source, 'color') ? colorPicker(source) : oneLine(source)),
  uri: webAddress,
  url: webAddress,
  [WEB_ADDRESS]: webAddress,
  date: day,
  'alt-date': day,
  time: timeInUtc('time', '2000-01-01T'),
  'date-time': dateAndTime,
  datetime: dateAndTime,
  'alt-datetime': dateAndTime,
  'data-url': oneFile,
  file: oneFile,
};

export function stringField(source: FieldSource): FieldSpec {
  const format = textOf(source.schema.get('format')) ?? '';
  if (format && !isKnownFormat(format) && !own(STRING_FIELDS, format)) {
    warn(source, `has the unknown format "${format}", which is not checked.`);
  }
  const widget = acceptWidget(source, Object.keys(STRING_FIELDS));
  if (widget && !FREE_WIDGETS.includes(widget) && own(STRING_FIELDS, widget) !== own(STRING_FIELDS, format)) {
    warn(source, `has the widget "${widget}", which refuses texts that its schema allows. Give it that format.`);
  }
  // A control of one line would strip the line breaks of its default.
  const usual = display(source.schema.get('default')).includes('\n') ? manyLines : oneLine;
  const build = own(STRING_FIELDS, widget ?? format) ?? usual;
  return { ...build(source), allowsText: (text) => source.schema.accepts(text) };
}
