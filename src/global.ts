// The entry of the UMD and CommonJS builds, whose one export is the class with the named exports on it.
import { defineSchema, Formique, FormiqueError, h, jsonType, literal } from './index.js';

export default Object.assign(Formique, {
  default: Formique,
  Formique,
  FormiqueError,
  defineSchema,
  h,
  jsonType,
  literal,
});
