const PRODUCTS = [
  { value: 'beans', label: 'Coffee beans, 1 kg' },
  { value: 'filters', label: 'Paper filters' },
  { value: 'cups', label: 'Cups, box of 50' },
];

export const params = { id: 'edit-order' };
export const settings = { persist: true, warnOnLeave: true };

export const schema = [
  ['hidden', 'id', 'Order'],
  ['text', 'customer', 'Customer', { required: true }],
  ['date', 'due', 'Delivery date'],
  ['repeater', 'lines', 'Lines', { key: 'id', min: 1, max: 20 }, { rowLabel: 'Line', addButtonText: 'Add a line', columns: 2 }, [
    ['singleSelect', 'product', 'Product', { required: true }, {}, PRODUCTS],
    ['number', 'qty', 'Quantity', { required: true, min: 1 }],
  ]],
  ['textarea', 'note', 'Note for the driver'],
  ['submit', 'save', 'Save changes'],
  ['reset', 'undo', 'Undo changes'],
];
