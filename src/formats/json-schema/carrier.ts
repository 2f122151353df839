import { type Data, isData, isList, own, put } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';

/**
 * The name of a hidden field in each object. It holds, as JSON, what the data had and no control can: members without
 * a field, and the difference between a missing member and one that is false, null or empty.
 */
export const CARRIER = '$rest';

export interface MemberFacts {
  /** It has a field whatever the other answers are. */
  readonly isAlwaysShown: boolean;
  /** An unticked box is no answer, unless the data had one. */
  readonly dropsFalse: boolean;
  readonly blankIsNull: boolean;
  /** It belongs to a branch of an `anyOf`, so data for it is kept while another branch shows. */
  readonly isKeptWhenHidden: boolean;
  readonly convert?: Converter;
}

/** What a member becomes when its field is cleared, if that is not "missing". */
function blankOf(value: unknown): unknown {
  if (isList(value)) return [];
  if (typeof value === 'boolean') return false;
  return value === '' || value === null ? value : undefined;
}

function carried(text: unknown): Data {
  try {
    const data: unknown = JSON.parse(text as string);
    return isData(data) ? data : {};
  } catch {
    return {};
  }
}

/** A time that was not changed keeps its zone. */
function isSameMoment({ convert }: MemberFacts, a: unknown, b: unknown): boolean {
  return typeof a === 'string' && convert?.toField?.(a) !== a && convert?.toField?.(a) === convert?.toField?.(b);
}

/** Translates between an object of the data and the values of its fields. */
export class Carrier {
  constructor(
    readonly members: ReadonlyMap<string, MemberFacts>,
    readonly allowsExtra: (key: string) => boolean,
  ) {}

  /** `isHidden` says which members the branches that are chosen for this data have no field for. */
  pack(data: Data, isHidden: (key: string) => boolean): string {
    const kept: Data = {};
    for (const [key, value] of Object.entries(data)) {
      const facts = this.members.get(key);
      const keepsWhole = facts
        ? (facts.isKeptWhenHidden && isHidden(key)) || isSameMoment(facts, value, value)
        : this.allowsExtra(key);
      const part = keepsWhole ? value : facts && blankOf(value);
      if (part !== undefined) put(kept, key, part);
    }
    return JSON.stringify(kept);
  }

  /** The carried text has been through a browser, so only what `pack` could have put there is believed. */
  unpack(values: Data): Data {
    const kept = carried(values[CARRIER]);
    const data: Data = {};
    for (const [key, facts] of this.members) {
      let value = own(values, key);
      const before = own(kept, key);
      if (value === false && facts.dropsFalse && before === undefined) value = undefined;
      if (isSameMoment(facts, before, value)) value = before;
      if (value === undefined)
        value = facts.isKeptWhenHidden ? before : facts.isAlwaysShown && before !== false ? blankOf(before) : undefined;
      if (value === undefined && facts.blankIsNull) value = null;
      if (value !== undefined) put(data, key, value);
    }
    for (const [key, value] of Object.entries(kept))
      if (!this.members.has(key) && this.allowsExtra(key)) put(data, key, value);
    return data;
  }
}
