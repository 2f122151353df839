export type { Option as FieldOption } from '../../tree/node.js';
export { type FormAction, guardAction } from './action.js';
export { BuiltForm, type BuiltFormProps } from './built-form.js';
export type { FieldComponents, FieldProps } from './components.js';
export { FormiqueForm, type FormiqueFormProps } from './formique-form.js';
export {
  DefaultArrayEditor,
  type EditorProps,
  type EditorTypes,
  JsonForm as default,
  JsonForm,
  type JsonFormProps,
} from './json-form.js';
