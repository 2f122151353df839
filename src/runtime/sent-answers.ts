import { type Field, isActive, isRow, takesAnswer } from '../fields/field.js';
import type { Twins } from '../model/carry.js';
import type { Findings } from '../model/errors.js';
import type { Model } from '../model/model.js';
import { isText, sameItems } from '../tree/data.js';
import type { Raw } from '../tree/node.js';

/** Hidden controls are the page's business, and a token in one may change at any time. */
function isPersons(field: Field): boolean {
  return isRow(field) || (takesAnswer(field) && !field.type.isUnseen && isActive(field));
}

/** The answers at the moment of a send. The person can go on typing while it is under way. */
export class SentAnswers {
  #raws: ReadonlyMap<Field, Raw>;
  #persons: readonly Field[];

  constructor(readonly model: Model) {
    const fields = model.fields();
    this.#raws = new Map(fields.map((field) => [field, field.raw]));
    this.#persons = fields.filter(isPersons);
  }

  /** Whether the form still holds these answers, in these rows. */
  areCurrent(): boolean {
    const persons = this.model.fields().filter(isPersons);
    return sameItems(persons, this.#persons) && persons.every((field) => this.#isUnchanged(field));
  }

  /** An error belongs to the answer that was sent. One for an answer that has since changed, or gone, is dropped. */
  stillApplying(findings: Findings): Findings {
    const present = new Set(this.model.fields());
    return new Map([...findings].filter(([at]) => isText(at) || (present.has(at) && this.#isUnchanged(at))));
  }

  /** The same send, for a model that has taken over this one's answers. */
  carriedTo(model: Model, twins: Twins): SentAnswers {
    const carried = new SentAnswers(model);
    if (this.areCurrent()) return carried;
    const unchanged = [...twins].flatMap(([old, field]) => (this.#isUnchanged(old) ? [field] : []));
    carried.#raws = new Map(unchanged.map((field) => [field, field.raw]));
    carried.#persons = this.#persons;
    return carried;
  }

  #isUnchanged(field: Field): boolean {
    const sent = this.#raws.get(field);
    return !!sent && sameItems(sent, field.raw);
  }
}
