// From the editor's text to a form's definition, and the problems with it.
import { type Definition, type Format, readDefinition, withSubmit } from '../src/formats/detect.js';
import { FORM_KIND } from '../src/formats/nostr/normalize.js';
import { fromNostrForm } from '../src/formats/nostr/tuples.js';
import Formique from '../src/index.js';
import { dataOf, isList } from '../src/tree/data.js';
import { FormiqueError, reasonOf, type Warning } from '../src/tree/error.js';
import type { Settings } from '../src/types/settings.js';
import { outlineOf } from './text/outline.js';
import { locate } from './text/places.js';
import type { Problem } from './text/problem.js';
import { parse, repeatedKeysIn } from './text/syntax.js';

export interface Source {
  readonly text: string;
  /** A stranger may have written it. */
  readonly isFromLink: boolean;
  /** A list is taken for Formique's tuples, even where it looks like one of Outperform's. */
  readonly isTuples: boolean;
}

export interface Reading {
  readonly format: Format | 'nostr';
  /** What the text holds. */
  readonly given: unknown;
  readonly definition: Definition;
  readonly isFromLink: boolean;
}

export interface Outcome {
  /** There is none after an error. */
  readonly reading?: Reading;
  readonly problems: readonly Problem[];
}

export const FORMAT_NAMES: Readonly<Record<Reading['format'], string>> = {
  formique: 'Formique',
  performs: 'Performs',
  outperform: 'Outperform',
  'json-form': 'json-form',
  'json-schema': 'JSON Schema',
  nostr: 'Nostr',
};

/** The library's remedies that need a program, each with one that works on this page. */
const REMEDIES: readonly (readonly [string | RegExp, string])[] = [
  [
    'Give it in options.includes.',
    'Copy its "content" and "constants" into this definition, and take its name out of "include".',
  ],
  ['Give it in options.schemas.', 'Copy that schema into "$defs", and refer to it there, like "#/$defs/address".'],
  ['Use a built-in type, or add it to settings.types or a plugin.', 'The menu "Add a field" lists the types.'],
  [/Write @money for a field, .*/, 'To show an amount, give the output the attribute "format".'],
  [', or add it to settings.functions', ', or put it in double quotes if it is text'],
  [/which allow\.\w+ forbids/, 'which a form from a link may not have'],
];

const LONE_EQUALS = /[^=!<>]=[^=>]/;

const withRemedyHere = (message: string): string =>
  REMEDIES.reduce((text, [remedy, here]) => text.replace(remedy, () => here), message);

/** The first release gave every form this function, and links to such forms still have to open. */
export const FUNCTIONS_OF_OLD_LINKS = {
  money: (amount: number): string => amount.toLocaleString('en', { style: 'currency', currency: 'EUR' }),
};

function convert({ isFromLink, isTuples }: Source, given: unknown, onWarning: (warning: Warning) => void): Reading {
  const event = dataOf(given);
  if (event.kind === FORM_KIND) {
    const schema = fromNostrForm({ ...event, tags: event.tags }, { steps: true, onWarning });
    return { format: 'nostr', given, isFromLink, definition: { format: 'formique', params: {}, settings: {}, schema } };
  }
  const definition = readDefinition(given, { onWarning, ...(isTuples && isList(given) && { format: 'formique' }) });
  return { format: definition.format, given, isFromLink, definition };
}

/** The settings with which a form is checked and handed over. A link cannot lift its own limits. */
export function settingsOf({ definition, isFromLink }: Reading): Settings {
  if (!isFromLink) return definition.settings;
  return { ...definition.settings, limits: undefined, allow: { handlers: false, html: false } };
}

/** Some faults of expressions show only as the form is drawn. */
function check(reading: Reading, settings: Settings): void {
  const { params, schema } = reading.definition;
  new Formique(params, withSubmit(schema), { ...settingsOf(reading), ...settings }).toHTML();
}

export function problemOf(text: string, warning: Warning, isTuples: boolean): Problem {
  const { place, fix } = locate(outlineOf(text), warning, isTuples);
  const assigns = warning.code === 'bad-expression' && !!place && LONE_EQUALS.test(text.slice(place.from, place.to));
  const message = withRemedyHere(warning.message).replace(/For plain braces .*/, (remedy) =>
    assigns ? 'To compare, write ===.' : remedy,
  );
  return { severity: 'warning', message, place, fix };
}

export function read(source: Source): Outcome {
  const { text } = source;
  const parsed = parse(text);
  if ('problem' in parsed) return { problems: [parsed.problem] };
  const outline = outlineOf(text);
  const problems = outline ? repeatedKeysIn(outline) : [];
  let reading: Reading | undefined;
  const problemFor = (warning: Warning): Problem => problemOf(text, warning, reading?.format === 'formique');
  const onWarning = (warning: Warning): void => void problems.push(problemFor(warning));
  try {
    reading = convert(source, parsed.value, onWarning);
    check(reading, { onWarning, functions: FUNCTIONS_OF_OLD_LINKS });
  } catch (error) {
    const code = error instanceof FormiqueError ? error.code : '';
    const { message, place, fix } = problemFor({ code, path: '', message: reasonOf(error) });
    // A warning is often the cause, as when an expression refers to a field that was left out.
    return { problems: [...problems, { severity: 'error', message, place, fix: problems.length ? undefined : fix }] };
  }
  // The outputs lack the functions of old links, and the error that they would give is a warning here.
  try {
    if (text.includes('money')) check(reading, { onWarning() {} });
  } catch (error) {
    onWarning({ code: '', path: '', message: reasonOf(error) });
  }
  return { reading, problems };
}
