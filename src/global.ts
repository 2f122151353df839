// The entry of the UMD and CommonJS builds, whose one export is the class with the named exports on it.
import { Formique, FormiqueError, h, jsonType, literal } from './index.js';

export default Object.assign(Formique, { default: Formique, Formique, FormiqueError, h, jsonType, literal });
