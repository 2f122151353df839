/** The examples, by the name of their file in this folder. */
export const EXAMPLES = ['contact', 'all-fields', 'sign-up', 'quote', 'expense-claim'];
