import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import ts from 'typescript';

export const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/**
 * The fenced code of one page. A block whose first line is `// name.ts` is a file that the page's other blocks may
 * import. Where a name comes again, as in the tutorial, a new stage begins, in which that file has the new text.
 */
function blocksOf(page) {
  let stage = 1;
  const names = new Set();
  return [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code], index) => {
    const name = /^\/\/ ([\w.-]+\.\w+)\n/.exec(code)?.[1] ?? `block-${index}.${language}`;
    if (names.has(name)) {
      stage++;
      names.clear();
    }
    names.add(name);
    return { page, language, code, name, stage };
  });
}

export const BLOCKS = PAGES.flatMap(blocksOf);

export const isScript = ({ language }) => /^[jt]sx?$/.test(language);

/** Where a block is written, among the other files of its stage. */
export const folderOf = ({ page, stage }) => `${page.replace(/\W/g, '-')}/${stage}`;

/** The scripts that a reader has saved by the end of this block's stage, each as it was last given. */
export function filesBeside({ page, stage }) {
  const given = BLOCKS.filter((block) => block.page === page && block.stage <= stage && isScript(block));
  return [...new Map(given.map((block) => [block.name, block])).values()];
}

const runnableName = (name) => name.replace(/\.[jt]sx?$/, '.js');

/** A bare schema is given a form. An import that ends in `?form` leads to the module that a test builds of that file. */
function runnableCode({ language, code, name }) {
  const compilerOptions = { target: 'ES2022', module: 'ESNext', jsx: 'react-jsx', verbatimModuleSyntax: true };
  const script = language === 'js' ? code : ts.transpileModule(code, { compilerOptions, fileName: name }).outputText;
  const isBareSchema = /^const schema/m.test(code) && !code.includes('import ');
  const mounting = isBareSchema ? "import Formique from 'formique'; new Formique({}, schema).mount();" : '';
  const linked = script
    .replace(/(?<=['"]\.\/[\w.-]+)\.[jt]s\?form(?=['"])/g, '.form.js')
    .replace(/(?<=from ['"]\.\/[\w.-]+)\.(tsx?|jsx)(?=['"])/g, '.js');
  return linked + mounting;
}

/**
 * Writes every script as a JavaScript module. It gives a function that finds the path of one, by its block or by its
 * name. A name stands for the last block that has it, on `page` if that is given, in TypeScript or in JavaScript.
 */
export function writeModules(folder) {
  const root = resolve('build/docs', folder);
  const pathIn = (stage, name) => join(root, folderOf(stage), runnableName(name));
  const stages = new Map(BLOCKS.filter(isScript).map((block) => [folderOf(block), block]));
  for (const stage of stages.values()) {
    for (const file of filesBeside(stage)) {
      mkdirSync(dirname(pathIn(stage, file.name)), { recursive: true });
      writeFileSync(pathIn(stage, file.name), runnableCode(file));
    }
  }
  function findBlock(name, page) {
    const named = BLOCKS.filter((block) => runnableName(block.name) === runnableName(name));
    const found = named.filter((block) => !page || basename(block.page) === page);
    const pages = new Set(found.map((block) => block.page));
    if (pages.size !== 1) throw new Error(`${pages.size} pages of the docs have ${name}. Say which one is meant.`);
    return found.at(-1);
  }
  function pathOf(wanted, page) {
    const block = typeof wanted === 'string' ? findBlock(wanted, page) : wanted;
    return pathIn(block, block.name);
  }
  return Object.assign(pathOf, { root });
}
