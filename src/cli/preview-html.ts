// The page that `formique preview` serves. Its script is preview-page.ts.
import { readFileSync } from 'node:fs';
import { ownManifest } from '../builder/source-files.js';
import { escapeHtml } from '../emit/escape.js';
import { dataOf, isText } from '../tree/data.js';
import type { Reading } from './preview-reader.js';

const STYLE = `
:root { color-scheme: light dark; color: CanvasText; background: Canvas; font: 100%/1.5 system-ui, sans-serif }
body { max-width: 40rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; overflow-wrap: anywhere }
main > header { margin-bottom: 1.5rem; padding-bottom: 1rem; border-bottom: 1px solid #8886 }
main > header > * { margin: 0 }
main > header > h1 { font-size: 1.5rem }
main > section { margin: 1.5rem 0; padding: 1rem; border-radius: 0.5rem; background: #8882 }
main > section > h2 { margin: 0 0 0.5rem; font-size: 1rem }
main > section:has(> :empty) { display: none }
main > section:has(> #problems) { border-left: 0.25rem solid #d9730d }
#problems { margin: 0; padding-left: 1.25rem }
#values { margin: 0; font: 0.875rem/1.5 ui-monospace, monospace; white-space: pre-wrap }`;

/** Every entry point that the package exports as an ES module. */
function importMap(): string {
  const { exports } = dataOf(JSON.parse(readFileSync(ownManifest(), 'utf8')));
  const entries = Object.entries(dataOf(exports)).flatMap(([name, conditions]) => {
    const file = dataOf(dataOf(conditions).import).default;
    return isText(file) ? [[`formique${name.slice(1)}`, file.slice(1)] as const] : [];
  });
  return JSON.stringify({ imports: Object.fromEntries(entries) });
}

/** `version` stands for the state of the files that the page was made from. */
export function previewHtml(name: string, version: string, { markup, definition }: Reading): string {
  return `<!DOCTYPE html>
<html lang="en" data-version="${version}">
<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(name)}</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/dist/formique.min.css">
<style>${STYLE}</style>
<script type="importmap">${importMap()}</script>
<main>
<header><h1>${escapeHtml(name)}</h1><p>Submit the form to see its values. Save its file to reload this preview.</p></header>
<section><h2>Problems</h2><ul id="problems"></ul></section>
<div id="formique">${markup}</div>
<section><h2>Values</h2><pre id="values"></pre></section>
</main>
<script type="application/json" id="preview-definition">${definition.replaceAll('<', '\\u003c')}</script>
<script type="module" src="/dist/esm/preview-page.js"></script></html>`;
}
