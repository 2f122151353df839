import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The fenced code of the docs. A block whose first line is `// name.js` is a file that others may import. */
export const BLOCKS = PAGES.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code], index) => ({
    page,
    language,
    code,
    name: /^\/\/ ([\w-]+\.\w+)\n/.exec(code)?.[1] ?? `${page.replace(/\W/g, '-')}-${index}.${language}`,
  })),
);

/** Writes the JavaScript blocks as modules, and gives the path of each by its name. A bare schema is given a form. */
export function writeModules(folder) {
  mkdirSync(`build/docs/${folder}`, { recursive: true });
  const pathOf = (name) => resolve(`build/docs/${folder}`, name);
  for (const { language, code, name } of BLOCKS) {
    const isBareSchema = /^const schema/m.test(code) && !code.includes('import ');
    const rest = isBareSchema ? "import Formique from 'formique'; new Formique({}, schema).mount();" : '';
    if (language === 'js') writeFileSync(pathOf(name), code + rest);
  }
  return pathOf;
}
