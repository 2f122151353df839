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
import { type Data, isData, listOf, own } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import type { Loose } from '../../types/schema.js';
import { computedProps, type Editor, expandRoot, labelOf, singular } from '../../formats/json-form/model.js';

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

function componentOf(editor: Editor, types: EditorTypes): NonNullable<EditorTypes[string]> {
  if (editor.kind === 'object') return types.$object ?? DefaultObjectEditor;
  if (editor.kind === 'list' && !editor.symbol) return types.$array ?? DefaultArrayEditor;
  const component = editor.kind === 'list' ? types[editor.symbol!] : own(types, editor.name);
  if (component) return component;
  throw new FormiqueError(
    'bad-schema',
    editor.kind === 'list'
      ? `Missing custom array editor for ${editor.symbol!.toString()}`
      : `Missing editor: ${editor.name}`,
  );
}

function defaultOf(editor: Editor, types: EditorTypes): unknown {
  if (editor.kind === 'list') return [];
  if (editor.kind === 'leaf') return componentOf(editor, types).defaultValue;
  return Object.fromEntries(editor.members.map(([key, member]) => [key, defaultOf(member, types)]));
}

/** Draws the editors of one value. The components are the user's own, so their identity, and with it focus, is stable. */
function createDrawer(
  types: EditorTypes,
  root: Data,
  rest: readonly unknown[],
): (editor: Editor & { kind: 'object' }, value: Data, update: Update) => ReactElement[] {
  function drawMembers({ members }: Editor & { kind: 'object' }, value: Data, update: Update): ReactElement[] {
    return members.map(([key, member]) =>
      draw(member, key, labelOf(key), own(value, key), (change) =>
        update((current) => ({ ...asObject(current), [key]: change(own(asObject(current), key)) })),
      ),
    );
  }

  function draw(editor: Editor, key: string | number, label: string, given: unknown, update: Update): ReactElement {
    const onChange = (next: unknown): void =>
      update(typeof next === 'function' ? (next as (current: unknown) => unknown) : () => next);
    const props: Data = {
      value: given,
      onChange,
      label,
      add: null,
      choices: editor.kind === 'leaf' ? editor.choices : undefined,
    };
    if (editor.kind === 'object') {
      props.value = asObject(given);
      props.children = drawMembers(editor, asObject(given), update);
    } else if (editor.kind === 'list') {
      props.value = listOf(given);
      props.add = () => update((current) => [...listOf(current), defaultOf(editor.item, types)]);
      props.children = listOf(given).map((item, index) =>
        draw(editor.item, index, `${singular(label)} ${index + 1}`, item, (change) =>
          update((current) => listOf(current).map((old, at) => (at === index ? change(old) : old))),
        ),
      );
    }
    const constants = { ...editor.props };
    delete constants.computedProps;
    return createElement(componentOf(editor, types), {
      ...props,
      ...constants,
      ...computedProps(editor, root, rest),
      key,
    });
  }

  return drawMembers;
}

/** Makes a controlled component that edits nested data with the editors given. */
export function JsonForm(options: { readonly types: EditorTypes }): (props: JsonFormProps) => ReactElement {
  const types = (options as typeof options | undefined)?.types;
  if (!types) throw new FormiqueError('bad-schema', '"types" is a required option');
  return function Form({ schema, value, onChange, computedPropsRest = [] }) {
    if (typeof onChange !== 'function')
      throw new FormiqueError('bad-schema', 'The form needs an onChange function. Pass it as a prop.');
    const root = useMemo(() => expandRoot(schema), [schema]);
    const current = asObject(value);
    // Two edits in one event must build on each other. Later, only what the parent passes counts.
    const unrendered = useRef<unknown>(undefined);
    const update: Update = (change) => {
      onChange((unrendered.current = change(unrendered.current ?? current)));
      queueMicrotask(() => (unrendered.current = undefined));
    };
    unrendered.current = undefined;
    return createElement(Fragment, null, createDrawer(types, current, computedPropsRest)(root, current, update));
  };
}
