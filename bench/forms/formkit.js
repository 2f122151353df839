const input = ({ kind, name, label, required, choices }) => ({
  $formkit: kind,
  name,
  label,
  options: choices,
  ...(kind === 'select' && { placeholder: 'Choose' }),
  validation: [required && (kind === 'checkbox' ? 'accepted' : 'required'), kind === 'email' && 'email']
    .filter(Boolean)
    .join('|'),
});

const number = (name, label, more) => ({ $formkit: 'number', number: true, id: name, name, label, ...more });

/** A schema renders again as a whole when a value that it reads changes, so the questions get one of their own. */
export const prepare = (list) => [
  [
    number('a', 'A', { value: 1 }),
    number('b', 'B', { value: 2 }),
    number('sum', 'Sum', { readonly: true, modelValue: '$get(a).value + $get(b).value' }),
    { $formkit: 'text', name: 'extra', key: 'extra', label: 'Extra', if: '$get(a).value === 7' },
  ],
  list.map(input),
];

export const selectorOf = (name) => `[name=${name}]`;
