/** Tells the application of an event. `describe` runs only if somebody listens, since a detail can be costly to make. */
export type Emit = (type: string, describe: () => unknown) => void;

/** The application knows what each of its events brings, and a method's parameter leaves that to it. */
export type Listener = { hear(detail: unknown): void }['hear'];

/** Those who have asked to hear of a form's events. */
export class Listeners {
  readonly #byType = new Map<string, Set<Listener>>();

  /** Returns a function that stops listening. */
  add(type: string, listener: Listener): () => void {
    const listeners = this.#byType.get(type) ?? new Set();
    this.#byType.set(type, listeners.add(listener));
    return () => {
      listeners.delete(listener);
    };
  }

  has(type: string): boolean {
    return !!this.#byType.get(type)?.size;
  }

  readonly emit: Emit = (type, describe) => {
    const listeners = this.#byType.get(type);
    if (!listeners?.size) return;
    const detail = describe();
    for (const listener of [...listeners]) {
      try {
        listener(detail);
      } catch (error) {
        // One listener's fault must not stop the form.
        console.error(error);
      }
    }
  };

  clear(): void {
    this.#byType.clear();
  }
}
