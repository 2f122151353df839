export { FormiqueForm, type FormiqueFormProps } from './formique-form.js';
export {
  DefaultArrayEditor,
  type EditorProps,
  type EditorTypes,
  JsonForm as default,
  JsonForm,
  type JsonFormProps,
} from './json-form.js';
