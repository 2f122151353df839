// What runs in a built module: the class's browser methods, over a plan that was read ahead.
import { Blueprint } from '../model/blueprint.js';
import { answersIn, describeAnswers } from '../model/describe.js';
import { createWarn } from '../model/warnings.js';
import { Controller } from '../runtime/controller.js';
import { checkValues } from '../schema/hints/setting-values.js';
import type { Plan } from '../schema/plan.js';
import { type Data, dataOf, isData } from '../tree/data.js';
import { FormiqueError, type Warning } from '../tree/error.js';
import type { BuiltForm, Mount } from '../built-form.js';
import type { Settings } from '../types/settings.js';
import { type BuiltSettings, checkedSettings } from './settings.js';

/** What the builder writes. */
export interface Built extends BuiltSettings {
  readonly plan: Plan;
}

function changedSettings(changes: unknown): Data {
  const { settings, ...others } = dataOf(changes);
  if (isData(changes) && Object.values(others).every((other) => other === undefined)) return dataOf(settings);
  const remedy =
    (others.schema ?? others.params)
      ? 'Build it again with the new schema or params, or use the class.'
      : 'Write update({ settings: { … } }).';
  throw new FormiqueError('left-out', `A built form can update() only its settings. ${remedy}`);
}

function startForm(built: Built, given: Data): BuiltForm {
  const warnings: Warning[] = [];

  function blueprintWith(earlier: Data, changes: Data): Blueprint<Settings & Data> {
    const functions = { ...dataOf(built.settings.functions), ...dataOf(changes.functions ?? earlier.functions) };
    const settings: Settings & Data = { ...earlier, ...changes, functions } as Data;
    const warn = createWarn(warnings, settings.onWarning);
    checkValues({}, changes, warn);
    // A form that may keep drafts does so only while its settings ask for them.
    const plugins = built.plan.plugins.filter(({ name }) => name !== 'drafts' || settings.persist);
    return new Blueprint({ ...built.plan, plugins }, checkedSettings(settings, built, warn), warn);
  }

  let blueprint = blueprintWith(built.settings, given);
  const controller = new Controller(blueprint);
  const form: { readonly [Name in keyof BuiltForm]: unknown } = {
    warnings,
    get isDirty() {
      return controller.isDirty;
    },
    mount: controller.mount.bind(controller),
    getValues: controller.getValues.bind(controller),
    setValues: controller.setValues.bind(controller),
    getState: controller.getState.bind(controller),
    setState: controller.setState.bind(controller),
    load: controller.load.bind(controller),
    getChanges: controller.getChanges.bind(controller),
    reset: controller.reset.bind(controller),
    goTo: controller.goTo.bind(controller),
    clearDraft: controller.clearDraft.bind(controller),
    setErrors: controller.setErrors.bind(controller),
    validate: controller.validate.bind(controller),
    on: controller.on.bind(controller),
    destroy: controller.destroy.bind(controller),
    async describe(values?: object, options?: Data) {
      const isOfPresent = values === undefined;
      return describeAnswers(
        isOfPresent ? { model: controller.currentModel() } : answersIn(blueprint, values, options),
      );
    },
    update(changes: unknown) {
      const before = blueprint;
      // A listener may use the form while it changes.
      blueprint = blueprintWith(before.settings, changedSettings(changes));
      try {
        controller.update(blueprint);
      } catch (error) {
        blueprint = before;
        throw error;
      }
    },
  };
  // The engine works on plain data. That its values have the schema's type is the promise of `InferValues`.
  return form as BuiltForm;
}

/** Makes the default export of a built module. */
export function createMount(built: Built): Mount {
  const create: Mount['create'] = (settings) => startForm(built, dataOf(settings));
  const mount = (...[container, settings]: Parameters<Mount>): BuiltForm => {
    const form = create(settings);
    form.mount(container);
    return form;
  };
  return Object.assign(mount, { create, settings: built.settings });
}
