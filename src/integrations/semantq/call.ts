// The arguments of the constructor, whose guides give the settings and the params in both orders.
import { settingNames } from '../../schema/hints/settings.js';
import { type Data, dataOf, isList, isText } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';

export interface Call {
  readonly schema: readonly unknown[];
  readonly settings: Data;
  readonly params: Data;
}

export const MAIL_SETTINGS = ['sendTo', 'sendFrom', 'subject', 'emailField', 'registrantMessage', 'registrantSubject'];

/** The main class never sees these as they are given. */
export const LATER_SETTINGS = new Set([
  ...['formContainerId', 'containerId', 'formContainerStyle', 'disableStyles', 'theme', 'themeColor'],
  ...[
    'requiredFieldIndicator',
    'asteriskHtml',
    'placeholders',
    'framework',
    'validateBeforeSubmit',
    'compactRepeaterArrays',
  ],
  ...['submitOnPage', 'submitMode', 'errorMessage', 'redirect', 'recaptchaSecretKey', ...MAIL_SETTINGS],
]);

const SETTINGS = new Set([...LATER_SETTINGS, ...settingNames([])]);

const PARAM =
  /^(action|method|id|class|style|name|enctype|target|novalidate|autocomplete|laravel|semantq|(accept|data|aria)[-_].+)$/;

/** Above 0 for an object that reads as settings, and below 0 for one that reads as params. */
function leaning(given: Data): number {
  const keys = Object.keys(given);
  return keys.filter((key) => SETTINGS.has(key)).length - keys.filter((key) => PARAM.test(key)).length;
}

/** A known key goes where it belongs, whichever object has it. So no setting can become an attribute of the form. */
export function sortKeys(settings: Data, params: Data): Omit<Call, 'schema'> {
  const ofSettings = Object.entries(settings);
  const ofParams = Object.entries(params);
  return {
    settings: Object.fromEntries([
      ...ofParams.filter(([key]) => SETTINGS.has(key)),
      ...ofSettings.filter(([key]) => !PARAM.test(key)),
    ]),
    params: Object.fromEntries([
      ...ofSettings.filter(([key]) => PARAM.test(key)),
      ...ofParams.filter(([key]) => !SETTINGS.has(key)),
    ]),
  };
}

export function checkedSchema(schema: unknown): readonly unknown[] {
  if (isList(schema)) return schema;
  const problem = isText(schema)
    ? 'formique/semantq does not read the @form text.'
    : 'formique/semantq takes (schema, settings, params).';
  const remedy = "Write the schema as an array of tuples, like [['email', 'email', 'Email', { required: true }]].";
  throw new FormiqueError('bad-schema', `${problem} ${remedy}`);
}

export function readCall(schema: unknown, second: unknown, third: unknown): Call {
  const isSwapped = leaning(dataOf(second)) < leaning(dataOf(third));
  const sorted = isSwapped ? sortKeys(dataOf(third), dataOf(second)) : sortKeys(dataOf(second), dataOf(third));
  return { schema: checkedSchema(schema), ...sorted };
}
