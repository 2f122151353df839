// What `formique` and `formique/core` both export beside their class.
export { jsonType, type JsonType, type JsonTypeOptions } from './fields/json.js';
export { defineSchema } from './types/define-schema.js';
export { h } from './tree/element.js';
export { FormiqueError } from './tree/error.js';
export { literal } from './tree/literal.js';

export type { SemantqOptions } from './emit/semantq.js';
export type { Attribute } from './fields/attribute.js';
export type { ControlContext, CustomType, CustomTypeInParts, PartsContext, PartTexts } from './fields/custom.js';
export type { Field } from './fields/field.js';
export type { FieldType } from './fields/field-type.js';
export type { Parts } from './fields/parts.js';
export type { Appearance, Transform, TransformContext } from './markup/view.js';
export type { DescribedAnswer, DescribeOptions } from './model/describe.js';
export type { Model } from './model/model.js';
export type { State } from './model/state.js';
export type { Plugin } from './plugin.js';
export type { PersistOptions } from './plugins/drafts/store.js';
export type { FileStore, StoredFile, StoreOptions } from './plugins/files/stored-file.js';
export type { Fault, Rule } from './rules/rule.js';
export type { MountedForm } from './runtime/mounted-form.js';
export type { AddedRule } from './schema/schema-plugin.js';
export type { StandardProps } from './server/standard.js';
export type { Data } from './tree/data.js';
export type { Child, FormElement } from './tree/element.js';
export type { Warning } from './tree/error.js';
export type { Allow, Limits } from './tree/limits.js';
export type { Node as TreeNode, OptionValue, Phrase, RichText } from './tree/node.js';
export type { BuiltForm, Mount } from './built-form.js';
export type { CustomTypes, Described } from './types/custom-types.js';
export type { DeepPartial, InferRecord, InferValues } from './types/infer.js';
export type {
  ComputeContext,
  FieldAttributes,
  Loose,
  LooseValues,
  OptionInput,
  OptionsContext,
  OptionSource,
  Params,
  Rules,
  Schema,
  StandardSchema,
  StaticTypeName,
  TextTypeName,
  Tuple,
  TypeName,
  ValidateContext,
  Validator,
  Verdict,
} from './types/schema.js';
export type {
  Change,
  Errors,
  FormEvents,
  Messages,
  ParseOptions,
  RenderState,
  Settings,
  Submission,
  Update,
} from './types/settings.js';
