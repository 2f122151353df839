import { button, image, reset, submit } from './buttons.js';
import { color } from './color.js';
import { date, dateTime, month, time, week } from './dates.js';
import { email } from './email.js';
import type { FieldType } from './field-type.js';
import { file } from './file.js';
import { group } from './group.js';
import { hidden } from './hidden.js';
import { money } from './money.js';
import { number, range } from './number.js';
import { output } from './output.js';
import { multipleSelect, singleSelect } from './selects.js';
import { html, paragraph } from './static-text.js';
import { password, search, tel, text, textarea } from './text.js';
import { checkbox, radio } from './tick-lists.js';
import { url } from './url.js';

/** The types that need no plugin. The class hands this list to the schema reader, and the engine never sees it. */
export const BUILT_IN_TYPES: readonly FieldType[] = [
  text,
  password,
  tel,
  search,
  textarea,
  email,
  url,
  color,
  hidden,
  number,
  range,
  money,
  date,
  time,
  dateTime,
  month,
  week,
  file,
  radio,
  singleSelect,
  checkbox,
  multipleSelect,
  output,
  submit,
  image,
  button,
  reset,
  paragraph,
  html,
  group,
];
