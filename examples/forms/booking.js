export const schema = [
  ['text', 'name', 'Name', { required: true }, { autocomplete: 'name', hint: 'Try “Taken” to see the server refuse.' }],
  ['singleSelect', 'room', 'Room', { required: true }, {}, ['Single', 'Double', 'Family']],
  ['file', 'attachment', 'Attachment', { maxsize: 2_000_000 }, { hint: 'Such as a voucher, of up to 2 MB.' }],
  ['submit', 'book', 'Book'],
];
