// A page that has a built module must not get the class by way of React's component or Semantq's runtime.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundled(contents) {
  const options = { bundle: true, minify: true, format: 'esm', external: ['react', 'react-dom'], write: false };
  const { outputFiles } = await build({ stdin: { contents, resolveDir: '.' }, ...options });
  return outputFiles[0].text;
}

test.each([
  ["export { BuiltForm, guardAction } from 'formique/react';", 4000],
  ["export * from 'formique/semantq-runtime';", 2500],
])('%s leaves the class out', async (contents, ceiling) => {
  const code = await bundled(contents);
  expect(code).not.toContain('renderFormHTML');
  expect(gzipSync(code).length).toBeLessThan(ceiling);
});

test('FormiqueForm brings the class', async () => {
  expect(await bundled("export { FormiqueForm } from 'formique/react';")).toContain('renderFormHTML');
});
