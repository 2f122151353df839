// From a model to what a browser may store of it, and back.
import { isChoice } from '../fields/field-type.js';
import { type Field, indexOfRow, isActive, isRowList, takesAnswer } from '../fields/field.js';
import {
  type Data,
  dataOf,
  display,
  fingerprint,
  isList,
  isScalar,
  isText,
  own,
  put,
  sameItems,
} from '../tree/data.js';
import { type Raw, walk } from '../tree/node.js';
import { RESERVED_NAME } from '../tree/paths.js';
import { arrange } from './load.js';
import type { Model } from './model.js';
import { isPrivate, isToken, withoutCardNumbers } from './privacy.js';
import { idOf } from './initial-values.js';
import { restoreAnswers, restoreState, saveAnswers, saveSlots, type State } from './state.js';
import { COUNT_PREFIX } from './stored-rows.js';

const ID = `${RESERVED_NAME}.id`;
/** The slot that says which initial row each row is, since a row's hidden and private answers come from that. */
const ORIGINS = `${RESERVED_NAME}.origins`;

/** A hash of each initial answer, by path. It tells which record some answers belong to. */
export type Base = [path: string, hash: number][];

function hashOf(texts: readonly string[]): number {
  return fingerprint(JSON.stringify(texts));
}

function isSafeText(entry: unknown): boolean {
  return isText(entry) && withoutCardNumbers(entry) === entry;
}

function isPersons(field: Field): boolean {
  const { rules } = field.node;
  return takesAnswer(field) && !field.type.isUnseen && !rules.readonly && !rules.disabled;
}

/** Hidden fields and undeclared values count too, since that is where a record's id is. */
function baseOf(model: Model): Base {
  const isTelling = (field: Field): boolean =>
    !isPrivate(field) && !field.node.dynamic?.value && !isToken(field.node.name);
  const answers = saveAnswers(model, isTelling);
  const given = Object.entries(dataOf(model.initialValues));
  const declared = new Set(given.length ? model.fields().map(({ path }) => path) : []);
  for (const [key, value] of given) {
    if (!isScalar(value) || declared.has(key) || isToken(key)) continue;
    answers.push([key, value === '' ? [] : [String(value)]]);
  }
  // A path that one side lacks says nothing, so without this a blank form would pass for any record that has no answers.
  answers.push([ID, [display(idOf(model.initialValues))]]);
  const ofBlank = hashOf([]);
  return answers.map(([path, texts]) => [path, texts.length ? hashOf(texts) : ofBlank]);
}

/** The base that a page will have if it begins from the answers as they are posted now. */
export function baseOfPost(model: Model): Base {
  const posted = new Set(model.fields().flatMap((field) => (isPersons(field) && isActive(field) ? field.path : [])));
  return baseOf(model).filter(([path]) => posted.has(path) || path === ID || path.startsWith(COUNT_PREFIX));
}

/** Whether two bases have the same id, whatever has become of the answers. */
export function hasSameId(a: Base, b: Base): boolean {
  const [one, other] = [a, b].map((base) => new Map(base).get(ID));
  return one === other && one !== undefined && one !== hashOf(['']);
}

/** Computed options cannot be known yet, so any answer may be among them. A searchable select holds any text. */
function isOnOffer({ type, node: { options, dynamic, searches } }: Field, text: string): boolean {
  // Any other type decides for itself what its options mean, and its text need not be one of them.
  if (!isChoice(type)) return true;
  return !options?.length || !!dynamic?.options || !!searches || options.some((option) => option.text === text);
}

/** The answers that a filling-in began from. What is stored of it later is put back over the same ones. */
export class Baseline {
  readonly base: Base;
  readonly #initial = new Map<Field, Raw>();

  /** `isWithheld` picks the fields whose answers are not stored. */
  constructor(
    readonly model: Model,
    readonly isWithheld: (field: Field) => boolean = isPrivate,
  ) {
    this.base = baseOf(model);
    walk(model.root, (field) => this.#initial.set(field, field.raw));
  }

  initialOf(field: Field): Raw {
    return this.#initial.get(field) ?? field.declared;
  }

  isChanged(field: Field): boolean {
    return field.isGiven && !sameItems(field.raw, this.initialOf(field)) && isPersons(field);
  }

  isStoredWhole(field: Field): boolean {
    // Nobody types the id of a stored file, so its digits are no card number.
    return !this.isWithheld(field) && field.raw.every(field.type.shape === 'files' ? isText : isSafeText);
  }

  /** What may be stored. Of any other answer that the person gave, it says only that it is lost. */
  snapshot(): State {
    const answers: State['answers'] = [];
    const dropped: Field[] = [];
    const origins: Data = {};
    walk(this.model.root, (field) => {
      const { path, children } = field;
      if (isRowList(field) && children?.some((row) => row.origin !== indexOfRow(row))) {
        const places = children.map(({ origin }) => origin ?? null);
        put(origins, path, places);
      }
      if (!isPersons(field)) return;
      const texts = field.raw.filter(isText);
      if (this.isStoredWhole(field)) {
        answers.push([path, texts]);
      } else if (this.isChanged(field)) {
        dropped.push(field);
        if (this.isWithheld(field)) return;
        const rest = field.type.shape === 'entry' ? texts.map(withoutCardNumbers) : [];
        // Each part keeps its place, even when nothing is left of it.
        const left = field.type.partNames ? rest : rest.filter((text) => /[\p{L}\d]/u.test(text));
        answers.push([path, field.type.shape === 'files' ? texts : left]);
      }
    });
    const slots = saveSlots(this.model, 'lasting', dropped);
    if (Object.keys(origins).length) slots[ORIGINS] = origins;
    return { answers: answers.concat(saveAnswers(this.model, () => false)), slots };
  }

  /** Restores what still fits the schema. The `newer` fields keep the answers that they have. */
  restore({ answers, slots }: State, newer: readonly Field[]): void {
    const { model } = this;
    const kept = new Map(newer.map((field) => [field, field.raw]));
    // The rows come first, since their fields decide which answers are wanted.
    walk(model.root, (field) => {
      const saved = own(dataOf(slots[ORIGINS]), field.path);
      if (!isRowList(field) || !isList(saved) || saved.length > model.form.limits.rows) return;
      const origins = saved.map((origin) => (typeof origin === 'number' ? origin : undefined));
      arrange(model, field, origins.length, origins);
    });
    const rowCounts = answers.filter(([path]) => path.startsWith(RESERVED_NAME));
    restoreAnswers(model, rowCounts);
    const wanted = new Map<string, Field>();
    for (const field of model.fields()) if (isPersons(field) && !this.isWithheld(field)) wanted.set(field.path, field);
    const fitting = answers.flatMap(([path, texts]): State['answers'] => {
      const field = wanted.get(path);
      if (!field) return [];
      const fits = (text: string): boolean => isOnOffer(field, text) || model.unlisted.has(field, text);
      return [[path, texts.filter(isText).filter(fits)]];
    });
    restoreState(model, { answers: fitting, slots }, 'lasting');
    for (const [field, raw] of kept) {
      model.give(field, raw);
      model.lost.forget(field);
    }
  }
}
