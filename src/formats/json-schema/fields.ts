// Chooses the kind of field for each place in the data.
import type { Data } from '../../tree/data.js';
import { arrayField } from './arrays.js';
import { type BuildChild, type FieldSource, warn } from './field-source.js';
import type { FieldSpec } from './field-spec.js';
import { jsonBoxField, jsonLineField } from './json-fields.js';
import type { MergedSchema } from './merged-schema.js';
import { numberField } from './numbers.js';
import { objectField } from './objects.js';
import { booleanField, listedValueField } from './options.js';
import { stringField } from './strings.js';
import { unionField } from './unions.js';
import { TYPE_OF_CASES } from './widen.js';

/** References can make a small schema describe a vast form. */
const MAX_FIELDS = 20_000;
/** This leaves room under the default `limits.depth` for the groups that the importer adds. */
const MAX_DEPTH = 26;
/** Rows appear on request, so a list may hold its own kind this deep. An object would show all its levels at once. */
const MAX_LIST_LEVELS = 3;
/** Branches that all have one of these types can share a field. */
const SHARED_TYPES = ['object', 'string', 'number', 'integer'];

/** A container around the field that is being built. */
interface Ancestor {
  readonly structure: readonly Data[];
  /** The way to the field leads through a row of this container. */
  readonly isEnteredByRow: boolean;
}

/** A value has one type of JSON Schema, or branches of different types, or neither if it may be anything. */
interface ValueKind {
  readonly type?: string;
  readonly branches?: readonly MergedSchema[];
}

/** The rules of a schema with several types, for one of those types. The title and the default stay with the union. */
function narrowedToType(schema: MergedSchema, type: string): MergedSchema {
  const keywords = Object.fromEntries(schema.parts.flatMap((part) => Object.entries(part)));
  return schema.subschema({
    ...keywords,
    type,
    title: undefined,
    default: undefined,
    $ref: undefined,
    allOf: undefined,
  });
}

/** Keywords such as `minLength` suggest a type, but let a value of any other type pass. */
function statesType(schema: MergedSchema): boolean {
  const hasOwnType = (merged: MergedSchema): boolean => merged.get('type') !== undefined || !!merged.listedValues;
  return (
    hasOwnType(schema) ||
    schema.choices.some(({ branches }) => branches.every((branch) => hasOwnType(schema.subschema(branch))))
  );
}

function kindOf(schema: MergedSchema): ValueKind {
  const { types } = schema;
  if (types.length === 1) return { type: types[0] };
  if (types.length > 1) {
    const isNumeric = types.every((type) => type === 'number' || type === 'integer');
    if (isNumeric) return { type: schema.all('type').length > 1 ? 'integer' : 'number' };
    return { branches: types.map((type) => narrowedToType(schema, type)) };
  }
  const branches = schema.choices[0]?.branches.map((branch) => schema.subschema(branch));
  if (!branches) return {};
  const shared = SHARED_TYPES.find((type) => branches.every((branch) => branch.types.join() === type));
  return shared ? { type: shared } : { branches };
}

/**
 * Whether a container is inside its own kind more often than a form can show. A schema that is only used again, or
 * that an outer one builds on, has another structure than the containers around it.
 */
function repeatsTooOften({ structure }: MergedSchema, ancestors: readonly Ancestor[]): boolean {
  const isSameKind = (outer: Ancestor): boolean =>
    outer.structure.length === structure.length && structure.every((part) => outer.structure.includes(part));
  const nearest = ancestors.findLastIndex(isSameKind);
  if (!structure.length || nearest < 0) return false;
  const repeatsThroughRows = ancestors.slice(nearest).some(({ isEnteredByRow }) => isEnteredByRow);
  return !repeatsThroughRows || ancestors.filter(isSameKind).length >= MAX_LIST_LEVELS;
}

function scalarField(source: FieldSource, type: string | undefined): FieldSpec {
  if (type === 'string') return stringField(source);
  if (type === 'boolean') return booleanField(source, { mustBeTrue: false });
  if (type === 'number' || type === 'integer') return numberField(source, { isInteger: type === 'integer' });
  return jsonLineField(source);
}

/** Builds the fields of one form, and keeps count of them. */
export class FieldBuilder {
  #fieldCount = 0;

  build(source: FieldSource, ancestors: readonly Ancestor[] = []): FieldSpec {
    this.#fieldCount++;
    const { schema } = source;
    if (schema.isCircular) {
      warn(source, 'has a $ref that leads only back to itself, so no answer to it can pass. Mend it.');
      return jsonLineField(source);
    }
    const listed = schema.listedValues;
    if (listed?.length) return listedValueField(source, listed);
    const { type, branches } = kindOf(schema);
    if (type && !statesType(schema)) {
      warn(source, `states no type, and is read as ${type}. Data of another type may be changed or refused.`);
    }
    if (schema.get(TYPE_OF_CASES)) {
      warn(source, 'has its type only under a condition. Data of another type may be changed or refused all the same.');
    }
    if (!branches && type !== 'object' && type !== 'array') return scalarField(source, type);

    const reason = this.#reasonToStop(source, ancestors);
    if (reason) {
      warn(source, `${reason}, so from here on it is one box for JSON.`);
      return jsonBoxField(source);
    }
    const { structure } = schema;
    // Only the item of a list has no name.
    const buildChild: BuildChild = (child) =>
      this.build(child, [...ancestors, { structure, isEnteredByRow: !child.name }]);
    if (branches) return unionField(source, branches, buildChild);
    return type === 'object' ? objectField(source, buildChild) : arrayField(source, buildChild);
  }

  #reasonToStop({ schema, depth }: FieldSource, ancestors: readonly Ancestor[]): string | undefined {
    if (repeatsTooOften(schema, ancestors)) return 'refers to itself';
    if (depth > MAX_DEPTH || this.#fieldCount > MAX_FIELDS) return 'makes the form too large';
    return undefined;
  }
}
