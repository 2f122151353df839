import { useEffect, useInsertionEffect, useRef } from 'react';
import { member } from '../../runtime/dom.js';
import type { Visibility } from './visibility.js';

/** Destroys the form when its component goes for good. */
export function useEnding(form: { destroy(): void }, visibility: Visibility): void {
  const hasEffects = useRef(false);
  // StrictMode, Suspense and Activity undo the other effects of a component that stays.
  useInsertionEffect(() => () => queueMicrotask(() => form.destroy()), [form]);
  // Before 19.2, React skips that one for a component that is removed while Suspense hides it.
  useEffect(() => {
    hasEffects.current = true;
    return () => {
      hasEffects.current = false;
      queueMicrotask(() => {
        if (!hasEffects.current && visibility.host && !member(visibility.host, 'isConnected')) form.destroy();
      });
    };
  }, [form, visibility]);
}
