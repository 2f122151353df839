/** Gives the index of the tab that a key leads to, or `undefined` for a key that does not move. */
function indexAfterKey(key, index, count) {
  const targets = { Home: 0, End: count - 1, ArrowLeft: (index + count - 1) % count, ArrowRight: (index + 1) % count };
  return targets[key];
}

/** ARIA tabs over one panel. Gives a function that says which is selected. */
export function createTabs(list, panel, names, onSelect) {
  let selected;
  const tabs = names.map((name, index) => {
    const tab = Object.assign(document.createElement('button'), {
      type: 'button',
      id: `tab-${index}`,
      role: 'tab',
      textContent: name,
    });
    tab.setAttribute('aria-controls', panel.id);
    tab.addEventListener('click', () => choose(index));
    tab.addEventListener('keydown', (event) => {
      const next = indexAfterKey(event.key, index, names.length);
      if (next === undefined) return;
      event.preventDefault();
      tabs[next].focus();
      choose(next);
    });
    return tab;
  });

  function select(index) {
    selected = names[index];
    tabs.forEach((tab, at) =>
      Object.assign(tab, { ariaSelected: String(at === index), tabIndex: at === index ? 0 : -1 }),
    );
    panel.setAttribute('aria-labelledby', tabs[index].id);
  }

  function choose(index) {
    select(index);
    onSelect();
  }

  list.append(...tabs);
  select(0);
  return () => selected;
}
