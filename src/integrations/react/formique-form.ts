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
import { followLatest, signatureOf } from './latest.js';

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

interface Mounted<S extends Schema> {
  readonly form: Formique<S>;
  /** The signature of `settings.values`. A new record replaces what was typed. */
  readonly record: string;
  signature: string;
  isWanted: boolean;
  /** The answers at the time that the form was destroyed. */
  typed?: unknown;
}

function release<S extends Schema>(mounted: Mounted<S>): void {
  mounted.typed ??= mounted.form.getValues();
  mounted.form.destroy();
  mounted.signature = '';
}

/** A tuple schema as a React component. The server renders its HTML, and the browser adopts that. */
export function FormiqueForm<const S extends Schema>(props: FormiqueFormProps<S>): ReactElement {
  const latest = useRef(props);
  const container = useRef<HTMLDivElement>(null);
  const mounted = useRef<Mounted<S>>(undefined);

  function createForm(): Formique<S> {
    const { params, schema, ...callbacks } = followLatest(() => {
      const { params, schema, settings = {}, onSubmit = settings.onSubmit } = latest.current;
      const { validate, handlers, functions, onWarning } = settings;
      return { params, schema, onSubmit, validate, handlers, functions, onWarning };
    });
    return new Formique<S>(params, schema, { ...latest.current.settings, ...callbacks });
  }

  // Made once, so that React never touches what is inside the container.
  const [first] = useState(() => {
    const form = createForm();
    return { form, html: { __html: form.toHTML(props.state) } };
  });
  const { values, locale, messages, theme, marker, validateOn, idPrefix, onSubmit } = props.settings ?? {};
  const record = signatureOf(values);
  const signature = signatureOf(
    props.schema,
    props.params,
    record,
    locale,
    messages,
    theme,
    marker,
    validateOn,
    idPrefix,
    !(props.onSubmit ?? onSubmit),
  );

  useEffect(() => {
    latest.current = props;
  });

  useEffect(() => {
    const previous = mounted.current;
    if (previous?.signature !== signature) {
      if (previous) release(previous);
      const form = previous ? createForm() : first.form;
      form.mount(container.current);
      if (previous?.record === record) form.setValues(previous.typed as never);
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
        if (!current.isWanted) release(current);
      });
    };
  }, [signature]);

  return createElement('div', { ref: container, dangerouslySetInnerHTML: first.html, suppressHydrationWarning: true });
}
