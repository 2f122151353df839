// Makes the module that a page loads for its form. An application would run the same command in its own build.
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { update } from '../scripts/update.mjs';

const run = promisify(execFile);

/** Runs `formique build FILE --to module`, unless the form and the library are as they were the last time. */
async function build(name) {
  const file = `examples/forms/${name}.js`;
  const folder = `build/examples/${name}`;
  async function make() {
    const { stdout, stderr } = await run(process.execPath, ['dist/esm/cli.js', 'build', file, '--to', 'module']);
    process.stderr.write(stderr);
    return { 'module.js': stdout };
  }
  // The stamp changes whenever the library is built anew.
  const inputs = [file, 'build/code.stamp'];
  await update({ name: `example-${name}`, title: `the module of ${file}`, inputs, folder, make });
  return readFile(`${folder}/module.js`);
}

const modules = new Map();

/** A build takes some seconds. The server starts at once, and a page that is opened early waits for its module. */
export function builtModule(name) {
  if (!modules.has(name)) {
    const building = build(name);
    modules.set(name, building);
    // The next request tries again, as it must when the library was being rebuilt.
    building.catch(() => modules.delete(name));
  }
  return modules.get(name);
}
