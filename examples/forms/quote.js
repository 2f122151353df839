export const title = 'Get a quote';
export const params = { id: 'quote' };

const money = (amount) => amount.toLocaleString('en', { style: 'currency', currency: 'EUR' });

export const settings = { functions: { money } };

export const schema = [
  ['radio', 'plan', 'Plan', { required: true }, { value: 'team' }, [
    { value: 'solo', label: 'Solo: €4.90 a seat' },
    { value: 'team', label: 'Team: €8.20 a seat' },
  ]],
  ['number', 'seats', 'Seats', { required: true, min: 1, max: '{{ @plan === "solo" ? 3 : 500 }}' }, {
    value: 3,
    hint: 'Up to {{ @plan === "solo" ? 3 : 500 }} on this plan.',
  }],
  ['singleSelect', 'support', 'Support', {}, {}, '{{ @plan === "team" ? ["Email", "Phone"] : ["Email"] }}'],
  ['checkbox', 'company', 'I am buying for a company'],
  ['text', 'vat', 'VAT number', { required: '{{ @total > 100 }}' }, { when: '{{ @company }}' }],
  // The server works these out again, whatever is posted.
  ['hidden', 'total', '', {}, { value: '{{ @seats * { solo: 4.9, team: 8.2 }[@plan] + (@support === "Phone" ? 20 : 0) }}' }],
  ['output', 'price', 'Price per month', {}, { value: '{{ money(@total ?? 0) }}' }],
  ['submit', 'order', 'Order'],
];
