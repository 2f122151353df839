import { type Data, dataOf } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import { arrayDraft } from './arrays.js';
import { branchFor } from './conditions.js';
import { type Convert, ObjectBuilder, questionDraft } from './objects.js';
import { type Draft, startDraft } from './presentation.js';
import { booleanDraft, choiceDraft, jsonDraft, numberDraft, stringDraft } from './scalars.js';
import { type Conversion, Shape, type Spot } from './shape.js';

/** Leaves room under the default `limits.depth` for the wrappers. */
const MAX_DEPTH = 26;
/** Rows appear on request, so a list may show its own kind on this many levels. An object would show all its levels at once. */
const LIST_LEVELS = 3;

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
      depth: spot.depth + 1,
    });
    draft[4].when = Object.assign((_: unknown, { siblings }: { siblings: Data }) => siblings.$choice === index, {
      toJSON: () => `{{ @{$choice} === ${index} }}`,
    });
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
    questionDraft('$choice', branches, shape, { required: true }),
    ...children,
  ]);
}

/**
 * Whether a container is inside its own kind more often than a form can show. A schema that is only used again, or
 * that an outer one builds on, has another structure than the containers around it.
 */
function repeatsTooOften({ trail }: Spot, { structure }: Shape): boolean {
  const same = trail.filter(
    (outer) => outer.structure.length === structure.length && structure.every((part) => outer.structure.includes(part)),
  );
  if (!structure.length || !same.length) return false;
  const isThroughRows = trail.slice(trail.indexOf(same.at(-1)!)).some(({ hasRows }) => hasRows);
  return !isThroughRows || same.length >= LIST_LEVELS;
}

function reasonToStop(spot: Spot, shape: Shape): string | undefined {
  if (repeatsTooOften(spot, shape)) return 'refers to itself';
  return spot.depth > MAX_DEPTH || shape.conversion.budget < 0 ? 'makes the form too large' : undefined;
}

/** Chooses the kind of field for one place in the data. */
export function convertSpot(spot: Spot, conversion: Conversion): Draft {
  conversion.budget--;
  const shape = new Shape(spot.schemas, conversion, spot.place);
  if (shape.isCircular) {
    conversion.report(spot.place, 'has a $ref that leads only back to itself, so no answer to it can pass. Mend it.');
    return jsonDraft(spot, shape, 'text');
  }
  const convert: Convert = (inner) =>
    convertSpot({ ...inner, trail: [...spot.trail, { structure: shape.structure, hasRows: !inner.name }] }, conversion);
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
  const reason = (branches || type === 'object' || type === 'array') && reasonToStop(spot, shape);
  if (reason) {
    conversion.report(spot.place, `${reason}, so from here on it is one box for JSON.`);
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
