import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { layers, NO_TYPE_NAMES } from '../../scripts/layers.mjs';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { house: { rules: { layers } } },
  rules: { 'house/layers': 'error', 'no-restricted-syntax': ['error', ...NO_TYPE_NAMES] },
};
const rulesBroken = (file, code) => new Linter().verify(code, config, `src/${file}`).map(({ ruleId }) => ruleId);

test.each([
  ['rules/a.ts', "import { a } from '../fields/text.js';"],
  ['model/a.ts', "import { a } from '../server/request.js';"],
  ['model/a.ts', "import { a } from '../schema/read-schema.js';"],
  ['runtime/a.ts', "export * from '../server/judge.js';"],
  ['plugins/drafts/a.ts', "import { a } from '../steps/pager.js';"],
  ['plugins/drafts/a.ts', "import { a } from '../index.js';"],
  ['formats/performs/a.ts', "import { a } from '../../index.js';"],
  ['formats/performs/a.ts', "import { a } from 'formique';"],
  ['formats/nostr/a.ts', "const a = import('../../integrations/nostr/relay.js');"],
  ['integrations/react/a.ts', "import { a } from '../../cli/main.js';"],
  ['cli/a.ts', "import { a } from '../model/model.js';"],
  ['formique.ts', "import { a } from './formats/detect.js';"],
  ['annex/a.ts', "import { a } from '../tree/data.js';"],
])('the lint refuses %s with %s', (file, code) => {
  expect(rulesBroken(file, code)).toEqual(['house/layers']);
});

test('a layer may import the types of one whose code it may not', () => {
  expect(rulesBroken('model/a.ts', "import type { Plan } from '../schema/plan.js';")).toEqual([]);
});

test.each([
  "node.type === 'password';",
  "field.node.kind !== 'group';",
  "field.type.name === 'file';",
  'switch (node.type) {}',
  '/^(radio|select)$/.test(field.node.type);',
])("the lint refuses %s, which asks for a type's name", (code) => {
  expect(rulesBroken('model/a.ts', code)).toEqual(['no-restricted-syntax']);
});
