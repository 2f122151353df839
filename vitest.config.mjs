import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { ENTRIES, specifierOf } from './scripts/entries.mjs';
import { inlineStylesheet } from './scripts/stylesheet.mjs';
import { ByEnvironment } from './test/support/sequencer.js';

const testsIn = (folders) => [`test/${folders}/**/*.test.js`];
const setupFiles = ['test/support/seed.js'];

// Loading jsdom and axe takes longer than most test files, so the files share their workers and load them once.
// A test must therefore put back any global, mock or timer that it changes.
const quick = { pool: 'threads', isolate: false, maxWorkers: availableParallelism(), testTimeout: 60_000, setupFiles };

/** Here the package's name leads to the source, so these tests need no build. */
const logic = {
  plugins: [inlineStylesheet()],
  resolve: {
    alias: Object.entries(ENTRIES).map(([name, source]) => ({
      find: new RegExp(`^${specifierOf(name)}$`),
      replacement: resolve(`src/${source}.ts`),
    })),
  },
  test: {
    name: 'logic',
    include: testsIn('!(built|docs|cli|browser|shared|engines|package|servers|screen-reader)'),
    ...quick,
  },
};

/** React's tests again, with the older version that test/servers installs. */
const react18 = {
  ...logic,
  resolve: {
    alias: [
      ...logic.resolve.alias,
      { find: /^react(-dom)?(?=$|\/)/, replacement: `${resolve('test/servers/react-18/node_modules')}/$&` },
    ],
  },
  test: {
    name: 'react-18',
    testTimeout: 60_000,
    include: ['test/integrations/react*.test.js'],
    env: { REACT_MAJOR: '18' },
  },
};

/** Here the package's name leads to dist/, which Node loads as it would for a user. */
const onBuild = (name, options) => ({
  test: { name, include: testsIn(name), server: { deps: { external: [/\/dist\//] } }, ...options },
});

export default defineConfig({
  test: {
    sequence: { sequencer: ByEnvironment },
    projects: [
      logic,
      react18,
      onBuild('built', { include: testsIn('{built,docs,cli}'), ...quick }),
      onBuild('browser', {
        maxWorkers: 2,
        testTimeout: 120_000,
        hookTimeout: 120_000,
        expect: { poll: { timeout: 10_000 } },
      }),
      onBuild('shared', { testTimeout: 300_000, hookTimeout: 120_000, setupFiles }),
      onBuild('engines', { testTimeout: 180_000, hookTimeout: 300_000, expect: { poll: { timeout: 30_000 } } }),
      onBuild('screen-reader', { testTimeout: 300_000, hookTimeout: 120_000 }),
      // React's server half loads only under its own condition.
      onBuild('servers', { testTimeout: 60_000, execArgv: ['--conditions=react-server'] }),
      onBuild('package', { testTimeout: 600_000, hookTimeout: 600_000 }),
    ],
  },
});
