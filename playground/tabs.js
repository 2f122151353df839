const STEPS = { ArrowLeft: -1, ArrowRight: 1 };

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
      const next =
        { Home: 0, End: names.length - 1 }[event.key] ?? (index + STEPS[event.key] + names.length) % names.length;
      if (Number.isNaN(next)) return;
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
