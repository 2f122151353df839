// "1.250" is one number in English and another in German, and "mars" is a month only in some languages. So a state that
// holds such a text says where it was typed.
import { type Field, isNamedIn, takesAnswer, textOf } from '../fields/field.js';
import { DATE_PARTS, readDateParts } from '../fields/local-dates.js';
import { display, isText, toList } from '../tree/data.js';
import type { Raw } from '../tree/node.js';
import { RESERVED_NAME } from '../tree/paths.js';
import type { Model } from './model.js';
import { toRaw } from './raw.js';
import type { Source } from './source.js';
import { decode } from './values.js';

export const TYPED_LOCALE = `${RESERVED_NAME}.locale`;

const MONTH = DATE_PARTS.indexOf('month');

function hasLocalNumber(field: Field): boolean {
  return !!field.type.scale?.isNumeric && takesAnswer(field) && /[^\d-]/.test(textOf(field));
}

function hasMonthName({ type, raw }: Field): boolean {
  return type.partNames === DATE_PARTS && /\p{L}/u.test(display(raw[MONTH]));
}

export function typedLocaleOf(model: Model): string | undefined {
  return model.fields().some((field) => hasLocalNumber(field) || hasMonthName(field)) ? model.form.locale : undefined;
}

/** A stored tag may be anything, and formats are cached by theirs. So this gives one of those that `Intl` has. */
function knownLocale(tag: string): string | undefined {
  try {
    return new Intl.NumberFormat(tag).resolvedOptions().locale;
  } catch {
    return undefined;
  }
}

/** The month is read alone, since the rest of the date may be missing or wrong. A short name fits its box. */
function withLocalMonth({ raw, locale }: Field, typedIn: string): Raw | undefined {
  const { date } = readDateParts(['1', display(raw[MONTH]), '2000'], typedIn);
  if (!date) return undefined;
  return raw.with(
    MONTH,
    new Date(date).toLocaleString(locale, { month: 'short', calendar: 'gregory', timeZone: 'UTC' }),
  );
}

function rewritten(field: Field, typedIn: string): Raw | undefined {
  if (hasMonthName(field)) return withLocalMonth(field, typedIn);
  const meant = hasLocalNumber(field) ? decode(field, typedIn) : undefined;
  return meant === undefined ? undefined : toRaw(field, meant);
}

/** Writes the numbers and months at these paths as the form's locale does, if they were typed in another. */
export function carryAnswersOver(model: Model, paths: readonly string[], tag: unknown): void {
  const typedIn = isText(tag) && tag !== model.form.locale && knownLocale(tag);
  if (!typedIn) return;
  // A currency may be computed.
  model.settle();
  const restored = new Set(paths);
  for (const field of model.fields().filter(({ path }) => restored.has(path))) {
    const raw = rewritten(field, typedIn);
    if (raw) model.adjust(field, raw);
  }
}

/** A form whose language was changed in the browser says so in its post. */
export function readInTypedLocale(model: Model, { byName }: Source): void {
  if (!byName.has(TYPED_LOCALE)) return;
  // A post has no say over the others, whose answers are in the form's own locale.
  const isPosts = ({ node }: Field): boolean => !node.rules.disabled && node.lockedFromAbove !== 'always';
  const posted = model.fields().filter((field) => isPosts(field) && isNamedIn(field, byName));
  carryAnswersOver(
    model,
    posted.map(({ path }) => path),
    toList(byName.get(TYPED_LOCALE))[0],
  );
}
