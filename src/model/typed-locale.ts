// "1.250" is one number in English and another in German. So a state that holds such a text says where it was typed.
import { type Field, takesAnswer, textOf } from '../fields/field.js';
import { isText } from '../tree/data.js';
import { RESERVED_NAME } from '../tree/paths.js';
import type { Model } from './model.js';
import { toRaw } from './raw.js';
import { decode } from './values.js';

export const TYPED_LOCALE = `${RESERVED_NAME}.locale`;

function dependsOnLocale(field: Field): boolean {
  return !!field.type.scale?.isNumeric && takesAnswer(field) && /[.,]/.test(textOf(field));
}

export function typedLocaleOf(model: Model): string | undefined {
  return model.fields().some(dependsOnLocale) ? model.form.locale : undefined;
}

/** Writes the numbers at these paths as the form's locale does, if they were typed in another. */
export function carryNumbersOver(model: Model, paths: readonly string[], typedIn: unknown): void {
  if (!isText(typedIn) || typedIn === model.form.locale) return;
  // A currency may be computed.
  model.settle();
  const restored = new Set(paths);
  for (const field of model.fields().filter(({ path }) => restored.has(path))) {
    const meant = dependsOnLocale(field) ? decode(field, typedIn) : undefined;
    const raw = meant !== undefined && toRaw(field, meant);
    if (raw) model.adjust(field, raw);
  }
}
