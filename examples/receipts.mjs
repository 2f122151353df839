// Keeps what was sent for the page that follows a post.
import { Memory } from './memory.mjs';
import { escape, page } from './page.mjs';

export const RECEIPT_PATH = '/received/';

const receipts = new Memory(100);

function describe(key, value) {
  if (key === 'password' || key === 'confirm') return '(hidden)';
  return value instanceof File ? value.name : value;
}

/** Gives the path of the receipt. Its page clears the example's draft, if it keeps one. */
export function keepReceipt({ name, scripts, settings }, values) {
  const clearing = `<script type="module" src="/examples/${scripts.receipt}" data-name="${name}"></script>`;
  const script = settings?.persist ? clearing : '';
  return RECEIPT_PATH + receipts.put({ script, text: JSON.stringify(values, describe, 2) });
}

export function showReceipt(id) {
  const receipt = receipts.get(id);
  if (!receipt) return { status: 404, body: page('This receipt is no longer kept', '') };
  const body = page('Received', `<pre id="received">${escape(receipt.text)}</pre>${receipt.script}`);
  // By a later visit the draft may be that of a new filling-in, which must stay.
  receipt.script = '';
  return { body, headers: { 'cache-control': 'no-store' } };
}
