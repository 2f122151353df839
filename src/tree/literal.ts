/**
 * Keeps text from being read as an expression when it goes into a schema.
 *
 * @example ['paragraph', '', literal(`Hello, ${user.name}`)]
 */
export function literal(text: string): string {
  return text.replaceAll('{{', '\\{{');
}

export function unescapeBraces(text: string): string {
  return text.includes('{{') ? text.replaceAll('\\{{', '{{') : text;
}

export function hasExpression(text: string): boolean {
  return text.includes('{{') && text.replaceAll('\\{{', ' ').includes('{{');
}
