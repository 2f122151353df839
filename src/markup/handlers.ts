import { type Node, walk } from '../tree/node.js';

/** An inline handler sees the members of its control, form and document before the page's own functions. */
const SHADOWED =
  /^(submit|reset|requestSubmit|(check|report)Validity|remove|click|focus|blur|select|open|close|clear|write|append|prepend|before|after|animate|scroll|matches|closest|contains|normalize|evaluate|action|method|name|title|value|target|step(Up|Down)?|add|item)$/;

/** The function that `"check"` or `"check()"` names. Other code has none. */
export function handlerName(code: string): string | undefined {
  return /^\s*([\w$]+)(\(\))?;?\s*$/.exec(code)?.[1];
}

/** A tree never changes, so its names are gathered once and kept for as long as it lives. */
const controlNames = new WeakMap<Node, ReadonlySet<unknown>>();

function isControlName(name: string, root: Node): boolean {
  if (!controlNames.has(root)) {
    const names = new Set<unknown>();
    walk(root, (node) => names.add(node.name).add(node.attributes.id));
    controlNames.set(root, names);
  }
  return !!controlNames.get(root)?.has(name);
}

/** The code for an `on…` attribute. A bare name becomes a call, and never one of the form's own methods. */
export function inlineCode(code: string, root: Node): string {
  const name = handlerName(code);
  return (name ? `${name}()` : code).replace(/^\s*([\w$]+)(?=\()/, (callee, word: string) =>
    SHADOWED.test(word) || isControlName(word, root) ? `window.${word}` : callee,
  );
}
