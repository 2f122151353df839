// A post that passes the request's limit in the middle of a file is read no further. What came before it is kept.
import { type Field, isActive, isNamedIn } from '../fields/field.js';
import { type Findings, fieldsByPath, replaceErrors } from '../model/errors.js';
import { loadDefaults } from '../model/load.js';
import type { Model } from '../model/model.js';
import type { Source } from '../model/source.js';
import { maxsize } from '../rules/maxsize.js';
import { isFile, isText } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { walk } from '../tree/node.js';

function bytesIn({ raw }: Field): number {
  return raw.filter(isFile).reduce((sum, file) => sum + file.size, 0);
}

/** The questions that follow the file on its page may have had answers, so the person is asked for those again. */
function askAgainAfter(cut: Field, model: Model, { byName }: Source): void {
  const fields = model.fields();
  for (const later of fields.slice(fields.indexOf(cut) + 1)) {
    const isMissing = later.children ? !later.children.length : !isNamedIn(later, byName);
    if (!isMissing || !isActive(later) || model.isConcealed(later)) continue;
    loadDefaults(model, later);
    walk(later, (field) => {
      if (!field.props.rules.readonly) model.lost.add(field);
    });
  }
}

/** Gives the files that were too large their messages. `name` is that of the file in which the post was cut off. */
export function reportCut(model: Model, source: Source, name: string): void {
  const { say } = model.form;
  const uploads = [...fieldsByPath(model).values()].filter(({ type }) => type.shape === 'files');
  const cut = uploads.find(({ path }) => path === name);
  if (!cut) throw new FormiqueError('limit', 'The request is too large.');
  // A plugin may have refused files already.
  const findings: Findings = new Map(model.errors);
  for (const field of uploads) {
    const fault = maxsize.check?.(field.raw.filter(isFile), field.props.rules.maxsize ?? Infinity, field);
    if (fault) findings.set(field, say(fault.phrase, fault.details, field.props));
  }
  // No file broke a rule of its own, so the field that took most of the room has to give way.
  const largest = uploads.reduce((most, field) => (bytesIn(field) > bytesIn(most) ? field : most));
  if (!findings.size) findings.set(largest, say('fileTooLarge', {}, largest.props));
  // A part of a file must not pass for the file.
  model.give(cut, cut.raw.filter(isText));
  if (!findings.has(cut)) model.lost.add(cut);
  askAgainAfter(cut, model, source);
  replaceErrors(model, findings);
}
