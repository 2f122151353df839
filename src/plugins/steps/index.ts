import type { Field } from '../../fields/field.js';
import { LIVE_STEP_MARKER } from '../../markup/round-trip.js';
import { fieldsByPath } from '../../model/errors.js';
import type { Plugin } from '../../plugin.js';
import { isText, toList } from '../../tree/data.js';
import { FORWARD } from '../../tree/intent.js';
import { keepActionsCurrent } from './actions.js';
import { LiveSteps } from './browser.js';
import { readDetour, saveDetour } from './detour.js';
import { DETOUR_MARKER, drawSteps, STEP_MARKER } from './markup.js';
import { Pager } from './pager.js';
import { stepType } from './type.js';

function fieldAt({ model }: Pager, path: unknown): Field | undefined {
  return isText(path) ? fieldsByPath(model).get(path) : undefined;
}

const STEPS: Plugin<Pager> = {
  name: 'steps',
  // Its row of buttons takes in the one that updates the totals.
  after: ['reactive'],
  types: [stepType],
  attributes: [{ name: 'review', summary: 'On a step: it lists the earlier answers.', accepts: ['boolean'] }],
  settings: [{ name: 'history', summary: "The browser's Back and Forward turn steps.", accepts: ['boolean'] }],
  phrases: {
    pageProgress: 'Step {index} of {count}',
    pageBack: 'Back',
    pageNext: 'Continue',
    pageSubmit: 'Submit',
    reviewChange: 'Change',
  },
  drawsIntents: true,
  isUsed: ({ root, types }) => !!root.children?.some(({ kind }) => types.get(kind) === stepType),
  setup: () => (model) => new Pager(model),
  model: (pager) => ({
    paging: pager,
    loaded({ byName, origin }) {
      const marked = pager.byKey(toList(byName.get(STEP_MARKER))[0]);
      // Only a page without scripts posts the marker. Any other post is the last one.
      pager.show(marked ?? (origin === 'post' ? pager.all.at(-1) : undefined));
      if (origin === 'values') return;
      const read = (part: string): unknown => byName.get(`${DETOUR_MARKER}.${part}`);
      pager.detour = readDetour(pager, { review: read('review'), visited: read('visited'), passed: read('passed') });
    },
  }),
  state: (pager) => ({
    step: {
      save: () => pager.current && pager.keyOf(pager.current),
      restore(key) {
        pager.detour = undefined;
        pager.show(pager.byKey(key));
      },
      reset: () => pager.reset(),
    },
    '_formique.detour': {
      save: () => saveDetour(pager),
      restore(saved) {
        pager.detour = readDetour(pager, saved);
      },
    },
    '_formique.toChange': {
      isTransient: true,
      save: () => (pager.model.isLive ? undefined : pager.toChange?.path),
      restore(path) {
        pager.toChange = fieldAt(pager, path);
      },
    },
  }),
  markup: drawSteps,
  server: (pager) => ({
    received({ intent }) {
      if (intent?.action === FORWARD) pager.expectNoSecrets();
    },
    paused({ byName }) {
      // Values that name no step, such as JSON, are taken up again from the start.
      const key = toList(byName.get(LIVE_STEP_MARKER) ?? byName.get(STEP_MARKER))[0];
      pager.show(pager.byKey(key) ?? pager.all[0]);
    },
    actions: {
      back: () => pager.back(),
      // The target is `@` and the path of a question, or the key of a step.
      goto(target) {
        pager.toChange = target.startsWith('@') ? fieldAt(pager, target.slice(1)) : undefined;
        pager.change(pager.toChange ? pager.pageOf(pager.toChange) : pager.byKey(target));
      },
    },
  }),
  browser(pager, mounted) {
    keepActionsCurrent(pager, mounted);
    return new LiveSteps(pager, mounted);
  },
};

/** Splits a form into pages. */
export function steps(): Plugin {
  return { ...STEPS };
}
