import type { Data } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import { arrayDraft } from './arrays.js';
import { branchFor } from './conditions.js';
import { type Convert, ObjectBuilder, questionDraft } from './objects.js';
import { type Draft, startDraft } from './presentation.js';
import { booleanDraft, choiceDraft, jsonDraft, numberDraft, stringDraft } from './scalars.js';
import { type Conversion, dataOf, Shape, type Spot } from './shape.js';

/** Leaves room under the default `limits.depth` for the wrappers. */
const MAX_DEPTH = 26;
/** Rows appear on request, so a list may hold its own kind this many times. An object would show all its levels at once. */
const LIST_RECURSIONS = 3;

/** Values of different types at one place: a question, and a field for each answer to it. */
function unionDraft(spot: Spot, shape: Shape, branches: readonly unknown[], convert: Convert): Draft {
  const children = branches.map((branch, index) => {
    const draft = convert({
      ...spot,
      name: `value${index}`,
      label: 'Value',
      schemas: [branch],
      isRequired: true,
      ui: {},
      trail: [...spot.trail, ...shape.parts],
      depth: spot.depth + 1,
    });
    draft[4].when = (_: unknown, { siblings }: { siblings: Data }) => siblings.$choice === index;
    return draft;
  });
  const converter: Converter = {
    toField(value) {
      const index = branchFor(branches, value, shape);
      return value === null ? value : { $choice: index, [`value${index}`]: value };
    },
    toValue: (values) => dataOf(values)[`value${dataOf(values).$choice as number}`],
  };
  const optional = !spot.isRequired || shape.isNullable || undefined;
  return startDraft('group', spot, shape, { optional, convert: converter }, [
    questionDraft('$choice', branches, shape),
    ...children,
  ]);
}

function isTooDeep(spot: Spot, shape: Shape): boolean {
  const repeats = Math.max(
    0,
    ...shape.parts.map(
      (part) =>
        spot.trail.filter((outer) => outer === part && (part.properties ?? part.items ?? part.oneOf ?? part.anyOf))
          .length,
    ),
  );
  const isRecursive = shape.parts.some(
    (part) => spot.trail.includes(part) && part === shape.parts.find((first) => first.$ref === undefined),
  );
  const allowed = spot.place.endsWith('/items') || shape.types[0] === 'array' ? LIST_RECURSIONS : 1;
  return (isRecursive && repeats >= allowed) || spot.depth > MAX_DEPTH || shape.conversion.budget < 0;
}

/** Chooses the kind of field for one place in the data. */
export function convertSpot(spot: Spot, conversion: Conversion): Draft {
  conversion.budget--;
  const convert: Convert = (inner) => convertSpot(inner, conversion);
  const shape = new Shape(spot.schemas, conversion, spot.place);
  const { listed } = shape;
  if (listed?.length === 1 && listed[0]!.value === true) return booleanDraft(spot, shape, true);
  if (listed?.length) return choiceDraft(spot, shape, listed);

  let { types } = shape;
  let branches: readonly unknown[] | undefined;
  if (types.length > 1 && types.every((type) => type === 'number' || type === 'integer'))
    types = [shape.all('type').length > 1 ? 'integer' : 'number'];
  if (types.length > 1)
    branches = types.map(
      (type) =>
        Object.assign({}, ...shape.parts, {
          type,
          title: undefined,
          default: undefined,
          $ref: undefined,
          allOf: undefined,
        }) as Data,
    );
  else if (!types.length && shape.choices[0]) {
    const kinds = shape.choices[0].branches.map((branch) => shape.inner(branch).types.join());
    if (kinds.every((kind) => kind === kinds[0]) && /^(object|string|number|integer)$/.test(kinds[0]!))
      types = [kinds[0]!];
    else branches = shape.choices[0].branches;
  }

  const [type] = types;
  if ((branches || type === 'object' || type === 'array') && isTooDeep(spot, shape)) {
    conversion.report(
      spot.place,
      'refers to itself, or makes the form too large, so from here on it is one box for JSON.',
    );
    return jsonDraft(spot, shape, 'textarea');
  }
  if (branches) return unionDraft(spot, shape, branches, convert);
  if (type === 'object') return new ObjectBuilder(spot, shape, convert).build();
  if (type === 'array') return arrayDraft(spot, shape, convert);
  if (type === 'string') return stringDraft(spot, shape);
  if (type === 'boolean') return booleanDraft(spot, shape, false);
  return type === 'number' || type === 'integer'
    ? numberDraft(spot, shape, type === 'integer')
    : jsonDraft(spot, shape, 'text');
}
