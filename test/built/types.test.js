import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { typeService } from '../support/typescript.js';

const IMPORT = "import Formique from 'formique';\n";

test('values are inferred exactly, through import and require, also for 300 fields', () => {
  const fields = Array.from(
    { length: 300 },
    (_, index) => `['${index % 2 ? 'number' : 'text'}', 'f${index}', 'F', { required: true }]`,
  );
  const long = `${IMPORT}new Formique({}, [${fields}], { onSubmit: (values) => values.f299.toFixed() + values.f0.trim() });`;
  expect(
    typeService(['values.mts', 'records.mts', 'react.mts', 'require.cts'], { 'long.mts': long }).problems(),
  ).toEqual([]);
});

test('the declarations for require have no error of their own, which skipLibCheck would hide', () => {
  expect(typeService([resolve('dist/cjs/formique.d.cts')], {}, { skipLibCheck: false }).problems()).toEqual([]);
});

test('editors complete types and rules', () => {
  const service = typeService([], { 'edit.mts': `${IMPORT}new Formique({}, [['text', 'a', 'A', {  }], ['']]);` });
  expect(service.completionsAfter('edit.mts', "], ['")).toEqual(expect.arrayContaining(['email', 'singleSelect']));
  expect(service.completionsAfter('edit.mts', "'A', { ")).toEqual(expect.arrayContaining(['required', 'minlength']));
  expect(service.completionsAfter('edit.mts', "'A', { ")).not.toContain('charAt');
});

test('comparing two forms takes a bounded amount of work', () => {
  const service = typeService([], { 'short.mts': `${IMPORT}new Formique({}, [['text', 'a']]) satisfies Formique;` });
  expect(service.problems()).toEqual([]);
  expect(service.instantiations()).toBeLessThan(300_000);
});
