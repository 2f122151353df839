// A user's project in a temporary folder, with the package and a few others linked into it.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';
import { importCode } from './built-module.js';
import { createPage } from './forms.js';

export function useProject(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'formique-')));
  afterAll(() => rmSync(root, { recursive: true }));

  function save(name, content) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), typeof content === 'string' ? content : JSON.stringify(content));
    return name;
  }
  save('package.json', { type: 'module' });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(resolve('.'), join(root, 'node_modules/formique'));
  for (const name of ['zod', 'vite']) symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name));
  for (const [name, content] of Object.entries(files)) save(name, content);

  const node = (args, input = '') =>
    new Promise((done) => {
      const env = { ...process.env, NODE_ENV: undefined, NO_COLOR: '1' };
      const child = execFile(process.execPath, args, { cwd: root, env, maxBuffer: Infinity }, (_, stdout, stderr) =>
        done({ status: child.exitCode, stdout, stderr }),
      );
      child.stdin.end(input);
    });
  const build = (args, input) => node([resolve('dist/esm/cli.js'), 'build', ...args, '--to', 'module'], input);

  /** Gives the `code` that the command writes, its `stderr`, and the module's `mount`. */
  async function built(args, input) {
    const { status, stdout: code, stderr } = await build(args, input);
    if (status !== 0) throw new Error(stderr);
    return { code, stderr, mount: (await importCode(code)).default };
  }
  return { root, save, node, build, built };
}

/** Mounts a built module in jsdom. */
export function mountBuilt(mount, settings) {
  const window = createPage();
  const container = window.document.querySelector('#formique');
  const form = mount(container, settings);
  const errorsOf = async (values) => {
    form.setValues(values);
    return (await form.validate()).errors;
  };
  return { form, window, container, errorsOf, $: (selector) => container.querySelector(selector) };
}
