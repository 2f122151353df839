import { type Field, takesAnswer } from '../../fields/field.js';
import type { Model } from '../../model/model.js';
import type { Plugin } from '../../plugin.js';
import type { Spelling } from '../../schema/schema-plugin.js';
import type { ServerHooks } from '../../server/server-plugin.js';
import { isData, isText } from '../../tree/data.js';
import { eachElement, type FormElement } from '../../tree/element.js';
import { findIn } from '../../tree/node.js';
import { runRows } from './browser.js';
import { refuseKeys, warnOfKeys } from './refused-keys.js';
import { perform, ROW_ACTIONS, type RowAction } from './rows.js';
import { repeaterType } from './type.js';

interface NextPage {
  /** With scripts off, the path of the control that takes focus after a row button. */
  focusPath?: string;
  /** The messages for the rows whose posted keys were refused. */
  refusals?: ReadonlyMap<Field, string>;
}

/** Later versions of the original Formique give the bounds of a repeater as `minRows` and `maxRows`. */
function rowBound(name: string, rule: string): Spelling {
  const rename = (slot: unknown): unknown => {
    if (!isData(slot)) return slot;
    return Object.fromEntries(Object.entries(slot).map(([key, value]) => [key === name ? rule : key, value]));
  };
  return {
    name,
    summary: `On a repeater: another spelling of the rule \`${rule}\`.`,
    spells: 'attribute',
    rewrite: (tuple) => (tuple[0] === repeaterType.name ? [tuple.map(rename)] : undefined),
  };
}

function rowsOnServer(nextPage: NextPage, model: Model): ServerHooks {
  const isFocusable = (field: Field): boolean => takesAnswer(field) && !field.type.isUnseen;
  const answer = (action: RowAction, path: string): string | undefined => {
    const target = findIn(model.root, (field) => field.path === path && action.suits(field));
    const done = target && perform(model, action, target);
    nextPage.focusPath = done && findIn(done.next, isFocusable)?.path;
    return done?.announcement;
  };
  const entries = Object.entries(ROW_ACTIONS);
  return {
    received(post) {
      nextPage.refusals = refuseKeys(model, post);
    },
    actions: Object.fromEntries(entries.map(([name, action]) => [name, (path) => answer(action, path)])),
  };
}

function focusFirstControl(element: FormElement): void {
  let isFirst = true;
  eachElement(element, ({ part, attributes }) => {
    if (part !== 'control') return;
    attributes.autofocus = isFirst;
    isFirst = false;
  });
}

const REPEATER: Plugin<NextPage> = {
  name: 'repeater',
  types: [repeaterType],
  attributes: [
    { name: 'rowLabel', summary: 'On a repeater: what one row is called.', accepts: ['string'] },
    { name: 'addButtonText', summary: 'On a repeater: the words of its Add button.', accepts: ['string'] },
    { name: 'removeButtonText', summary: 'On a repeater: the words of each Remove button.', accepts: ['string'] },
  ],
  spellings: [rowBound('minRows', 'min'), rowBound('maxRows', 'max')],
  phrases: {
    rowAdded: '{row} added',
    rowRemoved: '{row} removed',
    rowMoved: '{row} moved to position {index}',
    rowFocus: 'Now on {place}',
    rowGone: '{row} is no longer in the saved record. Remove it, and add it again if you still need it',
    rowNowNew: '{row} is no longer in the saved record. Remove it, or keep it and it will be saved as new',
  },
  drawsIntents: true,
  isUsed: ({ types }) => types.get(repeaterType.name) === repeaterType,
  setup: () => () => ({}),
  model: (nextPage, model) => ({
    loaded: (source) => warnOfKeys(model, source),
    objection: (field) => nextPage.refusals?.get(field),
  }),
  state: (nextPage) => ({
    focus: {
      isTransient: true,
      save: () => nextPage.focusPath,
      restore(saved) {
        if (isText(saved)) nextPage.focusPath = saved;
      },
    },
  }),
  markup: (nextPage) => ({
    leavesAlone: () => true,
    decorate(element, field, { isLive }) {
      if (!isLive && field.path === nextPage.focusPath && takesAnswer(field)) focusFirstControl(element);
    },
  }),
  server: rowsOnServer,
  browser: (_, mounted) => runRows(mounted),
};

/** Lists of rows that a person adds, removes and moves. */
export function repeater(): Plugin {
  return { ...REPEATER };
}
