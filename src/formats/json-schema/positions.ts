// A list whose first items each have their own schema is a group, with a member for each of those.
import { type Data, dataOf, isList, listOf } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import type { Carrier } from './carrier.js';

/** The name of the member that holds the items after those. */
export const MORE = 'more';

export function byIndex(positions: number, carrier: Carrier): Converter {
  const asMembers = (list: readonly unknown[]): Data => ({
    ...Object.fromEntries(list.slice(0, positions).entries()),
    [MORE]: list.length > positions ? list.slice(positions) : undefined,
  });
  return {
    toField: (list) => (isList(list) ? carrier.pack(asMembers(list)) : list),
    fromPost: (list) => (isList(list) ? carrier.packPosted(asMembers(list)) : list),
    excuses: carrier.excuses,
    toValue(values) {
      const members = carrier.unpack(dataOf(values));
      const list = [...Array.from({ length: positions }, (_, index) => members[index]), ...listOf(members[MORE])];
      const length = list.findLastIndex((item) => item !== undefined) + 1;
      return list.slice(0, length).map((item) => item ?? null);
    },
  };
}
