// Answers under the headings of their groups and rows, as a review step and a page to read both have them.
import type { Field } from '../fields/field.js';
import { namingRow } from '../model/listing.js';
import { sectionName } from '../model/whereabouts.js';
import { type FormElement, h } from '../tree/element.js';
import type { Say } from '../tree/phrases.js';

/** Gives nothing for a field that is not listed. */
type RenderEntry = (field: Field) => FormElement | undefined;

const LAST_LEVEL = 6;

export function renderAnswer({ path }: Field, { name, words }: { name: string; words: string }, say: Say): FormElement {
  return h('div', { 'data-key': path }, [
    h('dt', {}, [name]),
    h('dd', {}, [h('bdi', {}, [words || say('reviewBlank')])]),
  ]);
}

/** What stands directly under the heading of a container: its answers, and the groups and rows with a heading. */
function membersOf({ children = [], locale }: Field): Field[] {
  return children.flatMap((child) => {
    const hasHeading = sectionName(child, locale) && !child.children?.some(namingRow);
    return child.children && !hasHeading ? membersOf(child) : [child];
  });
}

/** Answers that follow each other share a list, and each group or row between them has a block of its own. */
export function renderAnswers(container: Field, level: number, renderEntry: RenderEntry): FormElement[] {
  const blocks: FormElement[] = [];
  let list: FormElement | undefined;
  for (const field of membersOf(container)) {
    if (field.children) {
      const contents = renderAnswers(field, Math.min(level + 1, LAST_LEVEL), renderEntry);
      if (!contents.length) continue;
      const heading = h(`h${level}`, {}, [sectionName(field, field.locale)]);
      blocks.push(h('div', { class: 'form-review-group', 'data-key': field.path }, [heading, ...contents]));
      list = undefined;
      continue;
    }
    const entry = renderEntry(field);
    if (!entry) continue;
    if (!list) {
      list = h('dl', { 'data-key': field.path }, []);
      blocks.push(list);
    }
    list.children.push(entry);
  }
  return blocks;
}
