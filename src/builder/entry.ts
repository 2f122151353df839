// The part of a built module that is particular to its form, as a value that can be written out.
import * as parts from '../built/parts.js';
import type { BuiltSettings } from '../built/settings.js';
import { createGlobals } from '../expressions/sandbox.js';
import { BUILT_IN_TYPES } from '../fields/built-in.js';
import type { Blueprint } from '../model/blueprint.js';
import type { Plugin } from '../plugin.js';
import { compile } from '../plugins/reactive/compile.js';
import type { Plan } from '../schema/plan.js';
import { dataOf } from '../tree/data.js';
import { isSame } from '../tree/merge-patch.js';
import { walk } from '../tree/node.js';
import { Call } from './value-writer.js';

const { counter, drafts, files, reactive, repeater, searchable, steps } = parts;
const MAKERS = [counter, drafts, files, reactive, repeater, searchable, steps];

export const builtInPlugins = (): Plugin[] => MAKERS.map((make) => make());

export function isBuiltIn(plugin: unknown): boolean {
  return builtInPlugins().some((builtIn) => isSame(builtIn, plugin));
}

/** In the order in which they run. */
function makersOf({ plugins }: Plan): (() => Plugin)[] {
  return plugins.flatMap(({ name }) => MAKERS.filter((make) => make().name === name));
}

/** With the plan as it was read, and its expressions parsed. */
export function entryWithPlan(blueprint: Blueprint, settled: BuiltSettings): Call {
  const { plan, settings } = blueprint;
  const programs = compile(blueprint, createGlobals(dataOf(settings.functions)));
  const plugins = makersOf(plan).map((make) =>
    make === reactive ? new Call(parts.compiledReactive, programs) : new Call(make),
  );
  return new Call(parts.createMount, { ...settled, plan: { ...plan, plugins } });
}

/** With what was written, and the reader. */
export function entryWithSchema(written: unknown, plan: Plan, { names, leftOut, awaited }: BuiltSettings): Call {
  const used = new Set<string>();
  walk(plan.root, ({ type, kind }) => used.add(type).add(kind));
  const types = BUILT_IN_TYPES.filter(({ name }) => used.has(name));
  const otherTypes = BUILT_IN_TYPES.map(({ name }) => name).filter((name) => !used.has(name));
  const plugins = makersOf(plan).map((make) => new Call(make));
  const installed = { types, otherTypes, plugins, names, leftOut, awaited };
  return new Call(parts.createMount, new Call(parts.readForm, written, installed));
}
