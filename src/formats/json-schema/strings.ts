import { type Data, display, own } from '../../tree/data.js';
import { literal } from '../../tree/literal.js';
import type { Converter } from '../../tree/node.js';
import { DATE_TIME, TIME } from './converters.js';
import { isKnownFormat } from './document.js';
import { type FieldSource, needsAnswer, warn } from './field-source.js';
import type { FieldSpec } from './field-spec.js';
import { acceptWidget, createField, flag, textOf, uiOptions } from './presentation.js';

type BuildField = (source: FieldSource) => FieldSpec;

const LINE_BREAK = /\r\n?|\n/g;
const ANCHORED_AT_BOTH_ENDS = /^\^[^|]*[^\\]\$$/;

const withoutLineBreaks = (text: string): string => text.replace(LINE_BREAK, '');
const withUnixLineBreaks = (text: string): string => text.replace(LINE_BREAK, '\n');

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
function typedText(type: string, textInControl?: FieldSpec['textInControl']): BuildField {
  return (source) => {
    const rules = {
      required: flag(needsAnswer(source)),
      pattern: acceptPattern(source),
      minlength: source.schema.largest('minLength'),
      maxlength: source.schema.smallest('maxLength'),
    };
    return createField(source, { type, rules, textInControl });
  };
}

/** A control that takes no rules for its text. The check against the whole schema still applies them. */
function untypedText(type: string): BuildField {
  return (source) => createField(source, { type, rules: { required: flag(needsAnswer(source)) } });
}

function timeInUtc(type: string, convert: Converter): BuildField {
  return (source) => {
    const rules = { required: flag(needsAnswer(source)), step: 'any' };
    const field = createField(source, { type, rules, convert, textInControl: convert.toField });
    return { ...field, label: `${field.label} (UTC)` };
  };
}

export function fileField(source: FieldSource, rules: Data): FieldSpec {
  return createField(source, {
    type: 'file',
    rules: { ...rules, accept: textOf(uiOptions(source).accept) },
    convert: source.context.dataUrls.converter,
    ignoresReadOnly: true,
  });
}

const oneLine = typedText('text', withoutLineBreaks);
const manyLines = typedText('textarea', withUnixLineBreaks);
const dateAndTime = timeInUtc('datetime-local', DATE_TIME);
const oneFile: BuildField = (source) => fileField(source, { required: flag(needsAnswer(source)) });

/** By `format`, `ui:widget` or `ui:inputType`. */
const STRING_FIELDS: Readonly<Record<string, BuildField>> = {
  text: oneLine,
  textarea: manyLines,
  password: typedText('password'),
  hidden: untypedText('hidden'),
  email: typedText('email'),
  tel: typedText('tel', withoutLineBreaks),
  search: typedText('search', withoutLineBreaks),
  color: untypedText('color'),
  uri: typedText('url'),
  url: typedText('url'),
  date: untypedText('date'),
  'alt-date': untypedText('date'),
  time: timeInUtc('time', TIME),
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
  // A control of one line would strip the line breaks of its default.
  const usual = display(source.schema.get('default')).includes('\n') ? manyLines : oneLine;
  const build = own(STRING_FIELDS, widget ?? format) ?? usual;
  return build(source);
}
