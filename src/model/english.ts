/** The phrases of the engine itself. Each type, rule and plugin brings its own. */
export const ENGLISH = {
  format: 'Check {label} and enter it again',
  validate: 'Check your answer for {label}',
  unchecked: 'Your answer could not be checked. Try again',
  tooLarge: 'Too much was sent. Shorten your answers or choose smaller files',
  unreadable: 'Your answers could not be read. Send the form again',
  lost: 'These answers could not be kept. Give them again:',
  lostNumber: 'only the number at {gap}, which looked like a card number',
  summary: 'There is a problem',
  errorPrefix: 'Error:',
  markRequired: '(required)',
  markOptional: '(optional)',
  sending: 'Sending…',
  sent: 'Sent',
  failed: 'The form could not be sent. Your answers are still here. Try again',
};
