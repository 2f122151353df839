import { FormiqueError, type Warn } from '../tree/error.js';

/**
 * The error for a post that may be the developer's mistake, but that a visitor could also have made up.
 * It never leaves `parse`: the visitor hears that the post could not be read, and the developer is warned once.
 */
export function refusal(warn: Warn, code: `${string}-failed`, message: string): FormiqueError {
  warn(code, '', message);
  return new FormiqueError('unreadable', message);
}
