import { addDefaultButton, marker, postedIntent } from '../../markup/round-trip.js';
import { checkForm } from '../../model/check.js';
import { orderedErrors, replaceErrors } from '../../model/errors.js';
import { closest, type Field } from '../../model/field.js';
import type { Model, Source } from '../../model/model.js';
import { STEP_PHRASES } from '../../model/plugin-phrases.js';
import type { Hooks, Plugin } from '../../plugin.js';
import { toList } from '../../tree/data.js';
import { walk } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { LiveSteps } from './live.js';
import { askedLast, NEXT_INTENT, renderStep } from './markup.js';
import { isStep, Pager } from './pager.js';

/** Only a page without scripts posts this. Any other post is the last one. */
const STEP_MARKER = `${RESERVED_NAME}.step`;

async function turnOnServer(pager: Pager, source: Source): Promise<boolean> {
  const [action, target] = postedIntent(source) ?? [];
  if (action === 'back') pager.turn(-1);
  else if (action === 'goto') pager.wanted = pager.byKey(target) ?? pager.wanted;
  else if (action && action !== 'next') return false;
  else if (!action && pager.isLast) return false;
  else {
    replaceErrors(pager.model, await checkForm(pager.model, true));
    if (!pager.model.errors.size) pager.turn(1);
  }
  return true;
}

function attach(model: Model): Hooks {
  const pager = new Pager(model);
  let liveSteps: LiveSteps | undefined;
  let late = new Set<Field>();
  const open = (step: Field | undefined): void => {
    pager.wanted = step ?? pager.wanted;
    liveSteps?.update();
  };

  return {
    conceals: (field) => pager.conceals(field),
    posted: (source) => turnOnServer(pager, source),
    loaded(source) {
      pager.isMidway = postedIntent(source)?.[0] === 'next';
      open(pager.byKey(toList(source.flat.get(STEP_MARKER))[0]) ?? (source.isPost ? pager.all.at(-1) : undefined));
    },
    save: ({ slots }) => void (slots.step = pager.current && pager.keyOf(pager.current)),
    restore: ({ slots }) => open(pager.byKey(slots.step)),
    errorsSet: () =>
      open(
        orderedErrors(model)
          .map(([field]) => field.parent && pager.pageOf(field))
          .find(Boolean),
      ),
    reveal: (field) => open(pager.pageOf(field)),
    reset: () => open(pager.all[0]),

    render(field, view) {
      if (!field.parent) late = new Set();
      if (isStep(field)) {
        if (field === pager.current && pager.isLast && !view.isLive) late = new Set(askedLast(pager));
        return renderStep(field, view, pager, field === pager.current ? [...late] : []);
      }
      const step = !view.isLive && pager.isAskedLast(field) && closest(field, isStep);
      return step && step !== pager.shown.at(-1) && !late.has(field) ? null : undefined;
    },

    decorate(element, field, view) {
      if (field.parent) {
        // A step hides what is in it. Other fields hide themselves.
        if (!isStep(field) && (!field.parent.parent || field.type.control === 'button'))
          element.attributes.hidden ||= pager.conceals(field);
      } else if (!view.isLive) {
        element.attributes.novalidate = true;
        addDefaultButton(element, view, pager.isLast ? undefined : NEXT_INTENT);
        if (pager.current) element.children.push(marker(STEP_MARKER, pager.keyOf(pager.current)));
      }
    },

    mounted(live, checker) {
      liveSteps = new LiveSteps(pager, live, checker);
      live.onDestroy(() => (liveSteps = undefined));
    },
    flushed: () => liveSteps?.update(),
    submitting: () => !!liveSteps?.advance(),
  };
}

/** Splits a form into pages. */
export function steps(): Plugin {
  return {
    name: 'steps',
    messages: STEP_PHRASES,
    types: { step: { control: 'group', shape: 'object', rules: ['disabled', 'validate', 'messages'] } },
    setup({ root, typeCounts, warn }) {
      if (!typeCounts.has('step')) return undefined;
      const pages = new Set(root.children?.filter(({ type }) => type === 'step'));
      walk(root, (node) => {
        if (node.type === 'step' && !pages.has(node))
          warn(
            'bad-step',
            node.place,
            `Step "${node.place}" is inside another container, and is shown as a group. Move it to the top level.`,
          );
      });
      return pages.size ? attach : undefined;
    },
  };
}
