import { renderNotice } from '../../markup/notice.js';
import type { Blueprint } from '../../model/blueprint.js';
import type { Model } from '../../model/model.js';
import type { Plugin } from '../../plugin.js';
import { closestTo, invoke } from '../../runtime/dom.js';
import { dataOf, isScalar } from '../../tree/data.js';
import { type FormElement, h } from '../../tree/element.js';
import { reasonOf } from '../../tree/error.js';
import type { Say } from '../../tree/phrases.js';
import { Keeper } from './keeper.js';
import { type PersistOptions, Store } from './store.js';

const PHRASES = {
  draftSaved: 'Draft saved',
  draftRestored: 'Your earlier answers have been restored.',
  draftOutdated: 'This record has changed since you last edited it, so your unsaved changes could not be restored.',
  draftDiscard: 'Start again',
};

/** A form without a key has no keeper, since its drafts could not be told from another form's. */
function setup({ plan, settings, warn }: Blueprint): (model: Model) => Keeper | undefined {
  const options: PersistOptions = dataOf(settings.persist);
  const key = options.key || plan.root.attributes.id;
  if (!key || !isScalar(key)) {
    warn('no-draft-key', '', 'No draft is kept, since the form has no key. Set persist.key or params.id.');
    return () => undefined;
  }
  const onTrouble = (error: unknown): void =>
    warn('storage-failed', '', `The draft could not be stored: ${reasonOf(error)}`);
  return (model) => new Keeper(model, (window) => new Store(`formique:${key}`, options, window, onTrouble));
}

function restoredNews(say: Say): FormElement {
  const discard = h('button', { type: 'button', class: 'form-btn' }, [say('draftDiscard')], 'button');
  return h('span', { 'data-key': 'draft' }, [`${say('draftRestored')} `, discard]);
}

const DRAFTS: Plugin<Keeper | undefined> = {
  name: 'drafts',
  phrases: PHRASES,
  settings: [{ name: 'persist', summary: 'Keeps unfinished answers across reloads.', accepts: ['boolean', 'object'] }],
  attributes: [{ name: 'persist', summary: '`false` keeps the field out of drafts.', accepts: ['boolean'] }],
  isUsed: (_, settings) => !!settings.persist,
  setup,
  model: (keeper) => ({
    began: () => keeper?.begin(),
    ended: (ending) => keeper?.end(ending),
    accepted: (earlier) => keeper?.accepted(earlier),
    loaded({ origin }) {
      // Served markup that is about to be adopted may show another record than the last mount did.
      if (origin === 'page' && !keeper?.model.isLive) keeper?.forgetInitial();
    },
  }),
  inherit(keeper, earlier) {
    if (earlier) keeper?.inherit(earlier);
  },
  markup: (keeper) => ({
    leavesAlone: () => true,
    decorate(element, field, { say, view }) {
      // In a live form, the place of the notice comes after that of the error summary.
      if (field.parent || !keeper?.news) return;
      element.children[1] = renderNotice(view, keeper.news === 'draftRestored' ? restoredNews(say) : say(keeper.news));
    },
  }),
  browser(keeper, mounted) {
    if (!keeper) return undefined;
    keeper.noteInitial();
    mounted.on('click', (event) => {
      if (!closestTo(event, '[data-key=draft] button')) return;
      invoke(mounted.form, 'reset');
      mounted.focus(mounted.model.root);
    });
    return {
      started: () => keeper.start(mounted),
      painted: () => keeper.saveSoon(),
      leaving: () => keeper.noteSubmit(),
    };
  },
};

/** Keeps unfinished answers across reloads, for forms with `settings.persist`. */
export function drafts(): Plugin {
  return { ...DRAFTS };
}
