// One HTML file that has a form, its script and its styles inside. The command line and the playground share it.
import { dataOf, isText } from '../tree/data.js';
import { escapeHtml } from './escape.js';

export interface Page {
  readonly title: string;
  readonly definition: { readonly params: unknown; readonly settings: unknown };
  /** The form from `toHTML`, which is all that shows with scripts off. */
  readonly markup: string;
  readonly styles: string;
  /** The code of a module. */
  readonly script: string;
}

const PAGE_STYLES =
  ':root{color-scheme:light dark;font-family:system-ui,sans-serif}' +
  'main{max-width:40rem;margin:2rem auto;padding:0 1rem}main>pre{white-space:pre-wrap;overflow-wrap:anywhere}';

/** In minified code such a tag can stand only in a string, a pattern or a comment, where the escape means the same. */
function withoutScriptTags(script: string): string {
  return script.replace(/<(?=\/?script[\s/>])/gi, '\\x3C');
}

function languageOf({ params, settings }: Page['definition']): string {
  const { locale } = dataOf(settings);
  // A locale that is only a tag changes numbers and dates, and leaves the phrases in English.
  return [dataOf(params).lang, dataOf(locale).locale, locale].find(isText) ?? 'en';
}

export function pageDocument({ title, definition, markup, styles, script }: Page): string {
  return `<!DOCTYPE html>
<html lang="${escapeHtml(languageOf(definition))}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>
${PAGE_STYLES}${styles.trim()}
</style>
</head>
<body>
<main>
<h1>${escapeHtml(title)}</h1>
<div id="formique" dir="auto">${markup}</div>
<pre></pre>
</main>
<script type="module">
${withoutScriptTags(script.trim())}
</script>
</body>
</html>
`;
}
