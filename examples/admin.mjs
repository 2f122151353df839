// The admin screen's page and its JSON API. The orders are kept in memory.
import { json } from 'node:stream/consumers';
import Formique from 'formique';
import { toCSV } from 'formique/csv';
import { schema } from './forms/order.js';
import { page } from './page.mjs';

const STOCK = { beans: 40, filters: 500, cups: 12 };

export const orders = {
  1001: {
    id: '1001',
    customer: 'Café du Port',
    due: '2027-01-12',
    note: 'Use the side door',
    lines: [
      { id: 1, product: 'beans', qty: 6 },
      { id: 2, product: 'filters', qty: 200 },
    ],
  },
  1002: { id: '1002', customer: 'Bäckerei am Markt', lines: [{ id: 3, product: 'cups', qty: 4 }] },
};
let lastLineId = 3;

/** Only the server knows the stock. */
function checkStock({ lines = [] }) {
  return lines.flatMap(({ product, qty }, index) =>
    qty > STOCK[product] ? [{ path: ['lines', index, 'qty'], message: `Only ${STOCK[product]} are in stock` }] : [],
  );
}

const form = new Formique({}, schema);

// After Back, a browser would otherwise show the orders as they were before a save.
const headers = { 'cache-control': 'no-store' };
const reply = (status, body) => ({ status, headers, type: 'application/json', body: JSON.stringify(body) });

function screen() {
  const options = Object.keys(orders).map((id) => `<option>${id}</option>`);
  return page(
    'Edit orders',
    `<p class="toolbar"><label>Order <select id="order">${options.join('')}</select></label>
<a id="view" href="/admin/orders/1001">Read-only view</a> <a href="/admin/orders.csv" download>Download all as CSV</a></p>
<p id="unsaved" role="status"></p>
<div id="formique"><p>The form is loading. It needs scripts, but the view and the download work without them.</p></div>
<script type="module" src="/examples/admin.js"></script>`,
  );
}

async function change(order, patch) {
  // A member that is null counts as blank. The keys of the lines are checked against those of the stored order.
  const { valid, values, errors } = await form.parse({ ...order, ...patch, id: order.id }, { values: order });
  if (!valid) return reply(422, { errors });
  const shortages = checkStock(values);
  if (shortages.length) return reply(422, { errors: shortages });
  orders[order.id] = { ...values, lines: values.lines.map((line) => ({ ...line, id: line.id ?? ++lastLineId })) };
  return reply(200, orders[order.id]);
}

export async function answerAdmin(path, request) {
  if (path === '/admin') return { body: screen() };
  if (path === '/admin/orders') return reply(200, orders);
  if (path === '/admin/orders.csv') return { type: 'text/csv', body: await toCSV(form, Object.values(orders)) };
  const order = Object.values(orders).find(({ id }) => path === `/admin/orders/${id}`);
  if (!order) return reply(404, {});
  if (request.method === 'PATCH') return change(order, await json(request));
  return { body: page(`Order ${order.id}`, form.toHTML({ values: order, review: true })) };
}
