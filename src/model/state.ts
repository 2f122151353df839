// A state is a stored format: what any release has saved must open in every later one.
import { type Field, takesAnswer } from '../fields/field.js';
import { type Data, groupEntries, isData, isList, isText, own, put } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { walk } from '../tree/node.js';
import { RESERVED_NAME } from '../tree/paths.js';
import { load } from './load.js';
import { holdsSecret, LOST } from './lost.js';
import type { Model } from './model.js';
import type { StateSlot } from './model-plugin.js';
import { carryAnswersOver, TYPED_LOCALE, typedLocaleOf } from './typed-locale.js';

export const STATE_VERSION = 1;
/** The slot that has the disabled fields of the record that a request was parsed with. */
export const DISABLED = `${RESERVED_NAME}.disabled`;

/** JSON that can be stored: the text as typed, and the plugins' slots. It never holds a password or a file's bytes. */
export interface State {
  /** A state without one is of version 1. */
  readonly version?: number;
  readonly answers: [path: string, texts: string[]][];
  readonly slots: Data;
}

export function isState(value: unknown): value is State & Data {
  return (
    isData(value) &&
    isData(value.slots) &&
    isList(value.answers) &&
    value.answers.every((answer) => isList(answer) && typeof answer[0] === 'string' && isList(answer[1]))
  );
}

/** Every slot of a model by its key. */
function slotsOf(model: Model, dropped: readonly Field[] = []): Map<string, StateSlot> {
  const notice: StateSlot = {
    isTransient: true,
    save: () => model.notice,
    restore(saved) {
      model.notice = isText(saved) ? saved : '';
    },
  };
  const slots = new Map([
    ['notice', notice],
    ['_formique.unlisted', model.unlisted.slot()],
    [LOST, model.lost.slot(dropped)],
    // `restoreState` reads this one, since it needs the answers too.
    [TYPED_LOCALE, { save: () => typedLocaleOf(model), restore() {} }],
  ]);
  for (const { plugin, own } of model.plugins) {
    for (const [key, slot] of Object.entries(plugin.state?.(own, model) ?? {})) {
      if (slots.has(key)) {
        const problem = `The ${plugin.name} plugin has the state "${key}", which is taken.`;
        throw new FormiqueError('bad-plugin', `${problem} Rename it.`);
      }
      slots.set(key, slot);
    }
  }
  return slots;
}

/** Which slots to save or restore. The lasting ones are those that a draft keeps. */
export type SlotChoice = 'all' | 'lasting';

export function chosenSlots(model: Model, choice: SlotChoice, dropped?: readonly Field[]): [string, StateSlot][] {
  return [...slotsOf(model, dropped)].filter(([, slot]) => choice === 'all' || !slot.isTransient);
}

/** The answers of the fields that `keeps` picks, then the number of rows in each list. Secrets are never among them. */
export function saveAnswers(model: Model, keeps: (field: Field) => boolean = () => true): State['answers'] {
  const answers: State['answers'] = [];
  const rowCounts: State['answers'] = [];
  walk(model.root, (field) => {
    const { type, path, raw } = field;
    if (type.rows) rowCounts.push(...type.rows.save(field));
    else if (takesAnswer(field) && !type.isSecret && keeps(field)) answers.push([path, raw.filter(isText)]);
  });
  return answers.concat(rowCounts);
}

/** `dropped` are the fields whose answers are left out, and so have to be asked for again. */
export function saveSlots(model: Model, choice: SlotChoice, dropped?: readonly Field[]): Data {
  const saved: Data = {};
  for (const [key, slot] of chosenSlots(model, choice, dropped)) {
    const value = slot.save();
    if (value !== undefined) put(saved, key, value);
  }
  return saved;
}

export function saveState(model: Model, keeps?: (field: Field) => boolean, dropped?: readonly Field[]): State {
  const slots = { ...saveSlots(model, 'all', dropped), [TYPED_LOCALE]: model.form.locale };
  return { version: STATE_VERSION, answers: saveAnswers(model, keeps), slots };
}

/** The state of a submission. Its answers are those that a post can give, and it notes passwords and files as lost. */
export function stateOf(model: Model): State {
  const fields = model.fields();
  const state = saveState(model, (field) => !field.node.rules.disabled, fields.filter(holdsSecret));
  // The page that answers a post has to show these again, and `toHTML` is not given the record.
  const disabled = fields.filter((field) => field.node.rules.disabled && takesAnswer(field) && !field.type.isSecret);
  if (model.occasion.values && disabled.length) {
    state.slots[DISABLED] = disabled.map(({ path, raw }) => [path, raw.filter(isText)]);
  }
  return state;
}

/** Fields that the answers do not mention keep their own. */
export function restoreAnswers(model: Model, answers: State['answers']): void {
  load(model, { origin: 'values', byName: new Map(answers), inTurn: groupEntries(answers) });
}

function restoreSlots(model: Model, saved: Data, choice: SlotChoice): void {
  for (const [key, slot] of chosenSlots(model, choice)) {
    const value = own(saved, key);
    if (value !== undefined) slot.restore(value);
  }
}

export function restoreState(model: Model, { answers, slots }: State, choice: SlotChoice = 'all'): void {
  restoreAnswers(model, answers);
  restoreSlots(model, slots, choice);
  const paths = answers.map(([path]) => path);
  carryAnswersOver(model, paths, own(slots, TYPED_LOCALE));
}

export function resetSlots(model: Model): void {
  for (const slot of slotsOf(model).values()) slot.reset?.();
}
