import { readFile } from 'node:fs/promises';
import { relative } from 'node:path';
import * as vite from 'vite';
import { buildModule } from '../../builder/index.js';
import { formOf } from '../../cli/exported.js';
import { type Loaded, loadFile } from '../../cli/read-file.js';
import { FormiqueError, reasonOf, type Warning } from '../../tree/error.js';
import type { FormiqueViteOptions, ViteConfig, ViteContext } from './index.js';

interface Host {
  readonly context: ViteContext;
  readonly config: ViteConfig | undefined;
  readonly options: FormiqueViteOptions;
}

/** Vite runs the file, so it may be TypeScript and use the project's aliases. */
async function runModule(file: string, { context, config }: Host): Promise<Loaded> {
  if (!('runnerImport' in vite)) throw new FormiqueError('bad-setting', 'formique/vite needs Vite 6.1. Update Vite.');
  const inline = {
    root: config?.root,
    mode: config?.mode,
    resolve: { alias: config?.resolve.alias as vite.AliasOptions },
  };
  const { module: exports, dependencies } = await vite.runnerImport<object>(file, inline);
  for (const dependency of dependencies) context.addWatchFile(dependency);
  const module = { specifier: file, exports, text: await readFile(file, 'utf8') };
  return { value: formOf(exports), includes: {}, module, locate: () => '' };
}

export async function loadForm(file: string, host: Host): Promise<string> {
  const { context, config, options } = host;
  const name = relative(config?.root ?? '', file);
  context.addWatchFile(file);
  try {
    const loaded = /\.[cm]?[jt]sx?$/i.test(file) ? await runModule(file, host) : await loadFile(file, undefined);
    const onWarning = ({ path, message }: Warning): void => context.warn(`${name}${loaded.locate(path)}: ${message}`);
    return await buildModule(loaded, { with: options.with, onWarning });
  } catch (error) {
    throw new Error(`${name}: ${reasonOf(error)}`, { cause: error });
  }
}
