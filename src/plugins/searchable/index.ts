import type { Attribute } from '../../fields/attribute.js';
import type { Plugin } from '../../plugin.js';
import { eachElement } from '../../tree/element.js';
import { isMultiple } from './answers.js';
import { LiveComboboxes } from './browser.js';
import { AT_REST, closeAll, Comboboxes, NO_POPUP } from './combobox.js';
import { renderCombobox, renderValueBoxes } from './markup.js';
import { chooseByName } from './server.js';

const SEARCHABLE_ATTRIBUTE: Attribute = {
  name: 'searchable',
  summary: 'On a select: a person types to find an option.',
  accepts: ['boolean'],
  isEssential: true,
  afterReading(node, { type, warn }) {
    if (!node.config?.searchable) return;
    const message = `Field "${node.place}" cannot be searchable. Make it a singleSelect or a multipleSelect.`;
    if (type.isDropdown) node.searches = true;
    else warn('bad-attribute', node.place, message);
  },
};

const SEARCHABLE: Plugin<Comboboxes> = {
  name: 'searchable',
  attributes: [SEARCHABLE_ATTRIBUTE],
  phrases: {
    searchResults: { one: '{count} result', other: '{count} results' },
    searchNone: 'No results',
    searchMore: 'The first {shown} of {count} results. Keep typing to narrow the list',
    searchRemove: 'Remove {option}',
  },
  isUsed: ({ configuredNodes }) => configuredNodes.some((node) => node.searches),
  setup: () => () => new Comboboxes(),
  inherit(boxes, earlier, twins) {
    // One that nobody has used is among them, since its text may be in another language now.
    for (const [old, field] of twins) {
      if (field.node.searches) boxes.inherited.set(field, earlier.get(old)?.unfinished ?? AT_REST);
    }
  },
  model: (boxes, model) => ({
    changed(field) {
      if (!field.node.searches) return;
      model.redraw(field);
      // An answer that is given replaces the typed text, where the two share the text box.
      if (field.isGiven && !isMultiple(field)) boxes.get(field)?.dropQuery();
    },
    removed(field) {
      boxes.get(field)?.dropQuery();
      boxes.delete(field);
    },
    pending: () => [...boxes.values()].find((box) => !!box.pending)?.pending,
    ended(ending) {
      if (ending === 'reset' || ending === 'replaced') closeAll(boxes);
    },
  }),
  markup: (boxes) => ({
    leavesAlone: ({ node }) => !node.searches,
    render(field, parts) {
      if (!field.node.searches) return undefined;
      if (parts.isLive) return renderCombobox(field, parts, boxes.get(field)?.popup ?? NO_POPUP);
      return field.props.search ? renderValueBoxes(field, parts) : undefined;
    },
    decorate(element, field, { isLive }) {
      if (isLive || !field.node.searches) return;
      // The key lets a patch remove the plain select when the form is adopted.
      eachElement(element, ({ tag, attributes }) => {
        if (tag === 'select') attributes['data-key'] = 'static';
      });
    },
  }),
  server: (_, model) => ({
    // Typed values come from a program, which knows the value.
    received: ({ nested }) => (nested ? undefined : chooseByName(model)),
  }),
  browser: (boxes, mounted) => new LiveComboboxes(boxes, mounted),
};

/** Turns a select with `searchable` into a combobox. */
export function searchable(): Plugin {
  return { ...SEARCHABLE };
}
