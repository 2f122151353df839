export const title = 'Claim expenses';
export const params = { id: 'expense-claim' };

const money = (amount) => amount.toLocaleString('en', { style: 'currency', currency: 'EUR' });

export const settings = { persist: { key: 'expense-claim' }, history: true, marker: 'optional', functions: { money } };

const TEAMS = ['Design', 'Engineering', 'Finance', 'Legal', 'Marketing', 'Operations', 'Research', 'Sales', 'Support'];

export const schema = [
  ['step', 'you', 'About you', {}, {}, [
    ['text', 'name', 'Full name', { required: true }, { autocomplete: 'name' }],
    ['singleSelect', 'team', 'Team', { required: true }, { searchable: true }, TEAMS],
    ['checkbox', 'travelled', 'This claim is for a trip'],
  ]],
  ['step', 'trip', 'Your trip', {}, { when: '{{ @travelled }}' }, [
    ['text', 'destination', 'Destination', { required: true }],
    ['textarea', 'purpose', 'Purpose', { maxlength: 200 }],
  ]],
  ['step', 'costs', 'Your costs', {}, {}, [
    ['repeater', 'items', 'Items', { min: 1, max: 20 }, { rowLabel: 'Item', addButtonText: 'Add an item', columns: 2 }, [
      ['text', 'what', 'Description', { required: true }],
      ['number', 'qty', 'Quantity', { required: true, min: 1 }, { value: 1 }],
      ['number', 'price', 'Price in euros', { required: true, min: 0, step: 0.01 }],
      ['output', 'amount', 'Amount', {}, { value: '{{ money(@qty * @price) }}' }],
    ]],
    ['output', 'total', 'Total', {}, { value: '{{ money(@items.reduce((sum, item) => sum + item.qty * item.price, 0)) }}' }],
    ['file', 'receipt', 'Receipt', { required: true, accept: '.pdf,image/*', maxsize: '5 MB' }, { hint: 'A PDF or an image of up to 5 MB.' }],
  ]],
  ['step', 'review', 'Check your claim', {}, { review: true }, [
    ['submit', 'claim', 'Send claim'],
  ]],
];
