// Builds the playground as static files, in `site`.
import { copyFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('site', { recursive: true, force: true });
await build({
  entryPoints: ['playground/main.js'],
  outdir: 'site',
  bundle: true,
  splitting: true,
  format: 'esm',
  minify: true,
  target: 'es2022',
  logLevel: 'warning',
});
copyFileSync('playground/index.html', 'site/index.html');
