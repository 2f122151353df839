import { type Field, isActive, takesAnswer } from '../fields/field.js';
import { listOf, sameItems, toList } from '../tree/data.js';
import { RESERVED_NAME } from '../tree/paths.js';
import type { Model } from './model.js';
import type { StateSlot } from './model-plugin.js';
import { isWhole, type Source } from './source.js';

/** The key in a state, and the name of the hidden controls in a page, that hold the paths of the lost answers. */
export const LOST = `${RESERVED_NAME}.lost`;

export function holdsSecret({ type, raw }: Field): boolean {
  return !!type.isSecret && raw.length > 0;
}

/**
 * The fields whose answers were given and could not be kept, such as a password on a page that a server sent back.
 * The root stands for answers that have no field to be given in again.
 */
export class LostAnswers {
  readonly #fields = new Set<Field>();
  /** The paths and labels that the notice shows. */
  #named: readonly string[] = [];

  constructor(readonly model: Model) {}

  has(field: Field): boolean {
    return this.#fields.has(field);
  }

  all(): Field[] {
    return [...this.#fields];
  }

  add(field: Field): void {
    if (field.parent && (!takesAnswer(field) || field.type.isUnseen)) return;
    this.#fields.add(field);
    this.#redraw(field);
  }

  forget(field: Field): void {
    if (this.#fields.delete(field)) this.#redraw(field);
  }

  clear(): void {
    for (const field of this.#fields) this.forget(field);
  }

  /** A page names its lost answers until they are given again, however often it goes to the server and back. */
  loaded(source: Source): void {
    if (!isWhole(source) || !source.byName.has(LOST)) return;
    this.#addAt(toList(source.byName.get(LOST)), ({ raw }) => !raw.length);
  }

  /** The notice follows a field that is hidden, shown, renamed or moved. */
  review(): void {
    if (!this.#fields.size) return;
    const named = this.all().flatMap((field) => [field.path, isActive(field) ? field.props.label : '']);
    if (!sameItems(named, this.#named)) this.model.redraw(this.model.root);
    this.#named = named;
  }

  /** `dropped` are the fields that have an answer now, which the state leaves out. */
  slot(dropped: readonly Field[]): StateSlot {
    return {
      save: () => {
        const paths = new Set([...this.#fields, ...dropped].map(({ path }) => path));
        return paths.size ? [...paths] : undefined;
      },
      restore: (saved) => this.#addAt(listOf(saved), (field) => !holdsSecret(field)),
      reset: () => this.clear(),
    };
  }

  #addAt(paths: readonly unknown[], isMissing: (field: Field) => boolean): void {
    const wanted = new Set(paths);
    for (const field of this.model.fields()) if (wanted.has(field.path) && isMissing(field)) this.add(field);
  }

  #redraw(field: Field): void {
    this.model.redraw(field);
    this.model.redraw(this.model.root);
  }
}
