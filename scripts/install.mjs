// Lets `npm start` and `npm test` work on a fresh clone, and after a pull.
import { execSync } from 'node:child_process';
import { isInstalled } from './installed.mjs';
import { withLock } from './lock.mjs';

// Without scripts, `prepare` does not build. Each command then builds only what it needs.
const install = (freshness) => execSync(`npm ci --include=dev --ignore-scripts ${freshness}`, { stdio: 'inherit' });

await withLock('install', () => {
  if (isInstalled()) return;
  console.log('Installing the development dependencies');
  try {
    // The lock pins every version, so asking the registry about a cached package again only takes time.
    install('--prefer-offline');
  } catch {
    console.log("Installing again, in case npm's cache is older than the lock");
    install('--prefer-online');
  }
});
