const KINDS = ['text', 'email', 'number', 'date', 'textarea', 'select', 'radio', 'checkbox'];
const CHOICES = { select: ['North', 'East', 'South', 'West', 'Centre'], radio: ['Low', 'Middle', 'High'] };

/** The questions that follow the fixed part: `a`, `b`, their `sum`, and `extra`, which shows when `a` is 7. */
export function questions(count) {
  return Array.from({ length: count }, (_, index) => {
    const kind = KINDS[index % KINDS.length];
    return { kind, name: `q${index}`, label: `Question ${index}`, required: index % 3 === 0, choices: CHOICES[kind] };
  });
}

export function tuples(list) {
  return [
    ['number', 'a', 'A', {}, { value: 1 }],
    ['number', 'b', 'B', {}, { value: 2 }],
    ['number', 'sum', 'Sum', { readonly: true }, { value: '{{ @a + @b }}' }],
    ['text', 'extra', 'Extra', {}, { when: '{{ @a === 7 }}' }],
    ...list.map(({ kind, name, label, required, choices }) => [
      kind === 'select' ? 'singleSelect' : kind,
      name,
      label,
      required ? { required } : {},
      {},
      '',
      choices,
    ]),
    ['submit', 'go', 'Send'],
  ];
}
