export const title = 'Contact us';
export const params = { id: 'contact' };

export const schema = [
  ['text', 'name', 'Name', { required: true }, { autocomplete: 'name' }],
  ['email', 'email', 'Email', { required: true }, { autocomplete: 'email', hint: 'We only use it to reply.' }],
  ['radio', 'topic', 'Topic', {}, {}, ['Sales', 'Support']],
  ['textarea', 'message', 'Message', { required: true }],
  ['submit', 'send', 'Send'],
];
