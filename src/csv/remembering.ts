// A source of options is handed the whole form, and its input is only what it reads of that. So its reads are watched.
import { isData, isList, isPromise, isScalar, sameItems } from '../tree/data.js';

type Source = (...args: unknown[]) => unknown;
type Path = readonly string[];

interface Reply {
  /** What the source returned, which may be a promise. */
  readonly returned: unknown;
  /** What that came to. A promise that failed stays as it is. */
  readonly settled: unknown;
}

/** The calls that have read the same things so far, and found the same. */
interface Branch {
  /** What they read next, and the branch for each thing that was found there. */
  next?: { readonly path: Path; readonly byFinding: Map<unknown, Branch> };
  /** What they gave, having read no more. */
  reply?: Reply;
}

const CONTAINER = Symbol('container');

/** What holds other answers. Anything else, such as a file, is one thing. */
function isContainer(value: unknown): value is object {
  return isList(value) ? !value.every(isScalar) : isData(value) && Object.getPrototypeOf(value) === Object.prototype;
}

function findingOf(value: unknown): unknown {
  if (isContainer(value)) return CONTAINER;
  return isList(value) || typeof value === 'string' ? JSON.stringify(value) : value;
}

function valueAt(args: unknown, path: Path): unknown {
  return path.reduce((outer, key): unknown => Reflect.get(new Object(outer), key), args);
}

function watched<T extends object>(target: T, path: Path, onRead: (path: Path, value: unknown) => void): T {
  return new Proxy(target, {
    get(_, key): unknown {
      const value: unknown = Reflect.get(target, key);
      if (typeof key !== 'string') return value;
      // The context is the same for a whole export. A reply serves many records, so no one of them may call it off.
      if (path.length === 1 && path[0] === '1' && key === 'context') return value;
      if (value instanceof AbortSignal) return new AbortController().signal;
      onRead([...path, key], value);
      const isFixed = Object.isFrozen(target);
      return isContainer(value) && !isFixed ? watched(value, [...path, key], onRead) : value;
    },
  });
}

/** Gives the reply, and the end of a call that is async. */
function callAndNote(source: Source, args: unknown[], root: Branch): { reply: unknown; ended?: Promise<void> } {
  let branch: Branch | undefined = root;

  function onRead(path: Path, value: unknown): void {
    if (!branch) return;
    const next = (branch.next ??= { path, byFinding: new Map<unknown, Branch>() });
    // A source that reads other things for the same input cannot be foreseen.
    branch = sameItems(next.path, path) ? (next.byFinding.get(findingOf(value)) ?? {}) : undefined;
    if (branch) next.byFinding.set(findingOf(value), branch);
  }

  const result = source(...watched(args, [], onRead));
  // A query builder runs again each time that it is awaited, and a promise does not.
  const reply = isPromise(result) ? Promise.resolve(result) : result;

  function end(settled: unknown): void {
    if (branch) branch.reply = { returned: reply, settled };
    branch = undefined;
  }

  if (reply instanceof Promise) return { reply, ended: reply.then(end, () => end(reply)) };
  end(reply);
  return { reply };
}

/**
 * Calls a source once for each distinct input. An input is known only when its call has ended, so calls take turns.
 * A settled reply spares the wait, but an expression may count on a promise.
 */
export function remembering(source: Source, repeats: keyof Reply): Source {
  const root: Branch = {};
  let running: Promise<void> | undefined;

  return function ask(...args): unknown {
    let branch: Branch | undefined = root;
    while (branch?.next) branch = branch.next.byFinding.get(findingOf(valueAt(args, branch.next.path)));
    if (branch?.reply) return branch.reply[repeats];
    if (running) return running.then(() => ask(...args));
    const { reply, ended } = callAndNote(source, args, root);
    running = ended?.then(() => {
      running = undefined;
    });
    return reply;
  };
}
