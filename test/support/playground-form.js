/** A form as the playground hands it out. `rules` is more source for the rules of its first field. */
export const playgroundForm = (rules = '') => `
import Formique, { defineSchema, type InferValues, type Params, type Settings } from 'formique';
export const schema = defineSchema([
  ['text', 'name', 'Name', { required: true, ${rules} }],
  ['email', 'email', 'Email'],
  ['textarea', 'message', 'Message'],
  ['submit', 'send', 'Send'],
]);
export type Values = InferValues<typeof schema>;
export const params = {} satisfies Params;
export const settings = {} satisfies Settings<Values>;
export const form = new Formique(params, schema, settings);
`;
