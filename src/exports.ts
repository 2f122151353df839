// What `formique` and `formique/core` both export beside their class.
export { h } from './tree/element.js';
export { FormiqueError } from './tree/error.js';
export { literal } from './tree/literal.js';

export type { SemantqOptions } from './emit/semantq.js';
export type { ControlContext, CustomType } from './fields/custom.js';
export type { FieldType } from './fields/field-type.js';
export type { Transform, TransformContext } from './markup/view.js';
export type { State } from './model/state.js';
export type { Plugin } from './plugin.js';
export type { PersistOptions } from './plugins/drafts/store.js';
export type { AddedRule } from './schema/schema-plugin.js';
export type { FormElement } from './tree/element.js';
export type { Warning } from './tree/error.js';
export type { Allow, Limits } from './tree/limits.js';
export type { Node as TreeNode } from './tree/node.js';
export type { DeepPartial, InferValues } from './types/infer.js';
export type {
  FieldAttributes,
  OptionInput,
  OptionSource,
  Params,
  Rules,
  Schema,
  Tuple,
  TypeName,
} from './types/schema.js';
export type { Change, Errors, FormEvents, Messages, RenderState, Settings, Submission } from './types/settings.js';
