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

export function literalIfText(value: unknown): unknown {
  return typeof value === 'string' ? literal(value) : value;
}

/** How an expression refers to a field of any name. */
export function referenceTo(name: string): string {
  return `@{${name.replace(/[\\}]/g, '\\$&')}}`;
}
