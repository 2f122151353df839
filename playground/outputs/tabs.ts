import { element, indexAfterKey } from '../dom.js';

/** ARIA tabs over one panel. The first is selected, and `onSelect` hears of each later choice. */
export function createTabs(
  list: HTMLElement,
  panel: HTMLElement,
  names: readonly string[],
  onSelect: (index: number) => void,
): void {
  const tabs = names.map((name, index) => {
    const tab = element('button', { type: 'button', id: `tab-${index}`, role: 'tab', 'aria-controls': panel.id }, name);
    tab.addEventListener('click', () => choose(index));
    tab.addEventListener('keydown', (event) => {
      const next = indexAfterKey(event.key, ['ArrowLeft', 'ArrowRight'], index, names.length);
      if (next === undefined) return;
      event.preventDefault();
      tabs[next]?.focus();
      choose(next);
    });
    return tab;
  });

  function select(index: number): void {
    for (const [at, tab] of tabs.entries()) {
      tab.setAttribute('aria-selected', String(at === index));
      tab.tabIndex = at === index ? 0 : -1;
    }
    panel.setAttribute('aria-labelledby', `tab-${index}`);
  }

  function choose(index: number): void {
    select(index);
    onSelect(index);
  }

  list.append(...tabs);
  select(0);
}
