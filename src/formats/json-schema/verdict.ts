import { dataOf, isData, isFile, isList, isPromise, listOf } from '../../tree/data.js';
import type { DataUrls } from './data-urls.js';
import type { SchemaDocument } from './document.js';
import { helpfulFaults } from './helpful-faults.js';
import { issuesOf, type Say } from './messages.js';

type ValidateRule = (values: unknown, formValues: unknown, context: { say: Say }) => unknown;

export interface VerdictSource {
  readonly document: SchemaDocument;
  readonly dataUrls: DataUrls;
  /** The check of a Standard Schema, which has the last word. */
  readonly validate?: (value: unknown) => unknown;
}

function filesIn(value: unknown): File[] {
  if (isFile(value)) return [value];
  return isList(value) || isData(value) ? Object.values(value).flatMap(filesIn) : [];
}

function withFilesAsUrls(value: unknown, dataUrls: DataUrls): unknown {
  if (isList(value)) return value.map((item) => withFilesAsUrls(item, dataUrls));
  if (isFile(value)) return dataUrls.urlOf(value);
  if (!isData(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withFilesAsUrls(member, dataUrls)]));
}

function issuesOfStandardResult(result: unknown, rootPath: readonly string[]): unknown {
  if (isPromise(result)) return result.then((settled) => issuesOfStandardResult(settled, rootPath));
  const issues = listOf(dataOf(result).issues).map(dataOf);
  return issues.map(({ message, path }) => ({ message, path: [...rootPath, ...listOf(path)] }));
}

/**
 * The rule that holds the values to the whole source schema, whatever the controls could express. With a `wrapperKey`,
 * the schema is about the value under that key.
 */
export function createVerdict({ document, dataUrls, validate }: VerdictSource, wrapperKey?: string): ValidateRule {
  const rootPath = wrapperKey ? [wrapperKey] : [];
  const judge = (data: unknown, say: Say): unknown => {
    const json = withFilesAsUrls(data ?? null, dataUrls);
    const faults = document.faults(json);
    if (!faults.length && validate) return issuesOfStandardResult(validate(json), rootPath);
    const helpful = helpfulFaults(faults);
    // Data with any fault must get an issue, even if no fault is helpful.
    return (helpful.length ? helpful : faults.slice(-1)).flatMap((fault) => issuesOf(fault, rootPath, say));
  };
  return (values, _, { say }) => {
    const data = wrapperKey ? dataOf(values)[wrapperKey] : values;
    const unread = filesIn(data);
    // Without files the rule stays synchronous, so that a native submit can go ahead.
    if (!unread.length) return judge(data, say);
    return Promise.all(unread.map((file) => dataUrls.read(file))).then(() => judge(data, say));
  };
}
