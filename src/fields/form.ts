import { readonly } from '../rules/states.js';
import { validate } from '../rules/validate.js';
import type { Node } from '../tree/node.js';

/** The root of a tree, which holds the values as a group does. */
export function formNode(): Node {
  return { type: 'form', kind: 'group', name: '', place: '', label: '', rules: {}, attributes: {} };
}

/** These come from `params.readonly` and `settings.validate`. */
export const FORM_RULES = [readonly, validate];
