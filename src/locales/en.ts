// `npm run generate` writes this file. Change the module that a line comes from, and run that again.
import type { Phrase } from '../tree/node.js';

/** Every built-in phrase: the list to translate from. */
export const en = {
  countLimit: { one: 'You can enter {count} character', other: 'You can enter up to {count} characters' },
  countLeft: { one: '{count} character left', other: '{count} characters left' },
  countOver: { one: '{count} character too many', other: '{count} characters too many' },
  searchResults: { one: '{count} result', other: '{count} results' },
  searchNone: 'No results',
  searchMore: 'The first {shown} of {count} results. Keep typing to narrow the list',
  searchRemove: 'Remove {option}',
  draftSaved: 'Draft saved',
  draftRestored: 'Your earlier answers have been restored.',
  draftDiscard: 'Start again',
  pageProgress: 'Step {index} of {count}',
  pageBack: 'Back',
  pageNext: 'Continue',
  pageSubmit: 'Submit',
  reviewChange: 'Change',
  reviewBlank: 'Not answered',
  reviewYes: 'Yes',
  reviewNo: 'No',
  requiredRows: 'Add at least one row to {label}',
  minRows: { one: '{label} must have at least {count} row', other: '{label} must have at least {count} rows' },
  maxRows: { one: '{label} must have at most {count} row', other: '{label} must have at most {count} rows' },
  rowName: '{label} {index}',
  rowAdd: 'Add to {label}',
  rowRemove: 'Remove',
  rowUp: 'Move up',
  rowDown: 'Move down',
  rowAdded: '{row} added',
  rowRemoved: '{row} removed',
  rowMoved: '{row} moved to position {index}',
  optionsLoading: 'Loading options…',
  optionsFailed: 'The options for {label} could not be loaded',
  optionsRetry: 'Try again',
  revealed: 'Your answers have added a question. Check the form and send it again',
  required: 'Enter {label}',
  requiredChoice: 'Choose an option for {label}',
  requiredChoices: 'Choose at least one option for {label}',
  requiredBox: 'Tick the box for {label}',
  requiredFile: 'Choose a file for {label}',
  minlength: {
    one: '{label} must be at least {count} character',
    other: '{label} must be at least {count} characters',
  },
  maxlength: { one: '{label} must be at most {count} character', other: '{label} must be at most {count} characters' },
  pattern: 'Enter {label} in the format asked for',
  min: '{label} must be {limit} or more',
  max: '{label} must be {limit} or less',
  minDate: '{label} must be {limit} or later',
  maxDate: '{label} must be {limit} or earlier',
  minChoices: {
    one: 'Choose at least {count} option for {label}',
    other: 'Choose at least {count} options for {label}',
  },
  maxChoices: { one: 'Choose at most {count} option for {label}', other: 'Choose at most {count} options for {label}' },
  step: '{label} must be in steps of {limit}',
  stepWhole: '{label} must be a whole number',
  accept: '{label} must be {limit}',
  maxsize: '{label} must be {limit} or smaller',
  multiple: 'Choose only one file for {label}',
  option: 'Choose one of the listed options for {label}',
  format: 'Check {label} and enter it again',
  formatEmail: '{label} must be an email address, like name@example.com',
  formatUrl: '{label} must be a web address, like https://example.com',
  formatNumber: '{label} must be a number, like 12 or {fraction}',
  formatColor: '{label} must be a colour, like #336699',
  formatDate: '{label} must be a real date, with day, month and year',
  formatTime: '{label} must be a time, like 14:30',
  formatDateTime: '{label} must be a real date with a time',
  formatMonth: '{label} must be a month, like 2030-04',
  formatWeek: '{label} must be a week, like 2030-W14',
  validate: 'Check your answer for {label}',
  unchecked: 'Your answer could not be checked. Try again',
  tooLarge: 'Too much was sent. Shorten your answers or choose smaller files',
  unreadable: 'Your answers could not be read. Send the form again',
  summary: 'There is a problem',
  errorPrefix: 'Error:',
  markRequired: '(required)',
  markOptional: '(optional)',
  choose: 'Choose an option',
  sending: 'Sending…',
  sent: 'Sent',
  failed: 'The form could not be sent. Your answers are still here. Try again',
  locale: 'en',
  formatDigits: '{label} has too many digits to be kept exactly. Enter a shorter number',
  placeholderMonth: 'YYYY-MM',
  placeholderWeek: 'YYYY-Www',
  unlisted: '{option} (not available)',
  requiredResult: '{label} could not be worked out. Check your answers',
  uncheckedAnswer: '{label} could not be checked. Look over the answers that it depends on',
  lost: 'These answers could not be kept. Give them again:',
  lostNumber: 'only the number at {gap}, which looked like a card number',
  again: 'This answer could not be kept. Give it again.',
  againFile: 'Your file could not be kept. Choose it again.',
  againNumber: 'A number could not be kept. Put it back in place of {gap}.',
  checking: 'Checking your answers…',
  unsent: 'Your earlier answers went through, but not your latest changes. Send the form again',
  formatDecimalPoint: '{label} has a comma, point or space that could be misread. Write it like 1250 or 12.5',
  formatDecimalComma: '{label} has a point, comma or space that could be misread. Write it like 1250 or 12,5',
  fileTooLarge: '{label} is too large. Choose a smaller file',
  totalsUpdate: 'Update',
  totalsUpdated: 'The form has been updated. It has not been sent yet',
  totalsChanged: 'A total has changed. Check it and send the form again',
  rowFocus: 'Now on {place}',
  labelAnswer: 'your answer to “{label}”',
  newTab: 'Opens in a new tab',
  requiredSentence: 'Enter an answer to {label}',
  minDateDay: '{label} must be {limit} or later',
  maxDateDay: '{label} must be {limit} or earlier',
  stepDecimals: {
    one: '{label} must have at most {count} decimal place',
    other: '{label} must have at most {count} decimal places',
  },
  weekName: 'week {week} of {year}',
  exclusive: 'Choose either “{option}” or other options for {label}, not both',
  optionsOr: 'or',
  requiredBoxSentence: 'Tick the box that says {label}',
  kindImage: 'an image',
  kindAudio: 'an audio file',
  kindVideo: 'a video',
  kindText: 'a text file',
  kindPdf: 'a PDF',
  kindOther: 'a file in {format} format',
  formatMoney: '{label} must be an amount of money, like {example}',
  formatMoneyCurrency: '{label} must be an amount in {currency}, like {example}',
  formatMoneySeparator: '{label} has a comma, point or space that could be misread. Write it like {example}',
  formatMoneyDecimals: '{label} must have no more than {count} decimal places, like {example}',
  formatMoneyWhole: '{label} must be a whole amount with no decimal places, like {example}',
  formatMoneyDigits: '{label} has too many digits. Enter a smaller amount',
  partDay: 'Day',
  partMonth: 'Month',
  partYear: 'Year',
  formatMissingDay: '{label} must include a day',
  formatMissingMonth: '{label} must include a month',
  formatMissingYear: '{label} must include a year',
  formatMissingBothDayMonth: '{label} must include a day and a month',
  formatMissingBothDayYear: '{label} must include a day and a year',
  formatMissingBothMonthYear: '{label} must include a month and a year',
  formatWrongDay: '{label} must be a real date. Check the day',
  formatWrongMonth: '{label} must be a real date. Check the month',
  formatWrongYear: '{label} must have a year of 4 digits',
  fileAdded: '{name} added',
  fileRemove: 'Remove',
  fileRemoved: '{name} removed',
  fileRefused: '{name} was not added. {reason}',
  fileUnknown: '{label} has a file that could not be found. Choose it again',
  fileCount: 'Choose no more than {count} files for {label}',
  uploadRunning: 'Uploading {name}',
  uploadDone: '{name} uploaded',
  uploadFailed: '{name} could not be uploaded. Try again',
  uploadStopped: 'Not uploaded',
  uploadCancel: 'Cancel',
  uploadRetry: 'Try again',
  lostSome: 'Some of your saved answers no longer fit this form. Check your answers before you send it.',
  failedOffline: 'The form could not be sent. Your answers are still here. Check your connection and try again',
  failedSlow: 'The form could not be sent, or the reply took too long. Your answers are still here. Try again',
  failedUnconfirmed:
    'The form could not be sent, or its arrival was not confirmed. Your answers are still here. If you need to sign in, do so in another tab. Then try again',
  readonlyChanged: '{label} is read-only and cannot be changed',
  rowGone: '{row} is no longer in the saved record. Remove it, and add it again if you still need it',
  rowNowNew: '{row} is no longer in the saved record. Remove it, or keep it and it will be saved as new',
  done: '{action}: done',
  failedEarlier: 'Your changes to the record that was open before could not be saved. Open it and try again',
  draftOutdated: 'This record has changed since you last edited it, so your unsaved changes could not be restored.',
};

