import { createGlobals } from '../../expressions/sandbox.js';
import type { Blueprint } from '../../model/blueprint.js';
import { holdsSecret } from '../../model/lost.js';
import type { Model } from '../../model/model.js';
import type { Plugin } from '../../plugin.js';
import { closestTo } from '../../runtime/dom.js';
import { dataOf, listOf } from '../../tree/data.js';
import { compile } from './compile.js';
import { Engine } from './engine.js';
import { drawReactive } from './markup.js';
import { isUntouchedIn } from './markers.js';
import { answerWithoutScripts } from './server.js';
import type { Compiled } from './slot-runner.js';
import { DEPENDS_ON, DYNAMIC_SINGLE_SELECT } from './spellings.js';

function setupWith(programsOf: typeof compile): (form: Blueprint) => (model: Model) => Engine {
  return (form) => {
    const globals = createGlobals(dataOf(form.settings.functions));
    const programs = programsOf(form, globals);
    return (model) => new Engine(model, { globals, programs });
  };
}

const SETUP = setupWith(compile);

const REACTIVE: Plugin<Engine> = {
  name: 'reactive',
  evaluates: true,
  spellings: [DEPENDS_ON, DYNAMIC_SINGLE_SELECT],
  phrases: {
    optionsRetry: 'Try again',
    uncheckedAnswer: '{label} could not be checked. Look over the answers that it depends on',
    readonlyChanged: '{label} is read-only and cannot be changed',
    revealed: 'Your answers have added a question. Check the form and send it again',
    totalsUpdate: 'Update',
    totalsUpdated: 'The form has been updated. It has not been sent yet',
    totalsChanged: 'A total has changed. Check it and send the form again',
  },
  isUsed: ({ dynamicNodes }) => dynamicNodes.length > 0,
  model: (engine, { form }) => ({
    evaluator: engine,
    objection: (field) =>
      engine.changedUnderLock.has(field) ? form.say('readonlyChanged', {}, field.props) : undefined,
    removed: (field) => engine.remove(field),
    loaded(source) {
      engine.options.noteOrigin(source.origin);
      const isUntouched = isUntouchedIn(source);
      for (const field of engine.suggestions()) {
        if (field.isGiven && !isUntouched(field)) engine.followIfEqual(field);
        else engine.follow(field);
      }
    },
  }),
  state: (engine, model) => ({
    /** The suggestions that nobody has changed, which go on following their expressions. */
    following: {
      save: () => engine.suggestions().flatMap((field) => (field.isGiven ? [] : field.path)),
      restore(saved) {
        const paths = new Set(listOf(saved));
        for (const field of engine.suggestions()) if (paths.has(field.path)) engine.follow(field);
      },
    },
    /** A page comes back without its files and passwords, and must still show the questions that those revealed. */
    inView: {
      isTransient: true,
      save() {
        const fields = model.isLive ? [] : model.fields();
        if (!fields.some(holdsSecret) && !engine.keptInView.size) return undefined;
        const conditional = fields.filter(({ node }) => node.dynamic?.when && !node.revealedBy);
        return conditional.flatMap(({ props, path }) => (!props.hidden && path) || []);
      },
      restore(saved) {
        if (!model.isLive) engine.keptInView = new Set(listOf(saved));
      },
    },
    /** The options that took a request, so that `toHTML` needs none. A mounted form loads its own. */
    options: {
      isTransient: true,
      save: () => (model.isLive ? undefined : engine.options.saveFetched()),
      restore: (saved) => engine.options.restoreFetched(saved),
    },
  }),
  markup: (_, model) => drawReactive(model),
  server: answerWithoutScripts,
  browser(engine, mounted) {
    mounted.on('click', (event) => {
      const field = mounted.fieldAt(closestTo(event, '[data-retry]'));
      if (!field) return;
      engine.reloadOptions(field);
      mounted.focus(field);
    });
    // Requests end with the mount. If the form is mounted again, they are made again.
    mounted.lifetime.onEnd(() => engine.options.loading().forEach((field) => engine.reloadOptions(field)));
  },
};

/** Lets fields follow other fields, through `{{ expressions }}` and functions of the values. */
export function reactive(): Plugin {
  return { ...REACTIVE, setup: SETUP };
}

/** For a built module, whose expressions were parsed when it was built. */
export function compiledReactive(programs: Compiled['programs']): Plugin {
  return { ...REACTIVE, setup: setupWith(() => programs) };
}
