// Answers as the Formstr app writes and reads them: always one string for a field.
import { type Data, dataOf, isScalar, listOf, own, put } from '../../tree/data.js';
import type { NormalizedField, NormalizedForm } from './normalize.js';
import { isRightAnswer, rightAnswerOf } from './right-answer.js';
import { parseJson, textOf } from './tag-values.js';

export function starsOf({ config }: NormalizedField): number {
  const given = isScalar(config.maxStars) ? Number(config.maxStars) : NaN;
  return Math.min(10, Math.max(3, Math.round(given || 5)));
}

/** Whether one of its options asks for the person's own words. */
export function hasOtherOption({ options }: NormalizedField): boolean {
  return options.some(({ config }) => config?.isOther);
}

const joinIds = (ids: unknown): string => [ids].flat().map(String).sort().join(';');

/** The app compares text, so a right answer goes out as the owner spelled it: 2.5 as "2.50". */
function spelledAsExpected(field: NormalizedField, text: string): string {
  const right = rightAnswerOf(field);
  return right && isRightAnswer(field, text) ? right : text;
}

export function encodeAnswer(field: NormalizedField, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  switch (field.widget) {
    case 'checkboxes':
      return joinIds(value) || undefined;
    case 'time': {
      const [hours = 0, minutes = 0] = textOf(value).split(':').map(Number);
      return `${hours % 12 || 12}:${String(minutes).padStart(2, '0')} ${hours < 12 ? 'AM' : 'PM'}`;
    }
    case 'datetime':
      return String(Math.floor(new Date(textOf(value)).getTime() / 1000));
    case 'rating':
      return JSON.stringify({ normalizedValue: Number(value) / starsOf(field) });
    case 'multipleChoiceGrid':
    case 'checkboxGrid': {
      const rows = Object.entries(dataOf(value))
        .map(([row, columns]) => [row, joinIds(columns)])
        .filter(([, columns]) => columns);
      return rows.length ? JSON.stringify(Object.fromEntries(rows)) : undefined;
    }
    default:
      return isScalar(value) ? spelledAsExpected(field, String(value)) : undefined;
  }
}

/** Turns "6:05 PM" into "18:05", and leaves any other text as it is. */
function decodeTime(text: string): string {
  const [, hours, minutes, half] = /^(\d\d?):(\d\d) ?([AP]M)$/i.exec(text) ?? [];
  if (!half) return text;
  const hour = (Number(hours) % 12) + (half.toUpperCase() === 'PM' ? 12 : 0);
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}

/** The app sends a share of the stars. It also reads a bare number, as the SDK sends: up to 1 a share, and then stars. */
function decodeRating(answer: unknown, maxStars: number): number | undefined {
  if (typeof answer === 'number' && answer > 1) return answer;
  const share = typeof answer === 'number' ? answer : dataOf(answer).normalizedValue;
  return typeof share === 'number' ? Math.round(share * maxStars * 10) / 10 : undefined;
}

/** Gives `undefined` when the text is no answer to this field, as it may be, since anyone can publish a response. */
function decodeAnswer(field: NormalizedField, text: string): unknown {
  switch (field.widget) {
    case 'number':
      return text.trim() && isFinite(Number(text)) ? Number(text) : undefined;
    case 'checkboxes':
      return text.split(';');
    case 'time':
      return decodeTime(text);
    case 'datetime': {
      const date = new Date(Number(text) * 1000);
      return isNaN(date.getTime()) ? undefined : date.toISOString();
    }
    case 'rating':
      return decodeRating(parseJson(text), starsOf(field));
    case 'multipleChoiceGrid':
    case 'checkboxGrid':
      return Object.fromEntries(
        Object.entries(dataOf(parseJson(text))).map(([row, columns]) => [
          row,
          field.widget === 'checkboxGrid' ? textOf(columns).split(';') : textOf(columns),
        ]),
      );
    case 'signature':
    case 'fileUpload':
      return parseJson(text);
    default:
      return text;
  }
}

/** `onUnreadable` hears of each field whose answer is left out because it does not fit. */
export function decodeAnswers(form: NormalizedForm, tags: unknown, onUnreadable: (fieldId: string) => void): Data {
  const values: Data = {};
  for (const [name, id, answer, metadata] of listOf(tags).map(listOf)) {
    const field = name === 'response' ? own(form.fields, textOf(id)) : undefined;
    if (!field || field.widget === 'label' || (answer ?? '') === '') continue;
    // The app sends only text, but the SDK leaves a number or a boolean as it is.
    const value = isScalar(answer) ? decodeAnswer(field, String(answer)) : undefined;
    if (value === undefined) {
      onUnreadable(field.id);
      continue;
    }
    put(values, field.id, value);
    const message = textOf(dataOf(parseJson(metadata)).message);
    if (message && hasOtherOption(field)) put(values, field.companion, message);
  }
  return values;
}
