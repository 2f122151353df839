import { defineConfig } from 'vitest/config';

// Tests import the package by its name, so they run on what is shipped.
const project = (name, options) => ({
  test: { name, include: [`test/${name}/**/*.test.js`], server: { deps: { external: [/\/dist\//] } }, ...options },
});

export default defineConfig({
  test: {
    projects: [
      project('unit', {
        include: ['test/!(browser|shared|engines|package)/**/*.test.js'],
        testTimeout: 60_000,
        setupFiles: ['test/support/seed.js'],
      }),
      project('browser', { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 10_000 } } }),
      project('shared', { testTimeout: 300_000, hookTimeout: 120_000, setupFiles: ['test/support/seed.js'] }),
      project('engines', { testTimeout: 180_000, hookTimeout: 300_000, expect: { poll: { timeout: 30_000 } } }),
      project('package', { testTimeout: 600_000, hookTimeout: 600_000 }),
    ],
  },
});
