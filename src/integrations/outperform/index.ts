import { fromOutperform } from '../../formats/outperform/convert.js';
import { clearpersist, create, field, getvalues, obj2formdata, setvalues } from './api.js';

export * from './api.js';
export { fromOutperform };

export const Outperform = {
  create,
  field,
  getvalues,
  getfields: getvalues,
  setvalues,
  clearpersist,
  obj2formdata,
  fromOutperform,
};
export default Outperform;
