// Shows a built module. Nothing here may import the class, or a bundler could not leave it out.
import { createElement, type ReactElement, useEffect, useRef, useState } from 'react';
import type { BuiltForm as Form, Change, InferValues, Mount, RenderState, Schema, Settings } from '../../index.js';
import { type Data, dataOf, isFunction } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import type { Loose } from '../../types/schema.js';
import { type FormAction, useAction } from './action.js';
import { useEnding } from './ending.js';
import { hostFor } from './host.js';
import { followLatest, identityOf, signatureOf, signatureOfSettings, withRemovals } from './latest.js';
import { Visibility } from './visibility.js';

export interface BuiltFormProps<S extends Schema = Loose> {
  /** The default export of a built module. Another one starts afresh. */
  readonly mount: Mount<S>;
  /** These go over the settings of the form's file. */
  readonly settings?: Parameters<Mount<S>>[1];
  /** What the class's `toHTML` gives for the same form. The first render shows it, and the module adopts it. */
  readonly html?: string;
  /** A server action, or the function that `useActionState` gives for one. It gets the form's `FormData`. */
  readonly action?: FormAction;
  /** With `action`, the state of `useActionState`. */
  readonly state?: RenderState<InferValues<S>> | null | void;
  readonly onSubmit?: Settings<InferValues<S>>['onSubmit'];
  readonly onChange?: (change: Change<InferValues<S>>) => void;
  /** Gets the form when it is mounted. It stays the same through changes of the settings. */
  readonly onReady?: (form: Form<S>) => void;
}

/** What the component has done to its form so far. */
interface Applied {
  settings: Data;
  signature: string;
  state?: unknown;
  isSender: boolean;
  isMounted: boolean;
}

const IN_FILE = "Put it in the form's file, or use FormiqueForm.";
const REMEDIES = { schema: IN_FILE, params: IN_FILE, components: 'Use FormiqueForm.' };

function checkProps(props: BuiltFormProps): void {
  const { mount, action, state, onSubmit, settings } = props;
  if (!isFunction(mount) || !isFunction(mount.create)) {
    const remedy = 'Give it the default export of what "formique build --to module" writes, or of a ?form import.';
    throw new FormiqueError('bad-setting', `The prop mount of BuiltForm is not a built module. ${remedy}`);
  }
  for (const [name, remedy] of Object.entries(REMEDIES)) {
    if (dataOf(props)[name]) throw new FormiqueError('left-out', `BuiltForm cannot take the prop ${name}. ${remedy}`);
  }
  if (state && !action) {
    throw new FormiqueError('left-out', 'BuiltForm takes state only with action. Give it toHTML(state) as html.');
  }
  if (action && (onSubmit ?? settings?.onSubmit ?? mount.settings.onSubmit)) {
    throw new FormiqueError('bad-setting', 'Both action and onSubmit would send this form. Remove one of them.');
  }
}

/** It has all the settings, so that the file's own comes back when the props no longer give one. */
function settingsOf(latest: { readonly current: BuiltFormProps }, send: NonNullable<Settings['onSubmit']>): Data {
  const { mount, action, settings: { plugins, persist, values } = {} } = latest.current;
  const followed = followLatest(() => {
    const { settings = {}, onSubmit = action ? send : settings.onSubmit } = latest.current;
    // These are known by which objects they are, or keep state of their own, so they are not copied.
    return { ...settings, onSubmit, plugins: undefined, persist: undefined, values: undefined };
  });
  const functions = { ...dataOf(mount.settings.functions), ...followed.functions };
  const given = Object.entries({ ...followed, plugins, persist, values, functions });
  return { ...mount.settings, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
}

function signatureOfProps({ settings, action, onSubmit }: BuiltFormProps): string {
  const rest = signatureOfSettings({ ...settings, values: undefined, onSubmit: !!(onSubmit ?? settings?.onSubmit) });
  return signatureOf(settings?.values, rest, !!action);
}

function MountedModule(props: BuiltFormProps): ReactElement {
  const latest = useRef(props);
  // It comes before the effect of `useAction`, which reads the state.
  useEffect(() => {
    latest.current = props;
  });
  const sendAction = useAction(latest);
  const signature = signatureOfProps(props);

  // The host's props are made once, so that React never touches what is inside it.
  const [{ form, send, done, host, visibility }] = useState(() => {
    const send: Settings['onSubmit'] = (_, context) => {
      done.isSender = true;
      return sendAction(context);
    };
    const settings = settingsOf(latest, send);
    const done: Applied = { settings, signature, isSender: false, isMounted: false };
    const host = hostFor(props.html ?? '', props.action);
    return { form: props.mount.create(settings), send, done, host, visibility: new Visibility() };
  });

  useEffect(() => {
    const isNew = !done.isMounted;
    if (isNew && visibility.host) {
      form.mount(visibility.host);
      form.on('change', (change) => latest.current.onChange?.(change));
      done.isMounted = true;
    }
    if (done.signature !== signature) {
      const settings = settingsOf(latest, send);
      form.update({ settings: withRemovals(done.settings, settings) });
      done.settings = settings;
      done.signature = signature;
    }
    if (isNew) props.onReady?.(form);
    // This is the reply to a post that came before the scripts, of which the markup knows nothing.
    if (props.state && props.state !== done.state && !done.isSender) {
      const { state, errors, valid } = props.state;
      if (state && !valid) form.setState(state);
      if (errors) form.setErrors(errors);
    }
    done.state = props.state;
  });

  useEnding(form, visibility);
  return createElement(host.tag, { ...host.props, ref: visibility.ref, suppressHydrationWarning: true });
}

/** A built module as a React component. */
export function BuiltForm<S extends Schema = Loose>(props: BuiltFormProps<S>): ReactElement;
export function BuiltForm(props: BuiltFormProps): ReactElement {
  checkProps(props);
  return createElement(MountedModule, { ...props, key: identityOf(props.mount) });
}
