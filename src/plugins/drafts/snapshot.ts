import { closest, type Field, takesAnswer, textOf } from '../../model/field.js';
import type { Model, State } from '../../model/model.js';
import { isSecret, restoreState, saveState } from '../../model/state.js';
import { fingerprint, isData, isScalar } from '../../tree/data.js';
import { walk } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import type { Base } from './store.js';

const SENSITIVE_AUTOCOMPLETE = /\b(cc-(number|csc|exp)|one-time-code|(new|current)-password)/;
const CARD_NAME = /card.?(num|no$)|^cc.?n|cv[vc]/i;
/** These differ on every visit, so they cannot tell one record from another. */
const TOKEN_NAME = /[cx]srf|token|nonce|captcha/i;

/** Thirteen to nineteen digits that pass the Luhn check. */
function holdsCardNumber(text: string): boolean {
  return !!text.match(/\d(?:[ -]?\d){12,18}/g)?.some((match) => {
    const digits = [...match.replace(/\D/g, '')].reverse().map(Number);
    return (
      digits.reduce((sum, digit, index) => sum + (index % 2 ? ((digit * 2) % 10) + Math.floor(digit / 5) : digit), 0) %
        10 ===
      0
    );
  });
}

function isPrivate(field: Field): boolean {
  const { name, attributes } = field.node;
  return (
    isSecret(field) ||
    CARD_NAME.test(name) ||
    SENSITIVE_AUTOCOMPLETE.test(String(attributes.autocomplete)) ||
    !!closest(field, ({ node }) => node.config?.persist === false)
  );
}

function belongsInDraft(field: Field): boolean {
  const { type, rules } = field.node;
  return (
    type !== 'hidden' && !rules.readonly && !rules.disabled && !isPrivate(field) && !holdsCardNumber(textOf(field))
  );
}

export function snapshot(model: Model): State {
  const { answers, slots } = saveState(model, belongsInDraft);
  return { answers, slots: { step: slots.step, following: slots.following } };
}

/** Hidden fields and undeclared values count too, since that is where a record's id is. */
export function baseOf(model: Model, values: unknown): Base {
  const isTelling = (field: Field): boolean =>
    !isPrivate(field) && !field.node.dynamic?.value && !TOKEN_NAME.test(field.node.name);
  const { answers } = saveState(model, isTelling);
  const declared = new Set<string>();
  walk(model.root, ({ path }) => declared.add(path));
  for (const [key, value] of isData(values) ? Object.entries(values) : []) {
    if (isScalar(value) && !declared.has(key) && !TOKEN_NAME.test(key))
      answers.push([key, value === '' ? [] : [String(value)]]);
  }
  return answers.map(([path, texts]) => [path, fingerprint(JSON.stringify(texts))]);
}

/** Restores what still fits the schema. */
export function applyDraft(model: Model, { answers, slots }: State): void {
  // The rows come first, since their fields decide which answers are wanted.
  restoreState(model, { answers: answers.filter(([path]) => path.startsWith(RESERVED_NAME)), slots: {} });
  const fields = new Map<string, Field>();
  walk(model.root, (field) => (takesAnswer(field) ? belongsInDraft(field) && fields.set(field.path, field) : true));
  const fitting = answers.flatMap(([path, texts]): State['answers'] => {
    const field = fields.get(path);
    if (!field) return [];
    const { options, dynamic } = field.node;
    const isListed = (text: unknown): boolean =>
      !options?.length || !!dynamic?.options || options.some((option) => option.text === text);
    return [[path, texts.filter((text) => typeof text === 'string' && isListed(text))]];
  });
  restoreState(model, { answers: fitting, slots });
}
