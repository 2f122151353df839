import { first, member } from './dom.js';

export type Failure = 'failed' | 'failedOffline' | 'failedSlow' | 'failedUnconfirmed' | 'tooLarge';

/** How a send stands, each with the phrase of that name. */
export type Standing = 'checking' | 'totalsChanged' | 'sending' | 'sent' | 'unsent' | Failure;

const CLASS_NAMES: Readonly<Partial<Record<Standing, string>>> = {
  checking: 'form-sending',
  totalsChanged: 'form-notice',
  sending: 'form-sending',
  sent: 'form-sent',
  unsent: 'form-notice',
};

/** The form's live region. It holds how the send stands, for all to see, and the last thing that was only spoken. */
export class Status {
  #shown: HTMLElement | undefined;
  #spoken: HTMLElement | undefined;

  constructor(readonly form: HTMLFormElement) {}

  /** Says something to a screen reader alone. */
  speak(message: string): void {
    this.#spoken?.remove();
    this.#spoken = message ? this.#add(message, 'form-sr-only') : undefined;
  }

  show(standing: Standing, message: string): void {
    this.clear();
    this.#shown = this.#add(message, CLASS_NAMES[standing] ?? 'form-failed');
  }

  /** Enter may have been pressed in a field far from here. */
  bringIntoView(): void {
    // jsdom, in which applications test their forms, does not scroll.
    this.#shown?.scrollIntoView?.({ block: 'nearest' });
  }

  clear(): void {
    this.#region()?.replaceChildren();
    this.#shown = undefined;
  }

  #region(): HTMLElement | null {
    return first(this.form, ':scope [data-key=status]');
  }

  #add(textContent: string, className: string): HTMLElement {
    const line = Object.assign(member(this.form, 'ownerDocument').createElement('p'), { className, textContent });
    this.#region()?.append(line);
    return line;
  }
}
