import { type Field, isActive } from '../../fields/field.js';
import type { Post, ServerHooks } from '../../server/server-plugin.js';
import { isFile, isText } from '../../tree/data.js';
import { reasonOf } from '../../tree/error.js';
import { findIn } from '../../tree/node.js';
import { DISCARD, discardTarget } from './markup.js';
import type { Shelf } from './shelf.js';
import { type StoredFile, storedFilesIn, toStoredFile } from './stored-file.js';
import { storedFileType } from './type.js';

/** Turns the ids and the bytes of one post into stored files. */
class Intake {
  /** An id is looked up once, however often it was posted. */
  readonly #found = new Map<string, StoredFile | undefined>();

  constructor(readonly shelf: Shelf) {}

  /** The ids come first, so that no condition or rule goes by what a post says of a file. */
  async take({ cutIn }: Post): Promise<void> {
    const { model } = this.shelf;
    const fields = model.fields().filter(({ type, node }) => type === storedFileType && !node.rules.disabled);
    for (const field of fields) await this.#believe(field);
    // The last file of a post that was cut off is only a part of one.
    const waiting = new Set(fields.filter(({ raw, path }) => raw.some(isFile) && path !== cutIn));
    for (;;) {
      // A file that has been stored may reveal the field of another.
      await model.pending();
      const field = [...waiting].find(isActive);
      if (!field) break;
      waiting.delete(field);
      await this.#store(field);
    }
    for (const [field, message] of this.shelf.refusals) {
      if (!isActive(field)) continue;
      // A round trip checks nothing, and Continue checks only its own page.
      model.setError(field, message);
      if (model.isConcealed(field)) model.lost.add(field);
    }
  }

  async #believe(field: Field): Promise<void> {
    const { shelf } = this;
    const { model } = shelf;
    const claims = storedFilesIn(field.raw);
    if (!claims.length) return;
    // Whether a computed `multiple` holds is not known yet, so its rule judges that later.
    const mayTakeSeveral = field.node.dynamic?.['rules.multiple'] && claims.length <= model.form.limits.files;
    let refusal = mayTakeSeveral ? undefined : shelf.surplusIn(field, claims.length);
    const believed = new Set<string>();
    for (const claim of refusal ? [] : claims) {
      const found = shelf.initial.get(claim.id) ?? (await this.#find(field, claim.id));
      if (found) believed.add(JSON.stringify(found));
      else refusal ??= model.form.say('fileUnknown', {}, field.props);
    }
    model.give(field, [...believed, ...field.raw.filter(isFile)]);
    if (refusal) shelf.refusals.set(field, refusal);
  }

  async #find(field: Field, id: string): Promise<StoredFile | undefined> {
    const { files, model } = this.shelf;
    const { place, rules, dynamic } = field.node;
    const warn = (code: string, problem: string): undefined => {
      model.form.warn(code, place, `A file in "${place}" was refused, since ${problem}`);
      return undefined;
    };
    if (!files?.find) return warn('no-find', 'parse() cannot tell whether its id is real. Add find to settings.files.');
    if (!this.#found.has(id)) {
      this.#found.set(id, undefined);
      try {
        this.#found.set(id, toStoredFile(await files.find(id, { context: model.occasion.context })));
      } catch (error) {
        return warn('find-failed', `files.find threw: ${reasonOf(error)}`);
      }
    }
    const found = this.#found.get(id);
    const lacksSize = found?.size === undefined && (rules.maxsize ?? dynamic?.['rules.maxsize']);
    const needsType = dynamic?.['rules.accept'] ?? rules.accept?.includes('/');
    if (!found || !(lacksSize || (needsType && found.type === undefined))) return found;
    return warn('file-unchecked', 'its rules could not be checked. Have files.find return its size and its type.');
  }

  async #store(field: Field): Promise<void> {
    const { shelf } = this;
    const { model } = shelf;
    const posted = field.raw.filter(isFile);
    const { multiple } = field.props.rules;
    let stored = field.raw.filter(isText);
    const surplus = shelf.surplusIn(field, posted.length + (multiple ? stored.length : 0));
    // The file that a new one replaces need not be found.
    const refusals = [multiple && shelf.refusals.get(field), surplus];
    // A rule that could not be worked out has not passed, and the check of the field says so.
    const isUnchecked = model.evaluator?.preventsCheck(field);
    if (isUnchecked) refusals.push(model.form.say('uncheckedAnswer', {}, field.props));
    for (const file of surplus || isUnchecked ? [] : posted) {
      const refusal = shelf.refusalOf(field, file);
      const text =
        !refusal && (await shelf.store(field, file, { signal: new AbortController().signal, progress() {} }));
      if (!text) refusals.push(refusal ?? shelf.failureOf(field, file));
      else stored = multiple ? [...stored, text] : [text];
    }
    model.give(field, stored);
    const message = refusals.filter(Boolean).join('. ');
    if (message) shelf.refusals.set(field, message);
    else shelf.refusals.delete(field);
  }
}

function discard({ model }: Shelf, target: string): string | undefined {
  const isTarget = (field: Field, file: StoredFile): boolean => discardTarget(field, file) === target;
  const holdsTarget = (field: Field): boolean =>
    field.type === storedFileType && storedFilesIn(field.raw).some((file) => isTarget(field, file));
  const field = findIn(model.root, holdsTarget);
  if (!field || !isActive(field) || field.props.rules.readonly) return undefined;
  const files = storedFilesIn(field.raw);
  const staying = files.filter((file) => !isTarget(field, file)).map((file) => JSON.stringify(file));
  model.give(field, staying);
  return model.form.say('fileRemoved', { name: files.find((file) => isTarget(field, file))?.name });
}

export function filesOnServer(shelf: Shelf): ServerHooks {
  if (!shelf.files) return {};
  return {
    received: (post) => new Intake(shelf).take(post),
    actions: { [DISCARD]: (target) => discard(shelf, target) },
  };
}
