import { type Data, isData, isScalar, listOf, own, put } from '../../tree/data.js';
import { FormiqueError, reasonOf } from '../../tree/error.js';
import type { Tuple } from '../../types/schema.js';
import { type ConvertOptions, createReport, type Report } from '../report.js';
import { constantTuple, fieldTuples } from './fields.js';

export interface PerformsOptions extends ConvertOptions {
  /** The definitions that `include` names, by their id. */
  readonly includes?: Readonly<Record<string, unknown>>;
}

export function readDefinition(given: unknown): Data {
  let definition = given;
  try {
    if (typeof given === 'string') definition = JSON.parse(given.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new FormiqueError('bad-schema', `The Performs definition is not JSON: ${reasonOf(error)}`);
  }
  if (!isData(definition))
    throw new FormiqueError('bad-schema', 'A Performs definition is an object with a "content" array.');
  const version = definition['pf-schema'] ?? definition.schema ?? '0';
  if (!isScalar(version) || !/^(performs-|pf-)?0(\.|$)/.test(String(version))) {
    throw new FormiqueError(
      'bad-schema',
      `Version ${JSON.stringify(version)} of Performs is not supported. Use a 0.x definition.`,
    );
  }
  return definition;
}

export function includedIds(definition: Data): string[] {
  return listOf(definition.include).filter((id) => typeof id === 'string');
}

/**
 * Reads the definitions that one includes, and those that they include, by their id. `read` gives `undefined` for one
 * that is to be left out.
 */
export async function collectIncludes(
  definition: Data,
  read: (id: string, wantedCount: number) => Promise<Data | undefined>,
): Promise<Data> {
  const includes: Data = {};
  const wanted = new Set(includedIds(definition));
  for (const id of wanted) {
    const part = await read(id, wanted.size);
    if (!part) continue;
    put(includes, id, part);
    for (const next of includedIds(part)) wanted.add(next);
  }
  return includes;
}

/** Gives the definition, then those that it includes, each once. */
function withIncludes(
  definition: Data,
  includes: PerformsOptions['includes'],
  report: Report,
  seen: Set<unknown>,
): Data[] {
  const included = includedIds(definition).flatMap((id) => {
    if (seen.has(id)) return [];
    seen.add(id);
    const given = own(includes, id);
    const part = given === undefined ? undefined : readDefinition(given);
    if (part && part.version === definition.version) return withIncludes(part, includes, report, seen);
    report(
      `include ${id}`,
      part ? 'is left out, since its "version" differs. Make them equal.' : 'is left out. Give it in options.includes.',
    );
    return [];
  });
  return [definition, ...included];
}

/** The entries of one list of every definition. As in Performs, a repeated id replaces the earlier one. */
function entriesById(definitions: readonly Data[], list: 'constants' | 'content', report: Report): Map<string, Data> {
  const entries = new Map<string, Data>();
  for (const [index, entry] of definitions.flatMap((part) => listOf(part[list])).entries()) {
    if (isData(entry) && isScalar(entry.id)) entries.set(String(entry.id), entry);
    else report(`${list}[${index}]`, 'is left out. Give it an "id".');
  }
  return entries;
}

/** Turns a Performs definition, or its JSON, into tuples. */
export function fromPerforms(given: unknown, options: PerformsOptions = {}): Tuple[] {
  const report = createReport(options);
  const definition = readDefinition(given);
  const definitions = withIncludes(definition, options.includes, report, new Set([definition.id]));
  const constants = entriesById(definitions, 'constants', report);
  const fields = entriesById(definitions, 'content', report);
  const ids = new Set([...constants.keys(), ...fields.keys()]);
  if (!ids.size && !definition.content) report('content', 'is missing. List the fields in it.');
  return [
    ...[...constants].map(([id, constant]) => constantTuple(id, constant)),
    ...[...fields].flatMap(([id, field]) => fieldTuples(id, field, ids, report)),
  ];
}
