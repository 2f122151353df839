import { createElement, Fragment, type ReactElement, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import {
  type Change,
  type CustomType,
  type CustomTypeInParts,
  type FileStore,
  type Formique,
  type InferRecord,
  type InferValues,
  jsonType,
  type Params,
  type Plugin,
  type RenderState,
  type Schema,
  type Settings,
  type StoredFile,
} from '../../index.js';
import { own } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import type { Loose } from '../../types/schema.js';
import { acceptedPage, type FormAction, replaceFilesByFacts, useAction } from './action.js';
import { type FieldComponents, Portals, Slots } from './components.js';
import { useEnding } from './ending.js';
import { hostFor } from './host.js';
import { followLatest, signatureOf, signatureOfSettings } from './latest.js';
import { type Definition, LiveForm } from './live-form.js';
import { Visibility } from './visibility.js';

export interface FormiqueFormProps<S extends Schema, FileValue = File, Stored = never> {
  readonly schema: S;
  readonly params?: Params;
  readonly settings?: Settings<InferValues<S, FileValue>, CustomType | CustomTypeInParts, Stored>;
  /** React components as field types, by the type's name. */
  readonly components?: FieldComponents;
  /** A server action, or the function that `useActionState` gives for one. It gets the form's `FormData`. */
  readonly action?: FormAction;
  /** What the first render shows, such as a submission. With `action`, it is the state of `useActionState`. */
  readonly state?: RenderState<InferValues<S, FileValue>, Stored> | null | void;
  readonly onSubmit?: Settings<InferValues<S, FileValue>>['onSubmit'];
  readonly onChange?: (change: Change<InferValues<S, FileValue>>) => void;
  /** Gets the instance when it is mounted. It stays the same through changes of the props. */
  readonly onReady?: (form: Formique<S, FileValue>) => void;
}

/** The overloads hold a caller to its schema's types. Inside, any schema will do. */
type AnyProps = Omit<FormiqueFormProps<Loose, Loose>, 'schema'> & { readonly schema: Schema };

/** What the component adds to the form that the props describe. */
interface Additions {
  readonly send: NonNullable<Settings['onSubmit']>;
  readonly slots: Slots;
  readonly plugins: readonly Plugin[];
}

/** A component's type is a JSON type, with any rules that the settings give to its name. */
function typesOf({ settings, components = {} }: AnyProps): Record<string, CustomType | CustomTypeInParts> {
  const drawn = Object.keys(components).map((name): [string, CustomType] => {
    const declared = own(settings?.types, name);
    return [name, declared && '~overrides' in declared ? declared : { ...jsonType(), rules: declared?.rules }];
  });
  return { ...settings?.types, ...Object.fromEntries(drawn) };
}

function definitionOf(latest: { readonly current: AnyProps }, { send, slots, plugins }: Additions): Definition {
  const { action, components, settings: given = {} } = latest.current;
  const { params, schema, settings } = followLatest(() => {
    const { params = {}, schema, settings = {}, onSubmit = settings.onSubmit } = latest.current;
    // These are known by which objects they are, or keep state of their own, so they are not copied.
    return { params, schema, settings: { ...settings, onSubmit, plugins: [], persist: false, values: undefined } };
  });
  if (action && settings.onSubmit) {
    throw new FormiqueError('bad-setting', 'Both action and onSubmit would send this form. Remove one of them.');
  }
  return {
    schema,
    params,
    settings: {
      ...settings,
      values: given.values,
      persist: given.persist,
      onSubmit: action ? send : settings.onSubmit,
      types: typesOf({ schema, settings, components }),
      plugins: [...(given.plugins ?? []), ...plugins, ...(components ? [slots.plugin] : [])],
    },
  };
}

/** It changes when the props describe another form. */
function signatureOfProps({ schema, params, settings, components, action, onSubmit }: AnyProps): string {
  const rest = signatureOfSettings({ ...settings, values: undefined, onSubmit: !!(onSubmit ?? settings?.onSubmit) });
  return signatureOf(schema, params, settings?.values, rest, components && Object.keys(components), !!action);
}

const subscribeToNothing = (): (() => void) => () => {};

/** A tuple schema as a React component. The server renders its HTML, and the browser adopts that. */
export function FormiqueForm<const S extends Schema>(
  props: FormiqueFormProps<S, StoredFile, InferRecord<S>> & { readonly settings: { readonly files: FileStore } },
): ReactElement;
export function FormiqueForm<const S extends Schema>(props: FormiqueFormProps<S, File, InferRecord<S>>): ReactElement;
export function FormiqueForm(props: AnyProps): ReactElement {
  const latest = useRef(props);
  // It comes before the effect of `useAction`, which reads the state.
  useEffect(() => {
    latest.current = props;
  });
  const sendAction = useAction(latest);
  const signature = signatureOfProps(props);
  const applied = useRef({ signature, state: props.state, isSender: false });
  const isServed = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );

  // The host's props are made once, so that React never touches what is inside it.
  const [{ form, additions, host, visibility }] = useState(() => {
    const { action, state } = props;
    const isAccepted = !!action && !!state && state.valid === true;
    const additions: Additions = {
      send(_, context) {
        applied.current.isSender = true;
        return sendAction(context);
      },
      slots: new Slots(),
      plugins: isAccepted && isServed ? [acceptedPage()] : [],
    };
    const form = new LiveForm(definitionOf(latest, additions));
    const host = hostFor(form.toHTML(isAccepted || !state ? undefined : state), action);
    if (action && state && isServed) replaceFilesByFacts(state.values);
    return { form, additions, host, visibility: new Visibility() };
  });

  useEffect(() => {
    const done = applied.current;
    const isNew = !form.isMounted;
    if (isNew && visibility.host) form.mount(visibility.host, (change) => latest.current.onChange?.(change));
    if (done.signature !== signature) form.update(definitionOf(latest, additions));
    done.signature = signature;
    if (isNew) props.onReady?.(form.instance);
    // React replays a submit that came before the scripts, and resets the form after it.
    if (props.action && props.state && props.state !== done.state && !done.isSender) form.show(props.state);
    done.state = props.state;
  });

  useEnding(form, visibility);

  return createElement(
    Fragment,
    null,
    createElement(host.tag, { ...host.props, ref: visibility.ref, suppressHydrationWarning: true }),
    props.components && createElement(Portals, { slots: additions.slots, components: props.components }),
  );
}
