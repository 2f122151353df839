import type { Field } from '../../fields/field.js';
import type { FieldParts } from '../../markup/parts.js';
import { preparedText } from '../../model/prepared.js';
import type { Plugin } from '../../plugin.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import { eachElement, type FormElement, h } from '../../tree/element.js';
import type { Say } from '../../tree/phrases.js';

/** The count is spoken once the text has been the same at two looks in a row. */
const LOOK_EVERY_MS = 500;

const PHRASES = {
  countLimit: { one: 'You can enter {count} character', other: 'You can enter up to {count} characters' },
  countLeft: { one: '{count} character left', other: '{count} characters left' },
  countOver: { one: '{count} character too many', other: '{count} characters too many' },
};

function isCounted({ type, props }: Field): boolean {
  return !!type.isMultiline && props.rules.maxlength !== undefined;
}

function remaining(field: Field, say: Say): string {
  const left = Number(field.props.rules.maxlength) - preparedText(field).length;
  return say(left < 0 ? 'countOver' : 'countLeft', { count: Math.abs(left) });
}

function addCount(element: FormElement, parts: FieldParts, text: string): void {
  const id = parts.id('count');
  eachElement(element, ({ part, attributes }) => {
    if (part !== 'control') return;
    attributes['aria-describedby'] = [attributes['aria-describedby'], id].filter(Boolean).join(' ');
  });
  element.children.push(h('p', { class: 'form-count', id, 'data-key': 'count' }, [text], 'hint'));
}

/** It looks at the control and does not only listen, since dictation fires no event. Returns a function that stops. */
function speakAtPauses(mounted: MountedForm, field: Field): () => void {
  let seen = field.raw;
  let spoken = field.raw;
  const look = (): void => {
    mounted.read(field);
    if (field.raw === seen && seen !== spoken) {
      spoken = seen;
      mounted.announce(remaining(field, mounted.model.form.say));
    }
    seen = field.raw;
    cancel = mounted.lifetime.later(look, LOOK_EVERY_MS);
  };
  let cancel = mounted.lifetime.later(look, LOOK_EVERY_MS);
  return () => cancel();
}

/** It keeps the fields whose text has changed. Until then a field states its limit, as it does with scripts off. */
const COUNTER: Plugin<WeakSet<Field>> = {
  name: 'counter',
  phrases: PHRASES,
  isUsed: ({ types, rules }) =>
    [...types].some(([kind, type]) => type.isMultiline && rules.get(kind)?.some(({ name }) => name === 'maxlength')),
  setup: () => () => new WeakSet(),
  inherit(changedFields, earlier, twins) {
    for (const [old, field] of twins) if (earlier.has(old)) changedFields.add(field);
  },
  model: (changedFields, model) => ({
    changed(field) {
      if (!model.isLive || !isCounted(field)) return;
      changedFields.add(field);
      model.redraw(field);
    },
  }),
  markup: (changedFields, { form: { say } }) => ({
    leavesAlone: (field) => !isCounted(field),
    decorate(element, field, parts) {
      if (!isCounted(field)) return;
      const count = field.props.rules.maxlength;
      addCount(element, parts, changedFields.has(field) ? remaining(field, say) : say('countLimit', { count }));
    },
  }),
  browser(_, mounted) {
    let stop: (() => void) | undefined;
    mounted.on('focusout', () => stop?.());
    mounted.on('focusin', ({ target }) => {
      const field = mounted.fieldAt(target);
      stop?.();
      stop = field && isCounted(field) ? speakAtPauses(mounted, field) : undefined;
    });
  },
};

/** Shows a character count under a textarea that has a `maxlength`. */
export function counter(): Plugin {
  return { ...COUNTER };
}
