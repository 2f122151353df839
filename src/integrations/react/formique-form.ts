import { createElement, type ReactElement, type RefObject, useEffect, useRef, useState } from 'react';
import {
  type Change,
  type CustomType,
  type CustomTypeInParts,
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
  readonly settings?: Settings<InferValues<S>, CustomType | CustomTypeInParts>;
  /** What the first render shows, such as a submission that a server sends back. */
  readonly state?: RenderState<InferValues<S>>;
  readonly onSubmit?: Settings<InferValues<S>>['onSubmit'];
  readonly onChange?: (change: Change<InferValues<S>>) => void;
  /** Gets the instance each time one is mounted. */
  readonly onReady?: (form: Formique<S>) => void;
}

interface Mounted<S extends Schema> {
  readonly form: Formique<S>;
  /** The signature of `settings.values`. New values replace what was typed. */
  readonly valuesSignature: string;
  /** The signature of the props that the form was made from, or '' once it is destroyed. */
  signature: string;
  /** It is false between the clean-up of the effect and the next run, if there is one. */
  isWanted: boolean;
  /** The answers at the time that the form was destroyed. */
  lastValues?: ReturnType<Formique<S>['getValues']>;
}

function destroy<S extends Schema>(mounted: Mounted<S>): void {
  mounted.lastValues ??= mounted.form.getValues();
  mounted.form.destroy();
  mounted.signature = '';
}

/** StrictMode undoes an effect and does it again at once, which must not cost what was typed. */
function destroyUnlessWantedAgain<S extends Schema>(mounted: Mounted<S>): void {
  mounted.isWanted = false;
  queueMicrotask(() => {
    if (!mounted.isWanted) destroy(mounted);
  });
}

function createForm<S extends Schema>(latest: RefObject<FormiqueFormProps<S>>): Formique<S> {
  const { params, schema, ...callbacks } = followLatest(() => {
    const { params, schema, settings = {}, onSubmit = settings.onSubmit } = latest.current;
    const { validate, handlers, functions, onWarning } = settings;
    return { params, schema, onSubmit, validate, handlers, functions, onWarning };
  });
  return new Formique<S>(params, schema, { ...latest.current.settings, ...callbacks });
}

/** It changes when the props need a new form. */
function signatureOfProps<S extends Schema>(props: FormiqueFormProps<S>): string {
  const { values, locale, messages, theme, marker, validateOn, idPrefix, successMessage, onSubmit } =
    props.settings ?? {};
  const { submitOnPage, fetchOptions, sendTimeout, redirectURL } = props.settings ?? {};
  const sending = [submitOnPage, fetchOptions, sendTimeout, redirectURL];
  const hasOnSubmit = !!(props.onSubmit ?? onSubmit);
  const settings = [values, locale, messages, theme, marker, validateOn, idPrefix, successMessage, sending];
  return signatureOf(props.schema, props.params, settings, hasOnSubmit);
}

/** A tuple schema as a React component. The server renders its HTML, and the browser adopts that. */
export function FormiqueForm<const S extends Schema>(props: FormiqueFormProps<S>): ReactElement {
  const latest = useRef(props);
  const container = useRef<HTMLDivElement>(null);
  const mounted = useRef<Mounted<S>>(undefined);
  // The HTML is made once, so that React never touches what is inside the container.
  const [first] = useState(() => {
    const form = createForm(latest);
    return { form, html: { __html: form.toHTML(props.state) } };
  });
  const valuesSignature = signatureOf(props.settings?.values);
  const signature = signatureOfProps(props);

  function mountInPlaceOf(previous: Mounted<S> | undefined): Mounted<S> {
    if (previous) destroy(previous);
    const form = previous ? createForm(latest) : first.form;
    form.mount(container.current);
    if (previous?.lastValues && previous.valuesSignature === valuesSignature) form.setValues(previous.lastValues);
    form.on('change', (change) => latest.current.onChange?.(change));
    const next = { form, signature, valuesSignature, isWanted: true };
    mounted.current = next;
    latest.current.onReady?.(form);
    return next;
  }

  useEffect(() => {
    latest.current = props;
  });

  useEffect(() => {
    const previous = mounted.current;
    const current = previous?.signature === signature ? previous : mountInPlaceOf(previous);
    current.isWanted = true;
    return () => destroyUnlessWantedAgain(current);
  }, [signature]);

  return createElement('div', { ref: container, dangerouslySetInnerHTML: first.html, suppressHydrationWarning: true });
}
