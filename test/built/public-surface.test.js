// Programs written against a release must keep working. These snapshots may gain lines; a lost or changed one is a break.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';
import { expect, test } from 'vitest';

const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
  ([, target]) => target.import,
);

test.each(entries)('%s has the same exports through import and require', async (path) => {
  const name = `formique${path.slice(1)}`;
  const required = createRequire(import.meta.url)(name);
  expect(Object.keys(await import(name)).filter((key) => !(key in required))).toEqual([]);
});

test('the exports and their types', async () => {
  const files = entries.map(([, target]) => target.import.types);
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const printed = new Set();
  const sections = files.map((file, index) => {
    const exported = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));
    const declarations = exported.flatMap(
      (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations,
    );
    const texts = declarations
      .filter((node) => !printed.has(node) && printed.add(node))
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
    // The bundler numbers the names that clash, in an order that means nothing.
    return [`== ${entries[index][0]}: ${exported.map(({ name }) => name).join(', ')}`, ...texts]
      .join('\n')
      .replace(/\$\d+/g, '');
  });
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('../fixtures/public-surface.txt');
});
