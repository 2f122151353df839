// `import mount from './contact.js?form'` gives the module that `formique build --to module` would.

export interface FormiqueViteOptions {
  /** The settings that `mount` is to be given although a form's file lacks them, and that need a part. */
  readonly with?: readonly ('files' | 'persist' | 'transform' | 'validate')[];
}

/** What the plugin uses of Vite's configuration. */
export interface ViteConfig {
  readonly root: string;
  readonly mode: string;
  readonly resolve: { readonly alias: unknown };
}

/** What it uses of the context of a hook. */
export interface ViteContext {
  resolve(id: string, importer?: string): Promise<{ readonly id: string } | null>;
  addWatchFile(file: string): void;
  warn(message: string): void;
}

/** What it uses of the development server. */
export interface ViteServer {
  readonly environments: Readonly<Record<string, { readonly moduleGraph: ViteModuleGraph }>>;
}

export interface ViteModuleGraph {
  getModuleById(id: string): object | undefined;
  invalidateModule(module: object): void;
}

export interface FormiqueVitePlugin {
  readonly name: string;
  readonly enforce: 'pre';
  configResolved(config: ViteConfig): void;
  configureServer(server: ViteServer): void;
  watchChange(file: string): void;
  resolveId(this: ViteContext, id: string, importer: string | undefined): Promise<string | undefined>;
  load(this: ViteContext, id: string): Promise<string | undefined>;
}

/** Other plugins leave an id with this start alone. The ending keeps the one for JSON from reading it. */
const START = '\0formique:';
const ENDING = '.form.js';

export default function formique(options: FormiqueViteOptions = {}): FormiqueVitePlugin {
  let config: ViteConfig | undefined;
  let server: ViteServer | undefined;
  return {
    name: 'formique',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    configureServer(started) {
      server = started;
    },
    // A module with functions imports its form's file. Vite keeps such an importer's code when the file changes.
    watchChange(file) {
      for (const { moduleGraph } of Object.values(server?.environments ?? {})) {
        const built = moduleGraph.getModuleById(START + file + ENDING);
        if (built) moduleGraph.invalidateModule(built);
      }
    },
    async resolveId(id, importer) {
      const [path = '', query] = id.split('?');
      const resolved = new URLSearchParams(query).has('form') && (await this.resolve(path, importer));
      return resolved ? START + resolved.id.replace(/\?.*/, '') + ENDING : undefined;
    },
    async load(id) {
      if (!id.startsWith(START)) return undefined;
      // The builder takes a while to load, which a project is spared until it imports a form.
      const { loadForm } = await import('./load-form.js');
      return loadForm(id.slice(START.length, -ENDING.length), { context: this, config, options });
    },
  };
}

export { formique };
