import type { Option } from '../../tree/node.js';

/** Lets "zur" find Zürich. */
export function simplify(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .trim();
}

const simplified = new WeakMap<readonly Option[], string[]>();

/** The options whose label holds the query: first those that are it, then those that start with it. */
export function filterOptions(options: readonly Option[], query: string): readonly Option[] {
  const wanted = simplify(query);
  if (!wanted) return options;
  if (!simplified.has(options))
    simplified.set(
      options,
      options.map(({ label }) => simplify(label)),
    );
  const ranks: Option[][] = [[], [], []];
  simplified.get(options)!.forEach((label, index) => {
    const position = label.indexOf(wanted);
    if (position >= 0) ranks[position ? 2 : label === wanted ? 0 : 1]!.push(options[index]!);
  });
  return ranks.flat();
}
