import {
  type ComponentType,
  createElement,
  Fragment,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useMemo,
  useRef,
} from 'react';
import { computedProps, type Editor, expandRoot, type ObjectEditor, singular } from '../../formats/json-form/model.js';
import { type Data, isData, isFunction, listOf, own } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { labelFromName } from '../../tree/labels.js';
import type { Loose } from '../../types/schema.js';

export interface EditorProps {
  readonly value: Loose;
  /** Takes the next value, or a function of the current one. */
  readonly onChange: (next: unknown) => void;
  readonly label: string;
  /** Appends an item. It is null except on lists. */
  readonly add: (() => void) | null;
  readonly choices?: readonly unknown[];
  /** An element for each item or field. */
  readonly children?: ReactNode;
  readonly [prop: string]: Loose;
}

/** Editors by name or symbol. `$array` and `$object` replace the default ones. `defaultValue` starts a new item. */
export type EditorTypes = Readonly<
  Record<string | symbol, (ComponentType<Loose> & { defaultValue?: unknown }) | null | undefined>
>;

export interface JsonFormProps {
  readonly schema: Readonly<Data>;
  readonly value?: unknown;
  readonly onChange: (value: Loose) => void;
  readonly computedPropsRest?: readonly unknown[];
}

type Update = (change: (current: unknown) => unknown) => void;

const asObject = (value: unknown): Data => (isData(value) && !(value instanceof Date) ? value : {});

export function DefaultArrayEditor({ children, add }: EditorProps): ReactElement {
  // Inside a <form>, a button without a type would submit it.
  const onClick = (event?: MouseEvent): void => {
    event?.preventDefault();
    add?.();
  };
  return createElement('div', null, children, createElement('button', { onClick }, 'Add item'));
}

function DefaultObjectEditor({ children }: EditorProps): ReactElement {
  return createElement('div', null, children);
}

function missingEditor(message: string): never {
  throw new FormiqueError('bad-schema', message);
}

function componentOf(editor: Editor, types: EditorTypes): NonNullable<EditorTypes[string]> {
  if (editor.kind === 'object') return types.$object ?? DefaultObjectEditor;
  if (editor.kind === 'leaf') return own(types, editor.name) || missingEditor(`Missing editor: ${editor.name}`);
  if (!editor.symbol) return types.$array ?? DefaultArrayEditor;
  return types[editor.symbol] || missingEditor(`Missing custom array editor for ${editor.symbol.toString()}`);
}

function defaultOf(editor: Editor, types: EditorTypes): unknown {
  if (editor.kind === 'list') return [];
  if (editor.kind === 'leaf') return componentOf(editor, types).defaultValue;
  return Object.fromEntries(editor.members.map((member) => [member.key, defaultOf(member.editor, types)]));
}

/** What stays the same for every editor in one render. */
interface RenderContext {
  readonly types: EditorTypes;
  /** The value of the whole form. */
  readonly root: Data;
  readonly computedPropsRest: readonly unknown[];
}

/** A value within the form's value, and the way to change it. */
interface Entry {
  readonly key: string | number;
  readonly label: string;
  readonly value: unknown;
  readonly update: Update;
}

function renderMembers(
  { members }: ObjectEditor,
  object: Data,
  update: Update,
  context: RenderContext,
): ReactElement[] {
  return members.map(({ key, editor }) => {
    const updateMember: Update = (change) =>
      update((current) => ({ ...asObject(current), [key]: change(own(asObject(current), key)) }));
    return renderEditor(
      editor,
      { key, label: labelFromName(key), value: own(object, key), update: updateMember },
      context,
    );
  });
}

function renderItems(item: Editor, { label, value, update }: Entry, context: RenderContext): ReactElement[] {
  return listOf(value).map((itemValue, index) => {
    const updateItem: Update = (change) =>
      update((current) => listOf(current).map((old, at) => (at === index ? change(old) : old)));
    const entry = { key: index, label: `${singular(label)} ${index + 1}`, value: itemValue, update: updateItem };
    return renderEditor(item, entry, context);
  });
}

/** The components are the user's own and are not wrapped, so their identity, and with it focus, is stable. */
function renderEditor(editor: Editor, entry: Entry, context: RenderContext): ReactElement {
  const { key, label, value, update } = entry;
  const { types, root, computedPropsRest } = context;
  const onChange = (next: unknown): void => update(isFunction(next) ? next : () => next);
  const choices = editor.kind === 'leaf' ? editor.choices : undefined;
  const props: Data = { value, onChange, label, add: null, choices };
  if (editor.kind === 'object') {
    props.value = asObject(value);
    props.children = renderMembers(editor, asObject(value), update, context);
  } else if (editor.kind === 'list') {
    props.value = listOf(value);
    props.add = () => update((current) => [...listOf(current), defaultOf(editor.item, types)]);
    props.children = renderItems(editor.item, entry, context);
  }
  const constants = { ...editor.props };
  delete constants.computedProps;
  const component = componentOf(editor, types);
  return createElement(component, { ...props, ...constants, ...computedProps(editor, root, computedPropsRest), key });
}

/** Makes a controlled component that edits nested data with the editors given. */
export function JsonForm(options: { readonly types: EditorTypes }): (props: JsonFormProps) => ReactElement {
  // A caller in JavaScript may pass nothing.
  const types = options?.types;
  if (!types) throw new FormiqueError('bad-schema', '"types" is a required option');
  return function Form({ schema, value, onChange, computedPropsRest = [] }) {
    if (typeof onChange !== 'function')
      throw new FormiqueError('bad-schema', 'The form needs an onChange function. Pass it as a prop.');
    const root = useMemo(() => expandRoot(schema), [schema]);
    const current = asObject(value);
    // Two edits in one event must build on each other. Later, only what the parent passes counts.
    const unrendered = useRef<unknown>(undefined);
    const update: Update = (change) => {
      const next = change(unrendered.current ?? current);
      unrendered.current = next;
      onChange(next);
      queueMicrotask(() => {
        unrendered.current = undefined;
      });
    };
    unrendered.current = undefined;
    return createElement(
      Fragment,
      null,
      renderMembers(root, current, update, { types, root: current, computedPropsRest }),
    );
  };
}
