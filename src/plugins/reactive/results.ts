import { withoutNoise } from '../../tree/numbers.js';
import { display, isList } from '../../tree/data.js';

/**
 * Removes the noise of binary fractions from a result. A number within a hair of one with six decimals becomes that
 * one, which mends 100.1 - 100. Any other keeps 15 significant digits. NaN and the infinities are no answer.
 */
export function tidy(result: unknown): unknown {
  if (typeof result !== 'number') return result;
  if (!isFinite(result)) return undefined;
  if (Number.isInteger(result)) return result || 0;
  const short = Number(result.toFixed(6));
  const hair = Math.max(1e-14, Math.min(1e-10, Math.abs(result) * 1e-9));
  return withoutNoise(Math.abs(result - short) < hair ? short : result);
}

export function isNoNumber(result: unknown): boolean {
  return typeof result === 'number' && !isFinite(result);
}

export function resultToText(result: unknown): string {
  return isList(result) ? result.map(resultToText).join(', ') : display(tidy(result));
}
