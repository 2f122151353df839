// Third-party material that lies beside the project. Only the tests in test/shared, which .ci/run runs, read it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { runInThisContext } from 'node:vm';

export const sharedPath = (path) => resolve(process.env.FORMIQUE_SHARED ?? '../shared', path);
export const readShared = (path) => readFileSync(sharedPath(path), 'utf8');

export function specExamples() {
  const spec = readShared('spec/formique.md');
  const schemaSources = [...spec.matchAll(/^const formSchema = (\[.*?^\]);/gms)].map(([, source]) => source);
  const paramsSource = /^const formParams = (\{.*?^\});/ms.exec(spec)[1];
  const evaluate = (source) => runInThisContext(`(${source})`);
  return {
    params: evaluate(paramsSource),
    shortSchema: evaluate(schemaSources[0]),
    longSchema: evaluate(schemaSources.at(-1)),
    paramsSource,
    schemaSources,
    output: /## Example HTML Output\s+```html(.*?)```/s.exec(spec)[1],
  };
}
