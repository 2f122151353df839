// Generated schemas that mix the features of the built-in plugins, for properties that must hold where two of them meet.
import fc from 'fast-check';

const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const pick = (...values) => fc.constantFrom(...values);

export const FEATURES = ['reactive', 'repeater', 'steps', 'searchable', 'counter', 'drafts'];

/** Every expression reads this box, which comes first, so no schema has a cycle. */
const TRIGGER = ['checkbox', 'more', 'More'];

function question(uses) {
  const expression = (...texts) => (uses('reactive') ? sometimes(pick(...texts)) : fc.constant(undefined));
  const kinds = [
    { type: 'text', value: 'x' },
    { type: 'number', value: 2 },
    { type: 'text', clean: ['compact', 'upper'], prefix: 'No.', hint: ['See ', { text: 'help', href: '/help' }] },
    { type: 'date', parts: true },
    { type: 'money', value: 1234.5, currency: 'EUR' },
    { type: 'password' },
    { type: 'checkbox' },
    { type: 'radio', options: ['1', '2'] },
    { type: 'singleSelect', options: ['1', '2'], searchable: uses('searchable') || undefined },
    { type: 'multipleSelect', options: ['1', '2'], searchable: uses('searchable') || undefined },
    { type: 'textarea', maxlength: uses('counter') ? 5 : undefined },
    { type: 'checkbox', inline: true, options: ['1', { value: '2', hint: 'None', exclusive: true }] },
  ];
  if (uses('reactive')) {
    kinds.push({ type: 'radio', options: ['1', { value: '2', reveal: [['text', '', '', { required: true }]] }] });
  }
  return fc
    .record({
      kind: pick(...kinds),
      required: fc.oneof(fc.boolean(), expression('{{ @more }}')),
      when: expression('{{ @more }}', '{{ !@more }}'),
      computed: expression('{{ @more ? 1 : 2 }}'),
    })
    .map(({ kind: { type, value, options, maxlength, clean, ...attributes }, required, when, computed }) => {
      const rules = { required, ...(maxlength && { maxlength }), ...(clean && { clean }) };
      return [type, '', '', rules, { when, value: computed ?? value, ...attributes }, '', options];
    });
}

function fields(uses) {
  const questions = fc.array(question(uses), { minLength: 1, maxLength: 2 });
  const container = (type, rules) =>
    fc.tuple(rules, questions).map(([own, inside]) => [type, '', '', own, {}, '', inside]);
  const containers = [container('group', fc.constant({}))];
  const row = ['radio', '', '', { required: true }, {}, '', ['1', '2']];
  containers.push(fc.constant(['group', '', '', {}, { layout: 'matrix' }, '', [row, row]]));
  if (uses('repeater')) containers.push(container('repeater', fc.record({ min: pick(0, 1), max: fc.constant(3) })));
  return fc.array(fc.oneof(question(uses), ...containers), { minLength: 1, maxLength: 3 });
}

/** Gives each tuple a name and a label of its own. */
function withNames(tuples, counter = { count: 0 }) {
  return tuples.map(([type, name, label, rules, attributes, binding, contents]) => {
    const own = name || `f${counter.count++}`;
    const named = (option) => (option.reveal ? { ...option, reveal: withNames(option.reveal, counter) } : option);
    const inside = Array.isArray(contents?.[0]) ? withNames(contents, counter) : contents?.map(named);
    return [type, own, label || own.toUpperCase(), rules, attributes, binding, inside];
  });
}

/** Schemas that use only the features of these plugins. */
export function schemasOf(features = FEATURES) {
  const uses = (name) => features.includes(name);
  const submit = ['submit', 'go', 'Go'];
  const step = (contents, attributes) => ['step', '', '', {}, attributes, '', contents];
  const tuples = uses('steps')
    ? fc
        .tuple(fields(uses), fields(uses))
        .map(([first, second]) => [step([TRIGGER, ...first]), step(second), step([submit], { review: true })])
    : fields(uses).map((list) => [TRIGGER, ...list, submit]);
  return tuples.map((list) => withNames(list));
}

/** Each move picks a control or a button by its position, so a journey fits any schema. */
export const journeys = fc.array(
  fc.record({ control: fc.nat(20), text: pick('', '1', '2', 'x'), button: fc.nat(20) }),
  { minLength: 2, maxLength: 5 },
);

const inView = (form, selector) =>
  [...form.querySelectorAll(selector)].filter((element) => !element.closest('[hidden],[aria-hidden]'));

/** Changes one control of a form as a person would, and gives the button that the move goes on to press. */
export function makeMove(form, { control, text, button }) {
  const controls = inView(form, 'input:not([type=hidden],[type=submit]),select,textarea');
  const target = controls[control % controls.length];
  if (target?.matches('[type=radio],[type=checkbox]')) target.click();
  else if (target) {
    target.value = text;
    target.dispatchEvent(new form.ownerDocument.defaultView.Event('input', { bubbles: true }));
  }
  const buttons = inView(form, 'button,[type=submit]');
  return buttons[button % buttons.length];
}
