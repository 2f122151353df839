// Reads the validator's output. It has limits and names only in English, so they are looked up in the schema and data.
import type { OutputUnit } from '@cfworker/json-schema';
import { type Data, dataOf, isList, listOf } from '../../tree/data.js';
import { isRefusalOfFormat } from './formats.js';
import { type DataPath, locateInData, locateInSchema, readPointer } from './locations.js';
import type { ResolvedSchema } from './resolved-schema.js';

/** One keyword of the schema that one value does not satisfy. */
export interface Fault {
  /** The keyword, or `false` for a schema that allows nothing. */
  readonly keyword: string;
  /** What the schema gives for the keyword, such as the number of a `minimum`. */
  readonly setting: unknown;
  /** The way that the validator took through the schema. The faults inside a branch continue that of its choice. */
  readonly schemaPath: readonly string[];
  readonly dataPath: DataPath;
  /** The members that the keyword demands and the value lacks. */
  readonly missingKeys: readonly string[];
}

/** The validator has a line for each member that one of these misses, and the lines differ only in their English. */
const DEMANDS_MEMBERS = ['required', 'dependentRequired', 'dependencies'];

function demandedKeys(keyword: string, setting: unknown, object: Data): readonly unknown[] {
  if (keyword === 'required') return listOf(setting);
  const dependencies = Object.entries(dataOf(setting));
  return dependencies.flatMap(([key, keys]) => (Object.hasOwn(object, key) && isList(keys) ? keys : []));
}

function missingKeysOf(keyword: string, setting: unknown, object: Data): string[] {
  if (!DEMANDS_MEMBERS.includes(keyword)) return [];
  const demanded = demandedKeys(keyword, setting, object).map(String);
  return demanded.filter((key) => !Object.hasOwn(object, key));
}

function repeatsDemand(unit: OutputUnit, previous: OutputUnit | undefined): boolean {
  return (
    DEMANDS_MEMBERS.includes(unit.keyword) &&
    unit.keywordLocation === previous?.keywordLocation &&
    unit.instanceLocation === previous.instanceLocation
  );
}

export function readFaults(output: readonly OutputUnit[], resolved: ResolvedSchema, data: unknown): Fault[] {
  const faults: Fault[] = [];
  const units = output.filter((unit, index) => !repeatsDemand(unit, output[index - 1]));
  for (const { keyword, keywordLocation, instanceLocation } of units) {
    const { path: dataPath, value } = locateInData(readPointer(instanceLocation), data);
    if (keyword === 'false') {
      // The validator does not say where a `false` schema is, but the fault before it is the one that leads there.
      const schemaPath = [...(faults.at(-1)?.schemaPath ?? []), ''];
      faults.push({ keyword, setting: false, schemaPath, dataPath, missingKeys: [] });
      continue;
    }
    const schemaPath = readPointer(keywordLocation);
    const schema = locateInSchema(schemaPath.slice(0, -1), resolved);
    const setting = schema[keyword];
    const missingKeys = missingKeysOf(keyword, setting, dataOf(value));
    faults.push({
      keyword: isRefusalOfFormat(setting) ? 'format' : keyword,
      setting,
      schemaPath,
      dataPath,
      missingKeys,
    });
  }
  return faults;
}