type Phrases = { readonly [Key in keyof typeof en]: Key extends 'locale' ? string : Phrase };

/** A translation may lack these. */
type OptionalKey =
  | 'formatDigits'
  | 'placeholderMonth'
  | 'placeholderWeek'
  | 'unlisted'
  | 'requiredResult'
  | 'uncheckedAnswer'
  | 'lost'
  | 'lostNumber'
  | 'again'
  | 'againFile'
  | 'againNumber'
  | 'checking'
  | 'unsent'
  | 'formatDecimalPoint'
  | 'formatDecimalComma'
  | 'fileTooLarge'
  | 'totalsUpdate'
  | 'totalsUpdated'
  | 'totalsChanged'
  | 'rowFocus'
  | 'labelAnswer'
  | 'newTab'
  | 'requiredSentence'
  | 'minDateDay'
  | 'maxDateDay'
  | 'stepDecimals'
  | 'weekName'
  | 'exclusive'
  | 'optionsOr'
  | 'requiredBoxSentence'
  | 'kindImage'
  | 'kindAudio'
  | 'kindVideo'
  | 'kindText'
  | 'kindPdf'
  | 'kindOther'
  | 'formatMoney'
  | 'formatMoneyCurrency'
  | 'formatMoneySeparator'
  | 'formatMoneyDecimals'
  | 'formatMoneyWhole'
  | 'formatMoneyDigits'
  | 'partDay'
  | 'partMonth'
  | 'partYear'
  | 'formatMissingDay'
  | 'formatMissingMonth'
  | 'formatMissingYear'
  | 'formatMissingBothDayMonth'
  | 'formatMissingBothDayYear'
  | 'formatMissingBothMonthYear'
  | 'formatWrongDay'
  | 'formatWrongMonth'
  | 'formatWrongYear'
  | 'fileAdded'
  | 'fileRemove'
  | 'fileRemoved'
  | 'fileRefused'
  | 'fileUnknown'
  | 'fileCount'
  | 'uploadRunning'
  | 'uploadDone'
  | 'uploadFailed'
  | 'uploadStopped'
  | 'uploadCancel'
  | 'uploadRetry'
  | 'lostSome'
  | 'failedOffline'
  | 'failedSlow'
  | 'failedUnconfirmed'
  | 'readonlyChanged'
  | 'rowGone'
  | 'rowNowNew'
  | 'done'
  | 'failedEarlier'
  | 'draftOutdated';

export type Locale = Omit<Phrases, OptionalKey> & Partial<Pick<Phrases, OptionalKey>>;
