// The builder works on the engine's JavaScript, where it knows a member only by its name. This holds the names in
// src/builder/facts.ts against the types of the source.
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { MEMBERS } from '../../src/builder/facts.ts';
import { IDLENESS } from '../../src/builder/idle-functions.ts';
import { fileOf, nodesIn, placeOf, readEngine } from '../support/built-module-members.js';

const { program, nodes, uses } = readEngine();
const wordsIn = (file) =>
  nodesIn(program.getSourceFile(`src/builder/${file}`))
    .filter(ts.isStringLiteral)
    .flatMap(({ text }) => text.split(' '));

/** What may declare the members of each table. */
const DECLARERS = {
  types: ['FieldType', 'Traits'],
  rules: ['Rule'],
  plugins: ['ModelPlugin', 'MarkupPlugin', 'BrowserPlugin'],
  nodes: ['Node', 'Props'],
  props: ['Props'],
  settings: ['NodeRules'],
  slots: ['Record<string, unknown>'],
  config: ['Record<string, unknown>'],
  options: ['Option'],
};

/** The same for the names that stand outside the tables. */
const OTHER_DECLARERS = {
  'props.pending': ['Props'],
  'props.search': ['Props'],
  'props.hidden': ['Props'],
  '*.inheritsReadonly': ['Props'],
  '*.evaluator': ['Model', 'ModelHooks'],
  '*.paging': ['Model', 'ModelHooks'],
  'appearance.transform': ['Appearance'],
  'shelf.files': ['Shelf'],
  'affixes.prefix': ['Affixes'],
  'affixes.suffix': ['Affixes'],
  'view.hasIntentButtons': ['View'],
};

/** A read that means something else, and does no harm. */
const HARMLESS_READS = {
  // It reads an option as it was written, and the fact holds only where no such option has the member.
  '*.exclusive': ['schema/options.ts'],
};

/** The files outside src/schema that give a plan's node or a field such a member, and why the fact holds all the same. */
const WRITERS = {
  // These run as the schema is read, so the builder sees what they wrote.
  '*.searches': ['plugins/searchable/index.ts'],
  '*.config': ['plugins/repeater/type.ts'],
  'config.layout': ['fields/matrix.ts'],
  'rules.key': ['plugins/repeater/keys.ts'],
  'dynamic.when': ['plugins/reactive/spellings.ts'],
  // These run only for a slot that the fact asks about.
  'rules.readonly': ['plugins/repeater/keys.ts', 'model/locks.ts'],
  '*.inheritsReadonly': ['model/locks.ts', 'plugins/reactive/engine.ts'],
  'props.hidden': ['plugins/reactive/engine.ts'],
  'props.pending': ['plugins/reactive/option-loader.ts'],
  'props.search': ['plugins/reactive/option-loader.ts'],
  // These come from the plugin that the fact asks about.
  '*.evaluator': ['model/model.ts', 'plugins/reactive/index.ts'],
  '*.paging': ['model/model.ts', 'plugins/steps/index.ts'],
  // Only a page without scripts has such buttons.
  'view.hasIntentButtons': ['markup/view.ts'],
};

/** A type, a rule or a plugin is written as an object before any form runs, and the builder looks at that object. */
const DESCRIPTIONS = ['types', 'rules', 'plugins'];

const inTables = Object.entries(MEMBERS).flatMap(([table, names]) => names.map((name) => ({ name, table })));
const others = [...new Set(wordsIn('facts.ts'))]
  .filter((word) => /^(\*|\w+)\.\w+$/.test(word) && !inTables.some(({ name }) => name === word))
  .map((name) => ({ name }));

describe.each([...inTables, ...others])('the fact about $name', ({ name, table }) => {
  const [owner, member] = name.split('.');
  const declarers = DECLARERS[table] ?? OTHER_DECLARERS[name] ?? [];
  const named = uses.filter((use) => use.member === member);
  const describeUse = (use) => `${placeOf(use.node)} (of ${use.declarers().join(', ')})`;

  test('reaches no other member of that name', () => {
    const strangers = named
      .filter((use) => !use.isWrite && (owner === '*' || owner === use.owner))
      .filter((use) => !use.declarers().every((declarer) => declarers.includes(declarer)))
      .filter((use) => !HARMLESS_READS[name]?.includes(fileOf(use.node)));
    const remedy = declarers.length
      ? `The builder may put "undefined" in the place of each of these reads, since it takes them for the "${member}" ` +
        `of ${declarers.join(' or ')}. Rename the variable or the member there, or take "${name}" out of facts.ts.`
      : `Say in DECLARERS or OTHER_DECLARERS, in this test, which interface "${name}" is about.`;
    expect(strangers.map(describeUse), remedy).toEqual([]);
  });

  test('is not undone while a form runs', () => {
    const writes = named
      .filter(({ isWrite, node }) => isWrite && !(DESCRIPTIONS.includes(table) && ts.isObjectLiteralElement(node)))
      .filter(({ node }) => !fileOf(node).startsWith('schema/') && !WRITERS[name]?.includes(fileOf(node)))
      .filter((use) => use.declarers().some((declarer) => declarers.includes(declarer)));
    const remedy =
      `These set "${member}", which a built module may never read. See that facts.ts does not call "${name}" absent ` +
      'for a form in which they run, and then add their files to WRITERS in this test.';
    expect(writes.map(describeUse), remedy).toEqual([]);
  });
});

test.each(IDLENESS.flatMap(({ functions }) => functions))('the engine has one function called %s', (name) => {
  const isNamed = (node) =>
    (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && node.name?.text === name;
  const remedy =
    `The builder empties every function called "${name}" where a form has no need of it. ` +
    'Rename any other of that name, or bring idle-functions.ts up to date.';
  expect(nodes.filter(isNamed).map(placeOf), remedy).toHaveLength(1);
});
