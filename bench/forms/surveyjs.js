const TYPES = {
  textarea: { type: 'comment' },
  select: { type: 'dropdown' },
  radio: { type: 'radiogroup' },
  checkbox: { type: 'boolean', renderAs: 'checkbox' },
};

export const prepare = (list) => ({
  textUpdateMode: 'onTyping',
  elements: [
    ...['a', 'b'].map((name, index) => ({ name, type: 'text', inputType: 'number', defaultValue: index + 1 })),
    { name: 'sum', type: 'expression', expression: '{a} + {b}' },
    { name: 'extra', type: 'text', visibleIf: '{a} = 7' },
    ...list.map(({ kind, name, label, required, choices }) => ({
      name,
      title: label,
      isRequired: required,
      choices,
      ...(TYPES[kind] ?? { type: 'text', inputType: kind }),
    })),
  ],
});

export const selectorOf = (name) => `[data-name=${name}] input, [data-name=${name}] .sd-expression`;
