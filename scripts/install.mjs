// Lets `npm start` and `npm test` work on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { withLock } from './lock.mjs';

await withLock('install', () => {
  if (existsSync('node_modules/.package-lock.json')) return;
  console.log('Installing the development dependencies');
  // Without scripts, `prepare` does not build. Each command then builds only what it needs.
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
});
