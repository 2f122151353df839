import { invoke } from './dom.js';

type EventMap = HTMLElementEventMap & WindowEventMap & DocumentEventMap;

/** The event of a type that the DOM knows, or a plain one. */
export type EventOf<Type extends string> = Type extends keyof EventMap ? EventMap[Type] : Event;

/** Owns every listener, timer and request of one mount, and frees them all when that ends. */
export class Lifetime {
  readonly #disposers: (() => void)[] = [];
  readonly #timers = new Set<ReturnType<typeof setTimeout>>();
  #hasEnded = false;

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  listen<Type extends string>(
    target: EventTarget | null,
    type: Type,
    listener: (event: EventOf<Type>) => void,
    phase?: 'capture',
  ): void {
    if (!target) return;
    const captures = phase === 'capture';
    invoke(target, 'addEventListener', type, listener, captures);
    this.onEnd(() => invoke(target, 'removeEventListener', type, listener, captures));
  }

  /** Returns a function that cancels it. */
  later(action: () => void, delay = 0): () => void {
    const cancel = (): void => {
      clearTimeout(timer);
      this.#timers.delete(timer);
    };
    const timer = setTimeout(() => {
      cancel();
      action();
    }, delay);
    this.#timers.add(timer);
    if (this.#hasEnded) cancel();
    return cancel;
  }

  onEnd(dispose: () => void): void {
    this.#disposers.push(dispose);
  }

  end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    for (const dispose of this.#disposers.splice(0)) dispose();
    for (const timer of this.#timers) clearTimeout(timer);
  }
}
