import { type Data, isFile, isFunction, isList } from '../../tree/data.js';

type Change = (text: string) => string;

function changed(value: unknown, change: Change): unknown {
  if (typeof value === 'string') return change(value);
  if (isList(value)) return value.map((item) => changed(item, change));
  if (typeof value !== 'object' || value === null) return value;
  // Reading `slice` and `name` of a row to see whether it is a file would make the label depend on such fields.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype || isFile(value) ? withTexts(value, change) : value;
}

/** A view of an object in which every text has been through `change`. It reads a member only when asked for it. */
export function withTexts(object: object, change: Change): Data {
  const read = (key: string | symbol): unknown => {
    const member: unknown = Reflect.get(object, key);
    return isFunction(member) && object instanceof Blob ? member.bind(object) : changed(member, change);
  };
  // The target is a blank, since a proxy may not misreport the members of a frozen one.
  return new Proxy<Data>(
    {},
    {
      get: (_, key) => read(key),
      has: (_, key) => key in object,
      ownKeys: () => Object.keys(object),
      getPrototypeOf: () => Reflect.getPrototypeOf(object),
      getOwnPropertyDescriptor: (_, key) =>
        Object.hasOwn(object, key) ? { enumerable: true, configurable: true, get: () => read(key) } : undefined,
    },
  );
}
