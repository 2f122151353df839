// Sends a form through a React action, and learns what came of it.
import { useEffect, useState, useTransition } from 'react';
import type { Plugin } from '../../index.js';
import { dataOf, display, isData, isFile, isList, isPromise } from '../../tree/data.js';
import { FormiqueError, reasonOf } from '../../tree/error.js';

/** A server action, or the function that `useActionState` gives for one. */
export type FormAction = (formData: FormData) => unknown;

interface Sending {
  readonly formData: FormData;
  readonly submitter: HTMLElement | null;
}

interface ActionProps {
  readonly action?: FormAction | undefined;
  readonly state?: unknown;
}

/** Next.js redirects by throwing, and its router has to be the one that catches. */
function isNavigation(error: unknown): boolean {
  return display(dataOf(error).digest).startsWith('NEXT_');
}

/**
 * For `useActionState`, which hands whatever an action throws to an error boundary, and so takes the form away.
 * With this, the form stays and says that it could not be sent.
 */
export function guardAction<State, Previous>(
  action: (previous: Previous, formData: FormData) => Promise<State>,
): (previous: Previous | { valid: false }, formData: FormData) => Promise<State | { valid: false }>;
export function guardAction(
  action: (previous: unknown, formData: FormData) => Promise<unknown>,
): (previous: unknown, formData: FormData) => Promise<unknown> {
  // React needs the server action itself, to render a form that works without scripts.
  if (typeof document === 'undefined') return action;
  return async (previous, formData) => {
    try {
      return await action(previous, formData);
    } catch (error) {
      if (isNavigation(error)) throw error;
      console.error(error);
      return { valid: false };
    }
  };
}

/** `parse` never calls a post valid whose button checks nothing, though a save of it has gone through. */
function asReply(result: unknown, { submitter }: Sending): unknown {
  const { valid, errors, state } = dataOf(result);
  if (state && submitter?.hasAttribute('formnovalidate')) return { errors };
  // A form may have a field named `valid`, and the member would then pass for an echo of its answer.
  return valid === false ? { errors, ok: false, success: false, valid } : result;
}

/** Gives a function that runs the action in a transition, and resolves to what `onSubmit` would return. */
export function useAction(latest: { readonly current: ActionProps }): (sending: Sending) => Promise<unknown> {
  const [, startTransition] = useTransition();
  const [ended, setEnded] = useState<{ readonly tell: () => void }>();
  useEffect(() => ended?.tell(), [ended]);

  return (sending) =>
    new Promise((resolve, reject) => {
      const fail = (error: unknown): void => {
        if (!isNavigation(error)) return reject(error instanceof Error ? error : new Error(reasonOf(error)));
        setEnded(() => {
          throw error;
        });
      };
      const tell = (): void => {
        if ('state' in latest.current) return resolve(asReply(latest.current.state, sending));
        const remedy = 'Pass the state of useActionState as the prop state, or give an async function.';
        reject(new FormiqueError('bad-setting', `The action gave no result, so it counts as not sent. ${remedy}`));
      };
      startTransition(() => {
        try {
          const result = latest.current.action?.(sending.formData);
          // React commits this together with the action's state, since they are of one transition.
          if (!isPromise(result)) return setEnded({ tell });
          result.then((given) => resolve(asReply(given, sending)), fail);
        } catch (error) {
          fail(error);
        }
      });
    });
}

/**
 * React writes an action's last state into the page, and a file in it would leave a form that only scripts can send.
 * It does so from the very object that it was given, so this has to change that one.
 */
export function replaceFilesByFacts(values: unknown): void {
  if (!isData(values) && !isList(values)) return;
  for (const [key, value] of Object.entries(values)) {
    if (isFile(value)) Reflect.set(values, key, { name: value.name, size: value.size, type: value.type });
    else replaceFilesByFacts(value);
  }
}

/** Makes the page that answers an accepted post say so, before its scripts have come and after. */
export function acceptedPage(): Plugin {
  let isNews = true;
  return {
    name: 'react-accepted',
    markup: (_, { form }) => ({
      decorate(_element, field, { view, isLive, say }) {
        if (!field.parent && !isLive) view.successMessage = display(form.settings.successMessage) || say('sent');
      },
    }),
    browser: (_, mounted) => ({
      started() {
        if (!isNews) return;
        isNews = false;
        const { settings, say } = mounted.model.form;
        mounted.model.tellEnded('sent');
        mounted.showSuccess(display(settings.successMessage) || say('sent'));
      },
    }),
  };
}
