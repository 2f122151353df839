import { isText } from '../tree/data.js';
import type { Rule } from './rule.js';

export const key: Rule<string> = {
  name: 'key',
  summary: 'On a repeater: the member, such as "id", that a loaded row keeps and is known by.',
  accepts: ['string'],
  needs: 'the name of a member, like "id"',
  read: (given) => (isText(given) ? given : undefined),
};
