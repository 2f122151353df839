import application from './application.json5';
import contact from './contact.json5';
import empty from './empty.json5';
import everyType from './every-type.json5';
import expenses from './expenses.json5';
import quote from './quote.json5';
import signUp from './sign-up.json5';

export interface Example {
  readonly title: string;
  readonly text: string;
}

export const EXAMPLES: readonly Example[] = [
  { title: 'Contact us', text: contact },
  { title: 'Create an account', text: signUp },
  { title: 'Get a quote', text: quote },
  { title: 'Claim expenses', text: expenses },
  { title: 'Every field type', text: everyType },
  { title: 'Apply in steps', text: application },
  { title: 'New form', text: empty },
];
