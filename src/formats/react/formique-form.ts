import { createElement, type ReactElement, useEffect, useRef, useState } from 'react';
import {
  type Change,
  Formique,
  type InferValues,
  type Params,
  type RenderState,
  type Schema,
  type Settings,
} from '../../index.js';

export interface FormiqueFormProps<S extends Schema> {
  readonly schema: S;
  readonly params?: Params;
  readonly settings?: Settings<InferValues<S>>;
  /** What the first render shows, such as a submission that a server sends back. */
  readonly state?: RenderState<InferValues<S>>;
  readonly onSubmit?: Settings<InferValues<S>>['onSubmit'];
  readonly onChange?: (change: Change<InferValues<S>>) => void;
  /** Gets the instance each time one is mounted. */
  readonly onReady?: (form: Formique<S>) => void;
}

/** Equal for a schema that is written inline and so is a new array on every render. */
function signatureOf(...parts: unknown[]): string {
  return JSON.stringify(parts, (_, value: unknown) =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value,
  );
}

/** A tuple schema as a React component. The server renders its HTML, and the browser adopts that. */
export function FormiqueForm<const S extends Schema>(props: FormiqueFormProps<S>): ReactElement {
  const latest = useRef(props);
  const container = useRef<HTMLDivElement>(null);
  const mounted = useRef<{ form: Formique<S>; signature: string; record: string; isWanted: boolean }>(undefined);

  function createForm(): Formique<S> {
    const { params, schema, settings } = latest.current;
    const handlerOf = ({ onSubmit, settings }: typeof props): typeof onSubmit => onSubmit ?? settings?.onSubmit;
    const onSubmit: typeof props.onSubmit =
      handlerOf(latest.current) && ((values, context) => handlerOf(latest.current)?.(values, context));
    return new Formique<S>(params, schema, { ...settings, onSubmit });
  }

  // Made once, so that React never touches what is inside the container.
  const [first] = useState(() => {
    const form = createForm();
    return { form, html: { __html: form.toHTML(props.state) } };
  });
  const { values, locale, theme } = props.settings ?? {};
  const record = signatureOf(values);
  const signature = signatureOf(props.schema, props.params, record, locale, theme);

  useEffect(() => {
    latest.current = props;
  });

  useEffect(() => {
    const previous = mounted.current;
    if (previous?.signature !== signature) {
      const typed = previous?.record === record && previous.form.getValues();
      previous?.form.destroy();
      const form = previous ? createForm() : first.form;
      form.mount(container.current);
      if (typed) form.setValues(typed as never);
      form.on('change', (change) => latest.current.onChange?.(change));
      mounted.current = { form, signature, record, isWanted: true };
      latest.current.onReady?.(form);
    }
    const current = mounted.current!;
    current.isWanted = true;
    return () => {
      // StrictMode undoes an effect and does it again at once, which must not cost what was typed.
      current.isWanted = false;
      queueMicrotask(() => {
        if (current.isWanted) return;
        current.form.destroy();
        current.signature = '';
      });
    };
  }, [signature]);

  return createElement('div', { ref: container, dangerouslySetInnerHTML: first.html, suppressHydrationWarning: true });
}
