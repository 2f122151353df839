// What can be built. A bundler is loaded only when its target is out of date.
const COMMON_INPUTS = ['src', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];
const isDeclaration = (path) => /\.d\.c?ts$/.test(path);

export const code = {
  name: 'code',
  title: 'the library in dist/',
  inputs: [...COMMON_INPUTS, 'formique.css', 'formique-themes.css'],
  folder: 'dist',
  owns: (path) => !isDeclaration(path),
  make: async () => (await import('./bundle-code.mjs')).bundleCode(),
};

export const types = {
  name: 'types',
  title: 'the declarations in dist/',
  inputs: COMMON_INPUTS,
  folder: 'dist',
  owns: isDeclaration,
  make: async () => (await import('./bundle-types.mjs')).bundleTypes(),
};

export const site = {
  name: 'site',
  title: 'the playground in site/',
  inputs: [...COMMON_INPUTS, 'formique.css', 'formique.schema.json', 'playground', 'README.md', 'docs'],
  folder: 'site',
  make: async () => (await import('../playground/build.mjs')).bundlePlayground(),
};
