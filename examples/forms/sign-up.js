export const title = 'Create an account';
export const params = { id: 'sign-up' };

export const settings = { marker: 'optional' };

export const schema = [
  ['text', 'name', 'Full name', { required: true }, { autocomplete: 'name' }],
  ['email', 'email', 'Email', { required: true }, { autocomplete: 'email' }],
  ['password', 'password', 'Password', { required: true, minlength: 10 }, { autocomplete: 'new-password', hint: 'At least 10 characters.' }],
  ['password', 'confirm', 'Password again', {
    required: true,
    validate: '{{ @confirm === @password }}',
    messages: { validate: 'Enter the same password twice' },
  }, { autocomplete: 'new-password' }],
  ['date', 'born', 'Date of birth', {}, { autocomplete: 'bday' }],
  ['checkbox', 'topics', 'Topics', { required: true, max: 2 }, { hint: 'Choose one or two.' }, ['Design', 'Code', 'Research']],
  ['checkbox', 'terms', 'I accept the terms', { required: true, messages: { required: 'Accept the terms to go on' } }],
  ['submit', 'create', 'Create account'],
];

/** What only a server can know. */
export function checkOnServer(values) {
  return values.email === 'taken@example.com' ? { email: 'That email has an account. Enter another, or sign in' } : undefined;
}
