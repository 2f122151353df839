// node scripts/build.mjs code types site
import * as targets from './targets.mjs';
import { update } from './update.mjs';

try {
  for (const name of process.argv.slice(2)) {
    if (!(name in targets)) throw new Error(`"${name}" is not one of ${Object.keys(targets).join(', ')}.`);
    await update(targets[name]);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
