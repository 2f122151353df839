/** `more` gives a library's own keywords for a question. */
export function jsonSchema(list, more = () => {}) {
  const property = (question) => ({
    title: question.label,
    type: { number: 'number', checkbox: 'boolean' }[question.kind] ?? 'string',
    ...(/email|date/.test(question.kind) && { format: question.kind }),
    ...(question.choices && { enum: question.choices }),
    ...more(question),
  });
  const number = (title, initial) => ({ type: 'number', title, default: initial });
  return {
    type: 'object',
    required: list.filter(({ required }) => required).map(({ name }) => name),
    properties: {
      a: number('A', 1),
      b: number('B', 2),
      sum: { ...number('Sum', 3), readOnly: true },
      ...Object.fromEntries(list.map((question) => [question.name, property(question)])),
    },
  };
}
