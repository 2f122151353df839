import { AWAY_EVENT, BACK_EVENT, isShadowRoot } from './container.js';
import { invoke, member } from './dom.js';
import { type EventOf, Lifetime } from './lifetime.js';

interface PageListener {
  readonly target: EventTarget;
  readonly args: readonly unknown[];
}

function parentOf(node: Node): Node | null {
  return member(node, 'parentNode') ?? (isShadowRoot(node) ? node.host : null);
}

/**
 * The lifetime of a form that a host may take out of the page without a word, as Turbo and htmx do. While the form is
 * out, nothing in the page holds on to it. It is not ended, since a host that keeps views alive puts it back.
 */
export class Presence extends Lifetime {
  readonly #pageListeners: PageListener[] = [];

  constructor(readonly document: Document) {
    super();
  }

  override listen<Type extends string>(
    target: EventTarget | null,
    type: Type,
    listener: (event: EventOf<Type>) => void,
    phase?: 'capture',
  ): void {
    super.listen(target, type, listener, phase);
    const window = this.document.defaultView;
    if (target && (target === this.document || target === window || target === window?.navigation)) {
      this.#pageListeners.push({ target, args: [type, listener, phase === 'capture'] });
    }
  }

  /** Calls `onChange` each time that the form leaves the page or comes back. */
  watch(form: HTMLFormElement, onChange: (isInPage: boolean) => void): void {
    const window = this.document.defaultView;
    if (!window) return;
    let isOut = false;
    let isAway = false;
    let returns: ResizeObserver | undefined;
    const check = (): void => {
      // A test runner may have closed the window by now.
      if (!window.document) return;
      const isInPage = !isAway && member(form, 'isConnected');
      removals.disconnect();
      if (isInPage) observeAncestors();
      if (isOut !== isInPage) return;
      isOut = !isInPage;
      const method = isInPage ? 'addEventListener' : 'removeEventListener';
      for (const { target, args } of this.#pageListeners) invoke(target, method, ...args);
      returns?.disconnect();
      // A form that is put back gets a size again.
      returns = !isInPage && window.ResizeObserver ? new window.ResizeObserver(check) : undefined;
      returns?.observe(form);
      onChange(isInPage);
    };
    // Only the lists of children around the form are watched, so nothing that happens inside it costs anything.
    const removals = new window.MutationObserver(check);
    const observeAncestors = (): void => {
      for (let node = parentOf(form); node; node = parentOf(node)) removals.observe(node, { childList: true });
    };
    if (member(form, 'isConnected')) observeAncestors();
    this.listen(form, 'focusin', check);
    for (const type of [AWAY_EVENT, BACK_EVENT]) {
      this.listen(form, type, () => {
        isAway = type === AWAY_EVENT;
        check();
      });
    }
    this.onEnd(() => {
      removals.disconnect();
      returns?.disconnect();
    });
  }
}
