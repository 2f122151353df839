import { type Field, isInReadonly, isNamedIn, takesAnswer } from '../../fields/field.js';
import type { Model } from '../../model/model.js';
import { isBlank } from '../../model/values.js';
import type { Post, ServerHooks } from '../../server/server-plugin.js';
import { toList } from '../../tree/data.js';
import { findIn, walk } from '../../tree/node.js';
import type { Engine } from './engine.js';
import { InitialAnswers } from './initial-answers.js';
import { keepLockedAnswers } from './locked-answers.js';
import { canBeAnswered, isQuestion, UNSEEN } from './markers.js';
import { watchTotals } from './totals.js';

function isUnanswered(field: Field, { byName }: Post): boolean {
  if (field.children) return !findIn(field, (inner) => takesAnswer(inner) && isNamedIn(inner, byName));
  // A select without options is shown all the same, and posts a blank.
  return field.node.dynamic?.options ? isBlank(field) : !isNamedIn(field, byName);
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

/** A hidden field is not posted. That does not make it blank: when it is shown, it starts as it first did. */
function resetHidden(model: Model, initial: InitialAnswers): void {
  walk(model.root, (field) => {
    if (!field.props.hidden) return true;
    if (!findIn(field, holdsAnswer)) initial.restore(field);
    return false;
  });
}

/** Sends the form back when a post has revealed a question, or changed a total, that the person has not seen. */
export function answerWithoutScripts(engine: Engine): ServerHooks {
  const { model } = engine;
  const initial = new InitialAnswers(model);
  let unseen: readonly Field[] = [];
  let hasNewTotal = (): boolean => false;
  return {
    actions: { update: () => model.form.say('totalsUpdated') },
    accepting: () => (hasNewTotal() ? model.form.say('totalsChanged') : undefined),
    async received(post) {
      hasNewTotal = watchTotals(model, post);
      unseen = unseenIn(model, post);
      for (const field of unseen) initial.restore(field);
      await model.pending();
      resetHidden(model, initial);
      engine.changedUnderLock = new Set(await keepLockedAnswers(model, post));
      // A round trip checks nothing.
      for (const field of engine.changedUnderLock) model.setError(field, model.objectionTo(field));
      model.paging?.open([...engine.changedUnderLock]);
    },
    holdBack() {
      const isRevealed = unseen.some(
        (field) => canBeAnswered(field) && !isInReadonly(field) && !model.isConcealed(field),
      );
      return isRevealed ? model.form.say('revealed') : undefined;
    },
  };
}
