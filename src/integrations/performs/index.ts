import { Formique, FormiqueError, type Settings } from '../../index.js';
import { type Data, isData, isPromise } from '../../tree/data.js';
import { fromPerforms, includedIds, readDefinition } from '../../formats/performs/convert.js';
import { addressOf, loadIncludes, readSource } from './load.js';

export { fromPerforms, type PerformsOptions } from '../../formats/performs/convert.js';
export type { ConvertOptions } from '../../formats/report.js';

/** The release of Performs whose documented behaviour this follows. */
const VERSION = '0.7.0';

type Target = string | Element | ArrayLike<Element>;

const isForm = (element: unknown): element is HTMLFormElement => isData(element) && element.localName === 'form';

/** The target is a selector, an element, or a list of elements such as a jQuery object. */
function elementsOf(target: Target): Element[] {
  if (typeof target === 'string') return [...document.querySelectorAll(target)];
  if (!target || typeof target !== 'object') return [];
  return 'nodeType' in target ? [target] : Array.from(target);
}

function findForm(target: Target): HTMLFormElement {
  const isSelector = typeof target === 'string';
  if (isSelector && typeof document === 'undefined') {
    throw new FormiqueError(
      'no-container',
      'perform() needs a page. On a server, use new Formique({}, fromPerforms(definition)).toHTML().',
    );
  }
  const forms = elementsOf(target).filter(isForm);
  const [form] = forms;
  if (form && forms.length === 1) return form;
  throw new FormiqueError(
    'no-container',
    `perform() needs exactly one <form>, but ${isSelector ? `"${target}"` : 'its second argument'} matches ${forms.length}.`,
  );
}

/** The documented API of Performs, on top of Formique. */
export class Performs {
  static readonly version = VERSION;
  readonly version = VERSION;
  /** Settles when the last `perform` has rendered, with the Formique instance, or with the reason that it could not. */
  ready: Promise<Formique | undefined> = Promise.resolve(undefined);
  readonly #settings: Settings;

  constructor(settings: Settings = {}) {
    this.#settings = settings;
  }

  /**
   * Fills one `<form>` from a definition: an object, JSON, a URL, a file, a response, a stream or a document.
   * A definition that needs no loading is rendered before this returns. For the others, wait for `ready`.
   */
  perform(...args: [json: unknown, form: string | Element | ArrayLike<Element>]): 0 {
    if (args.length !== 2)
      throw new SyntaxError('perform() takes two arguments: the definition, and the selector of a form.');
    const [given, target] = args;
    const element = findForm(target);
    const page = element.ownerDocument.baseURI;
    const render = (definition: Data, includes?: Data): Formique => {
      const form = new Formique(
        {},
        fromPerforms(definition, { includes, onWarning: this.#settings.onWarning }),
        this.#settings,
      );
      form.mount(element).classList.add('pf-processed');
      return form;
    };
    const complete = (loaded: unknown): Formique | Promise<Formique> => {
      const definition = readDefinition(loaded);
      if (!includedIds(definition).length) return render(definition);
      return loadIncludes(definition, new URL(addressOf(given) ?? page, page)).then((includes) =>
        render(definition, includes),
      );
    };
    const source = readSource(given, page);
    this.ready = Promise.resolve(isPromise(source) ? source.then(complete) : complete(source));
    // The documented use never looks at `ready`, and must still hear of a failure.
    this.ready.catch((error: unknown) => {
      element.classList.add('pf-failed');
      console.error(error);
    });
    return 0;
  }
}
