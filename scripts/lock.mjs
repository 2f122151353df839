// The install takes this lock too, so it cannot come from a package.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

function tryToTake(path) {
  try {
    writeFileSync(path, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

/** A process that is stopped in the middle of its work leaves its lock behind. */
function isAbandoned(path) {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(readFileSync(path, 'utf8')), 0);
    return false;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

/** Runs `work` once no other process is doing the work of that name. */
export async function withLock(name, work) {
  mkdirSync('build', { recursive: true });
  const path = `build/${name}.lock`;
  let hasSaidSo = false;
  while (!tryToTake(path)) {
    if (isAbandoned(path)) {
      rmSync(path, { force: true });
      continue;
    }
    if (!hasSaidSo) console.log(`Waiting for the process that holds ${path}`);
    hasSaidSo = true;
    await sleep(100);
  }
  try {
    return await work();
  } finally {
    rmSync(path, { force: true });
  }
}
