// All that a built module may be made of. The builder finds a plan's types and rules here by their identity.
export { createMount } from './mount.js';
export { startPage } from './page.js';
export { readForm } from './reading.js';

export { box } from '../fields/box.js';
export { button, image, reset, submit } from '../fields/buttons.js';
export { color } from '../fields/color.js';
export { date, dateTime, month, time, week } from '../fields/dates.js';
export { email } from '../fields/email.js';
export { file } from '../fields/file.js';
export { group } from '../fields/group.js';
export { hidden } from '../fields/hidden.js';
export { money } from '../fields/money.js';
export { number, range } from '../fields/number.js';
export { output } from '../fields/output.js';
export { multipleSelect, singleSelect } from '../fields/selects.js';
export { html, paragraph } from '../fields/static-text.js';
export { password, search, tel, text, textarea } from '../fields/text.js';
export { checkbox, radio } from '../fields/tick-lists.js';
export { url } from '../fields/url.js';
export { storedFileType } from '../plugins/files/type.js';
export { repeaterType } from '../plugins/repeater/type.js';
export { stepType } from '../plugins/steps/type.js';

export { accept } from '../rules/accept.js';
export { clean } from '../rules/clean.js';
export { key } from '../rules/key.js';
export { maxlength } from '../rules/maxlength.js';
export { maxsize } from '../rules/maxsize.js';
export { minlength } from '../rules/minlength.js';
export { multiple, multipleFiles } from '../rules/multiple.js';
export { pattern } from '../rules/pattern.js';
export { required } from '../rules/required.js';
export { convert, disabled, messages, optional, readonly } from '../rules/states.js';
export { validate } from '../rules/validate.js';

export { counter, drafts, files, reactive, repeater, searchable, steps } from '../plugins/index.js';
export { compiledReactive } from '../plugins/reactive/index.js';
