// Keeps what was sent for the page that follows a post. A real application has its database for this.
import { randomUUID } from 'node:crypto';

const MAX_RECEIPTS = 100;
const MAX_CHARACTERS = 10_000_000;

const receipts = new Map();

function describe(key, value) {
  if (key === 'password' || key === 'confirm') return '(hidden)';
  return value instanceof File ? value.name : value;
}

function isOverfull() {
  const characters = [...receipts.values()].reduce((sum, { text }) => sum + text.length, 0);
  return receipts.size > MAX_RECEIPTS || characters > MAX_CHARACTERS;
}

/** Gives an id that cannot be guessed and says nothing of the values. The oldest receipts make room. */
export function keepReceipt(name, values) {
  const id = randomUUID();
  receipts.set(id, { name, text: JSON.stringify(values, describe, 2), wasShown: false });
  for (const oldest of receipts.keys()) if (oldest !== id && isOverfull()) receipts.delete(oldest);
  return id;
}

export function findReceipt(id) {
  return receipts.get(id);
}
