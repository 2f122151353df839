export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page lacks #${id}.`);
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (string | Node)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Descriptions have their code between backticks. */
export function withCode(text: string): (string | Node)[] {
  return text.split('`').map((part, index) => (index % 2 ? element('code', {}, part) : part));
}

/** The index of the tab or the menu item that a key leads to, or `undefined` for a key that does not move. */
export function indexAfterKey(
  key: string,
  [back, forth]: readonly [string, string],
  index: number,
  count: number,
): number | undefined {
  const targets = { Home: 0, End: count - 1, [back]: (index + count - 1) % count, [forth]: (index + 1) % count };
  return targets[key];
}

/** Gives whether it worked. A page that is not served securely has no clipboard. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
