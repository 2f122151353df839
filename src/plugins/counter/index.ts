import { type Field, textOf } from '../../model/field.js';
import type { Model } from '../../model/model.js';
import { COUNTER_PHRASES } from '../../model/plugin-phrases.js';
import type { Hooks, Plugin } from '../../plugin.js';
import type { Live } from '../../runtime/live.js';
import { eachElement, h } from '../../tree/element.js';

const PAUSE_MS = 1000;

function isCounted(field: Field | undefined): field is Field {
  return field?.node.type === 'textarea' && field.props.rules.maxlength !== undefined;
}

function attach(model: Model): Hooks {
  const { say } = model.definition;
  /** Until its text changes, a field states its limit, as it does with scripts off. */
  const counting = new WeakSet<Field>();

  function remaining(field: Field): string {
    const left = field.props.rules.maxlength! - textOf(field).length;
    return say(left < 0 ? 'countOver' : 'countLeft', { count: Math.abs(left) });
  }

  /** Speaks the count when typing has paused. Looking, and not only listening, also catches dictation, which fires no event. */
  function watch(live: Live, field: Field): () => void {
    let [seen, spoken] = [field.raw, field.raw];
    const look = (): void => {
      live.read(field);
      if (field.raw === seen && seen !== spoken) {
        spoken = seen;
        live.announce(remaining(field));
      }
      seen = field.raw;
      cancel = live.later(look, PAUSE_MS / 2);
    };
    let cancel = live.later(look, PAUSE_MS / 2);
    return () => cancel();
  }

  return {
    changed(field) {
      if (!model.watcher || !isCounted(field)) return;
      counting.add(field);
      model.touch(field);
    },
    decorate(element, field, view) {
      if (!isCounted(field)) return;
      const id = view.ids.part(field, 'count');
      const text = counting.has(field) ? remaining(field) : say('countLimit', { count: field.props.rules.maxlength });
      eachElement(element, ({ part, attributes }) => {
        if (part === 'control')
          attributes['aria-describedby'] =
            `${(attributes['aria-describedby'] as string | undefined) ?? ''} ${id}`.trim();
      });
      element.children.push(h('p', { class: 'form-count', id, 'data-key': 'count' }, [text], 'hint'));
    },
    mounted(live) {
      let stop: (() => void) | undefined;
      live.listen(live.form, 'focusout', () => stop?.());
      live.listen(live.form, 'focusin', ({ target }) => {
        const field = live.fieldAt(target);
        stop?.();
        stop = isCounted(field) ? watch(live, field) : undefined;
      });
    },
  };
}

/** Shows a character count under a textarea that has a `maxlength`. */
export function counter(): Plugin {
  return {
    name: 'counter',
    messages: COUNTER_PHRASES,
    setup: ({ typeCounts }) => (typeCounts.has('textarea') ? attach : undefined),
  };
}
