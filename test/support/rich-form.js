// One form with all that a state has to carry. `states-v1.json` has what the first release stored of it.
export const PLAN = { id: 'f1', name: 'plan.pdf', size: 3, type: 'application/pdf' };

export const files = { store: async () => PLAN, find: async (id) => (id === PLAN.id ? PLAN : undefined) };

const you = [
  ['text', 'name', 'Name', { required: true }],
  ['text', 'slug', 'Slug', {}, { value: '{{ @name }}!' }],
  ['text', 'member', 'Member', { disabled: true }, { value: 'M1' }],
  ['date', 'born', 'Born', {}, { parts: true }],
  ['password', 'pin', 'PIN'],
  ['singleSelect', 'town', 'Town', {}, { searchable: true }, ['Accra', 'Lima']],
  ['singleSelect', 'office', 'Office', {}, {}, async () => ['North', 'South']],
];
const trip = [
  [
    'repeater',
    'days',
    'Days',
    { max: 5 },
    [
      ['number', 'cost', 'Cost', { step: 0.01 }],
      ['repeater', 'stops', 'Stops', [['number', 'km', 'Km']]],
    ],
  ],
  ['checkbox', 'needs', 'Needs', {}, {}, ['bed', 'meal']],
  ['file', 'plan', 'Plan'],
  ['number', 'fee', 'Fee', { readonly: true }, { value: '{{ @days.length * 10 }}' }],
];

export const schema = [
  ['step', 'you', 'You', you],
  ['step', 'trip', 'Trip', trip],
  [
    'step',
    'end',
    'End',
    [
      ['checkbox', 'agree', 'Agree'],
      ['submit', 'go', 'Go'],
    ],
  ],
];

export const VALUES = {
  name: 'Ada',
  slug: 'Ada!',
  born: '1985-03-27',
  town: 'Lima',
  office: 'South',
  days: [
    { cost: 1250.5, stops: [{ km: 1 }, { km: 2 }] },
    { cost: 3, stops: [] },
  ],
  needs: ['bed', 'meal'],
  fee: 20,
  agree: false,
};
