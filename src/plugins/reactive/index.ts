import type { View } from '../../markup/view.js';
import type { Field } from '../../model/field.js';
import { loadDefaults } from '../../model/load.js';
import type { Model } from '../../model/model.js';
import { REACTIVE_PHRASES } from '../../model/plugin-phrases.js';
import type { Hooks, Plugin } from '../../plugin.js';
import { type Data, isList } from '../../tree/data.js';
import { type FormElement, h } from '../../tree/element.js';
import type { Option } from '../../tree/node.js';
import { compile } from './compile.js';
import { type Compiled, Engine } from './engine.js';
import { isSuggestion, markersOf, resetHidden, returnForRevealed, unseenIn, untouchedIn } from './round-trips.js';
import { createGlobals } from '../../expressions/sandbox.js';
import { rewriteSpellings } from './spellings.js';

function loadingNote({ props }: Field, view: View): FormElement {
  const { say } = view.model.definition;
  const hasFailed = props.pending === 'failed';
  const retry =
    hasFailed &&
    view.isLive &&
    h(
      'button',
      { type: 'button', class: 'form-btn', 'data-retry': true, 'data-key': 'retry' },
      [say('optionsRetry')],
      'button',
    );
  return h(
    'p',
    { class: 'form-hint', 'data-key': 'loading' },
    [`${say(hasFailed ? 'optionsFailed' : 'optionsLoading', {}, props)} `, retry],
    'hint',
  );
}

function attach(model: Model, compiled: Compiled, checksVary: boolean): Hooks {
  const engine = new Engine(model, compiled);
  let unseen: Field[] = [];
  const suggestions = (): Field[] => [...engine.reader.computations.keys()].filter(isSuggestion);
  const followAgain = (field: Field): void => {
    field.edited = false;
    engine.invalidate(field, 'value');
  };

  return {
    created: (field) => engine.add(field),
    removed: (field) => engine.remove(field),
    changed: (field) => engine.answerChanged(field),
    settle: () => engine.graph.settle(),
    pending: () => engine.options.pending(),
    verdict: (field) => !!engine.attempt(undefined, field, 'rules.validate', false),
    posted(source) {
      resetHidden(model);
      return returnForRevealed(model, source, unseen);
    },

    loaded(source) {
      engine.options.isPost = !!source.isPost;
      unseen = source.isPost ? unseenIn(model, source) : [];
      for (const field of unseen) loadDefaults(model, field);
      const isUntouched = untouchedIn(source);
      for (const field of suggestions()) {
        if (!field.edited || isUntouched(field)) followAgain(field);
        else engine.unconfirmed.add(field);
        engine.invalidate(field, 'value');
      }
    },

    save({ slots }) {
      slots.following = suggestions().flatMap((field) => (field.edited ? [] : field.path));
      // A mounted form loads its own options, and its drafts must not grow by them.
      if (!model.watcher)
        slots.options = [...engine.options.fetched].map(([{ path, props }, isRemote]) => [
          path,
          props.options,
          isRemote,
        ]);
    },

    restore({ slots: { following, options } }) {
      const paths = new Set(isList(following) ? following : []);
      for (const field of suggestions()) if (paths.has(field.path)) followAgain(field);
      if (model.watcher || !isList(options)) return;
      for (const [path, list, isRemote] of options as [string, Option[], boolean][])
        engine.known.set(path, [list, isRemote]);
    },

    // The options that the server rendered stay until the browser has loaded its own.
    render: (field, view) =>
      view.isAdopting && field.props.pending && !field.node.config?.searchable ? null : undefined,

    decorate(element, field, view) {
      if (field.node.dynamic?.options) {
        element.attributes['aria-busy'] = field.props.pending === 'loading' && 'true';
        if (field.props.pending) element.children.push(loadingNote(field, view));
      }
      if (field.parent || view.isLive) return;
      // Without scripts, a browser would enforce rules that the new answers have made void.
      element.attributes.novalidate ||= checksVary;
      element.children = element.children.concat(markersOf(view));
    },

    mounted(live) {
      live.listen(live.form, 'click', ({ target }) => {
        const field = (target as Element).matches?.('[data-retry]') && live.fieldAt(target);
        if (!field) return;
        engine.invalidate(field, 'options');
        live.focus(field);
      });
      live.onDestroy(() => {
        for (const field of engine.options.loading()) {
          engine.options.cancel(field);
          engine.invalidate(field, 'options');
        }
      });
    },
  };
}

/** Lets fields follow other fields, through `{{ expressions }}` and functions of the values. */
export function reactive(): Plugin {
  return {
    name: 'reactive',
    messages: REACTIVE_PHRASES,
    rewrite: rewriteSpellings,
    setup(context) {
      const slots = context.dynamicNodes.flatMap(({ dynamic }) => Object.keys(dynamic!));
      if (!slots.length) return undefined;
      const globals = { ...createGlobals(context.limits.expressionSteps), ...(context.settings.functions as Data) };
      const compiled = { context, globals, programs: compile(context, globals) };
      const checksVary = slots.some((slot) => !/^(label|hint|attributes\.)/.test(slot));
      return (model) => attach(model, compiled, checksVary);
    },
  };
}
