// The edit screen. Unsaved changes stay with their order, as a draft, while another is open.
import mount from '/built/order.js';

const picker = document.querySelector('#order');
const orders = await (await fetch('/admin/orders')).json();
const form = mount('#formique', { onSubmit: save, messages: { sent: 'Saved' } });

function open() {
  form.load(orders[picker.value]);
  document.querySelector('#view').href = `/admin/orders/${picker.value}`;
}

async function save({ id }) {
  const response = await fetch(`/admin/orders/${id}`, {
    method: 'PATCH',
    headers: { 'content-type': 'application/merge-patch+json' },
    body: JSON.stringify(form.getChanges()),
  });
  if (!response.ok) return response;
  // The saved order has the keys of its new lines, and is what Undo goes back to.
  orders[id] = await response.json();
  if (picker.value === id) open();
}

form.on('dirty', (isDirty) => (document.querySelector('#unsaved').textContent = isDirty ? 'Unsaved changes' : ''));
picker.addEventListener('change', open);
open();
