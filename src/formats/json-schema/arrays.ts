import { dataOf, isList, listOf } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import type { Convert } from './objects.js';
import { type Draft, startDraft, uiOptions } from './presentation.js';
import { fileDraft, hasPlainOptions, optionsOf } from './scalars.js';
import { type Shape, type Spot } from './shape.js';

const MORE = 'more';

function inside(spot: Spot, part: Partial<Spot> & Pick<Spot, 'name' | 'label' | 'schemas'>): Spot {
  return {
    ...spot,
    place: `${spot.place}/items`,
    isRequired: true,
    ui: dataOf(spot.ui.items),
    depth: spot.depth + 1,
    ...part,
  };
}

/** A blank row of plain values would drop out of the list, so a group around the item turns it into null. */
function nullWhenBlank(item: Draft): Draft {
  item[1] = 'value';
  const convert: Converter = { toField: (value) => ({ value }), toValue: (values) => dataOf(values).value ?? null };
  return ['group', '', '', { convert }, {}, '', [item]];
}

function rowsDraft(spot: Spot, shape: Shape, schemas: readonly unknown[], ui: unknown, convert: Convert): Draft {
  const optional = !spot.isRequired || shape.isNullable || undefined;
  const draft = startDraft('repeater', spot, shape, {
    optional,
    min: shape.bound('minItems'),
    max: shape.bound('maxItems'),
  });
  const isNullable = shape.inner(...schemas).isNullable;
  // A row that may be null is one level deeper.
  const depth = spot.depth + (isNullable ? 2 : 1);
  const item = convert(inside(spot, { name: '', label: '', schemas, ui: dataOf(ui), depth }));
  // The row has a legend of its own.
  if (item[0] === 'group' && item[2]) [draft[4].rowLabel, item[2]] = [item[2], ''];
  draft[6] = [isNullable ? nullWhenBlank(item) : item];
  return draft;
}

/** A list whose first items each have their own schema is a group, with a repeater for the rest. */
function tupleDraft(spot: Spot, shape: Shape, prefix: readonly unknown[], rest: unknown, convert: Convert): Draft {
  const fewest = shape.bound('minItems') ?? 0;
  const children = prefix.map((schema, index) => {
    const isRequired = index < fewest;
    return convert(
      inside(spot, {
        name: String(index),
        label: `Item ${index + 1}`,
        schemas: [schema],
        isRequired,
        ui: dataOf(listOf(spot.ui.items)[index]),
      }),
    );
  });
  if (rest) {
    const more = inside(spot, { name: MORE, label: 'More items', schemas: [], ui: {} });
    children.push(rowsDraft(more, shape.inner(), [rest], spot.ui.additionalItems, convert));
  }
  const converter: Converter = {
    toField: (list) => (isList(list) ? { ...list.slice(0, prefix.length), [MORE]: list.slice(prefix.length) } : list),
    toValue(values) {
      const list = [...prefix.map((_, index) => dataOf(values)[index]), ...listOf(dataOf(values)[MORE])];
      const length = Math.max(fewest, list.findLastIndex((item) => item !== undefined) + 1);
      return list.slice(0, length).map((item) => item ?? null);
    },
  };
  return startDraft('group', spot, shape, { optional: !spot.isRequired || undefined, convert: converter }, children);
}

export function arrayDraft(spot: Spot, shape: Shape, convert: Convert): Draft {
  const items = shape.all('items');
  const prefix = shape.get('prefixItems') ?? items[0];
  if (isList(prefix))
    return tupleDraft(spot, shape, prefix, prefix === items[0] ? shape.get('additionalItems') : items[0], convert);
  const item = shape.inner(...items);
  const [min, max] = [shape.bound('minItems'), shape.bound('maxItems')];
  const required = (spot.isRequired && !!min) || undefined;
  if (item.get('format') === 'data-url') return fileDraft(spot, shape, { required, multiple: true });
  const { listed } = item;
  if (
    !shape.get('uniqueItems') ||
    !listed?.length ||
    !hasPlainOptions(listed) ||
    listed.some(({ value }) => value === '')
  )
    return rowsDraft(spot, shape, items, spot.ui.items, convert);
  const type = uiOptions(spot).widget === 'select' ? 'multipleSelect' : 'checkbox';
  return startDraft(
    type,
    spot,
    shape,
    { required, optional: !spot.isRequired || undefined, min, max },
    optionsOf(listed, spot),
  );
}
