import { isData, isFunction, isList, isPromise } from '../tree/data.js';
import type { Rule } from './rule.js';

interface StandardSchema {
  readonly '~standard': { validate(value: unknown): unknown };
}

/** A Standard Schema may also be a function, as those of ArkType are. */
function isStandardSchema(given: unknown): given is StandardSchema {
  return (isData(given) || isFunction(given)) && '~standard' in given;
}

function issuesOf(result: unknown): unknown {
  if (!isData(result)) throw new TypeError('the Standard Schema gave no result');
  // The standard counts any list of issues as a failure, even an empty one.
  return isList(result.issues) && !result.issues.length ? false : result.issues;
}

export const validate: Rule = {
  name: 'validate',
  summary: 'A function, a Standard Schema, or an {{ expression }} that must hold.',
  accepts: ['string'],
  needs: 'a function, an {{ expression }} or a Standard Schema',
  isTest: true,
  read: (given) => (isFunction(given) || isStandardSchema(given) ? given : undefined),
  judge(value, test, { field, values, signal, say, context }) {
    if (isStandardSchema(test)) {
      const result = test['~standard'].validate(value);
      return isPromise(result) ? result.then(issuesOf) : issuesOf(result);
    }
    if (!isFunction(test)) throw new TypeError('it is neither a function nor a Standard Schema');
    return test(value, values(), { signal, path: field.path, say, context });
  },
};
