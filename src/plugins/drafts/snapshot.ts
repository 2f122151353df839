// From a model to what a draft holds, and back.
import { type Field, takesAnswer, textOf } from '../../fields/field.js';
import type { Model } from '../../model/model.js';
import { restoreAnswers, restoreState, saveAnswers, saveSlots, type State } from '../../model/state.js';
import { dataOf, fingerprint, isScalar, isText } from '../../tree/data.js';
import { walk } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { holdsCardNumber, isPrivate } from './privacy.js';
import type { Base } from './store.js';

/** These differ on every visit, so they cannot tell one record from another. */
const TOKEN_NAME = /[cx]srf|token|nonce|captcha/i;

function belongsInDraft(field: Field): boolean {
  const { rules } = field.node;
  const isPersons = !field.type.isUnseen && !rules.readonly && !rules.disabled;
  return isPersons && !isPrivate(field) && !holdsCardNumber(textOf(field));
}

export function snapshot(model: Model): State {
  return { answers: saveAnswers(model, belongsInDraft), slots: saveSlots(model, 'lasting') };
}

/** Hidden fields and undeclared values count too, since that is where a record's id is. */
export function baseOf(model: Model): Base {
  const isTelling = (field: Field): boolean =>
    !isPrivate(field) && !field.node.dynamic?.value && !TOKEN_NAME.test(field.node.name);
  const answers = saveAnswers(model, isTelling);
  const declared = new Set<string>();
  walk(model.root, ({ path }) => declared.add(path));
  for (const [key, value] of Object.entries(dataOf(model.form.settings.values))) {
    if (!isScalar(value) || declared.has(key) || TOKEN_NAME.test(key)) continue;
    answers.push([key, value === '' ? [] : [String(value)]]);
  }
  return answers.map(([path, texts]) => [path, fingerprint(JSON.stringify(texts))]);
}

/** Options that are computed cannot be known yet, so any answer may be among them. */
function isOnOffer({ node: { options, dynamic } }: Field, text: string): boolean {
  return !options?.length || !!dynamic?.options || options.some((option) => option.text === text);
}

/** Restores what still fits the schema. */
export function applyDraft(model: Model, { answers, slots }: State): void {
  // The rows come first, since their fields decide which answers are wanted.
  const rowCounts = answers.filter(([path]) => path.startsWith(RESERVED_NAME));
  restoreAnswers(model, rowCounts);
  const wanted = new Map<string, Field>();
  walk(model.root, (field) => {
    if (takesAnswer(field) && belongsInDraft(field)) wanted.set(field.path, field);
  });
  const fitting = answers.flatMap(([path, texts]): State['answers'] => {
    const field = wanted.get(path);
    if (!field) return [];
    return [
      [path, texts.filter((text) => isText(text) && (isOnOffer(field, text) || model.unlisted.has(field, text)))],
    ];
  });
  restoreState(model, { answers: fitting, slots }, 'lasting');
}
