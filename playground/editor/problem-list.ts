// Lists the problems under the editor, where a keyboard and a finger can reach them. The marks need a pointer.
import { byId, element } from '../dom.js';
import { lineAt } from '../text/outline.js';
import type { Problem } from '../text/problem.js';
import type { Editor } from './editor.js';

function button(label: string, onClick: () => void): HTMLButtonElement {
  const made = element('button', { type: 'button' }, label);
  made.addEventListener('click', onClick);
  return made;
}

export function showProblems(problems: readonly Problem[], editor: Editor): void {
  const { text } = editor;
  // A place is of no use once the text has changed, and a new list is then on its way.
  const whileUnchanged = (act: () => void) => (): void => {
    if (editor.text === text) act();
  };
  const items = problems.map(({ severity, message, place, fix }) => {
    const item = element('li', { class: severity }, element('span', {}, message));
    if (place)
      item.prepend(
        button(
          `Line ${lineAt(text, place.from)}`,
          whileUnchanged(() => editor.select(place)),
        ),
      );
    if (fix)
      item.append(
        button(
          fix.label,
          whileUnchanged(() => editor.change(fix.change)),
        ),
      );
    return item;
  });
  const list = byId('problems', HTMLElement);
  list.replaceChildren(...items);
  list.hidden = !items.length;
  editor.mark(problems);

  const [first] = problems;
  const line = first?.place ? `Line ${lineAt(text, first.place.from)}: ` : '';
  const count = problems.length > 1 ? `${problems.length} problems. ` : '';
  const spoken = first ? count + line + first.message : '';
  const status = byId('problem-status', HTMLElement);
  if (status.textContent !== spoken) status.textContent = spoken;
}
