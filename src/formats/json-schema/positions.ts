// A list whose first items each have their own schema is a group, with a member for each of those.
import { dataOf, isList, listOf } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import type { Carrier } from './carrier.js';

/** The name of the member that holds the items after those. */
export const MORE = 'more';

export function byIndex(positions: number, carrier: Carrier): Converter {
  return {
    toField(list) {
      if (!isList(list)) return list;
      const more = list.length > positions ? list.slice(positions) : undefined;
      return carrier.pack({ ...Object.fromEntries(list.slice(0, positions).entries()), [MORE]: more });
    },
    toValue(values) {
      const members = carrier.unpack(dataOf(values));
      const list = [...Array.from({ length: positions }, (_, index) => members[index]), ...listOf(members[MORE])];
      const length = list.findLastIndex((item) => item !== undefined) + 1;
      return list.slice(0, length).map((item) => item ?? null);
    },
  };
}
