import type { Field } from '../../fields/field.js';
import { loadDefaults } from '../../model/load.js';
import type { Model } from '../../model/model.js';
import { isBlank } from '../../model/values.js';
import type { Post, ServerHooks } from '../../server/server-plugin.js';
import { toList } from '../../tree/data.js';
import { findIn, walk } from '../../tree/node.js';
import { canBeAnswered, isQuestion, UNSEEN } from './markers.js';

function isUnanswered(field: Field, { byName }: Post): boolean {
  if (field.children) return !field.children.length;
  // A select without options is shown all the same, and posts a blank.
  return field.node.dynamic?.options ? isBlank(field) : !byName.has(field.path);
}

/** The questions that the page did not show, and that the post has no answer to. */
function unseenIn(model: Model, post: Post): Field[] {
  const unseen: Field[] = [];
  if (!post.byName.has(UNSEEN)) return unseen;
  const paths = new Set(toList(post.byName.get(UNSEEN)));
  walk(model.root, (field) => {
    if (paths.has(field.path) && isQuestion(field) && isUnanswered(field, post)) unseen.push(field);
  });
  return unseen;
}

function holdsAnswer(field: Field): boolean {
  return field.type.shape !== 'object' && !field.node.rules.disabled && !isBlank(field);
}

/** A hidden field is not posted. That does not make it blank: when it is shown, it starts from its default. */
function resetHidden(model: Model): void {
  walk(model.root, (field) => {
    if (!field.props.hidden) return true;
    if (!findIn(field, holdsAnswer)) loadDefaults(model, field);
    return false;
  });
}

/** Sends the form back when a post has revealed a question that the person has not seen. */
export function watchForRevealed(model: Model): ServerHooks {
  let unseen: readonly Field[] = [];
  return {
    async received(post) {
      unseen = unseenIn(model, post);
      for (const field of unseen) loadDefaults(model, field);
      await model.pending();
      resetHidden(model);
    },
    holdBack() {
      const isRevealed = unseen.some((field) => canBeAnswered(field) && !model.isConcealed(field));
      return isRevealed ? model.form.say('revealed') : undefined;
    },
  };
}
