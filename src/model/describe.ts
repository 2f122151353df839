import type { Field } from '../fields/field.js';
import type { Blueprint } from './blueprint.js';
import { entryName, namingRow, shownFields, wordsOf } from './listing.js';
import { openState } from './open-state.js';
import { type Answers, readRecord, RecordReader } from './record.js';
import { saveState, type State } from './state.js';
import { sectionName } from './whereabouts.js';

/** One answer in words. */
export interface DescribedAnswer {
  readonly path: string;
  readonly label: string;
  /** It is '' for a question that has no answer. */
  readonly text: string;
  /** The step, groups and rows that it stands in, outermost first, like "Party, Guest 2". It is '' outside any. */
  readonly section: string;
}

export interface DescribeOptions {
  /** What the sources of options get as `context`. */
  readonly context?: unknown;
}

interface Shown extends DescribeOptions {
  readonly values?: unknown;
  readonly state?: unknown;
}

function sectionOf({ parent, locale }: Field): string {
  return parent ? [sectionOf(parent), sectionName(parent, locale)].filter(Boolean).join(', ') : '';
}

export async function describeAnswers(answers: Answers): Promise<DescribedAnswer[]> {
  await answers.model.pending();
  return shownFields(answers).map((field) => ({
    path: field.path,
    label: entryName(field),
    text: wordsOf(field, answers),
    section: sectionOf(namingRow(field) ?? field),
  }));
}

export function answersIn(form: Blueprint, values: unknown, { context }: DescribeOptions = {}): Answers {
  return new RecordReader(form, context).read(readRecord(values, 'What was given as the values'));
}

/** A state has the answers as typed. The values beside it add what it cannot hold, such as the names of files. */
export function answersShown(form: Blueprint, shown: Shown): Answers {
  const state = 'answers' in shown ? shown : shown.state;
  if (shown.values === undefined && !state) return { model: form.createModel({ context: shown.context }) };
  const answers = answersIn(form, shown.values === undefined ? {} : shown.values, shown);
  if (state) openState(answers.model, state, shown.values === undefined ? 'show' : 'reply');
  return answers;
}

/** A state with the options that the answers need. What no control could hold is left to the values. */
export async function prepareAnswers(form: Blueprint, shown: Shown): Promise<State> {
  const answers = answersShown(form, shown);
  await describeAnswers(answers);
  return saveState(answers.model, (field) => !field.isUnreadable);
}
