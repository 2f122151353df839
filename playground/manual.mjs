// The README and docs/ as pages beside the playground, so that its link to the manual works wherever it is served.
import { readdirSync, readFileSync } from 'node:fs';
import { tsxLanguage } from '@codemirror/lang-javascript';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ html: true, highlight });
const { escapeHtml } = markdown.utils;

function highlight(code, language) {
  if (!/^([jt]sx?|json5?)$/.test(language)) return '';
  let html = '';
  const put = (text, classes) =>
    (html += classes ? `<span class="${classes}">${escapeHtml(text)}</span>` : escapeHtml(text));
  highlightCode(code, tsxLanguage.parser.parse(code), classHighlighter, put, () => put('\n'));
  return html;
}

/** Headings get the ids that GitHub gives them, which the links between the pages count on. */
markdown.renderer.rules.heading_open = (tokens, index) => {
  const words = tokens[index + 1].content.replace(/[^\w -]/g, '');
  return `<${tokens[index].tag} id="${words.toLowerCase().replaceAll(' ', '-')}">`;
};

/** All pages stand in one folder, with the README as its index. */
const addressInManual = (address) =>
  address
    .replace(/^docs\//, '')
    .replace(/^(\.\.\/)?README\.md/, 'index.html')
    .replace(/\.md(?=#|$)/, '.html');

function pageOf(path) {
  const text = readFileSync(path, 'utf8');
  const [, title] = /^# (.*)/m.exec(text);
  const body = markdown
    .render(text)
    .replace(/(?<=<(?:a href|img src)=")(?!https?:)[^"]*/g, addressInManual)
    // A keyboard has to reach what scrolls sideways.
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  return `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}: the manual</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="../manual.css">
<header id="top">
<p class="name">Formique <span>manual</span></p>
<nav aria-label="Formique"><a href="index.html#the-manual">Contents</a> <a href="../index.html">Playground</a></nav>
</header>
<main>
${body}</main>
</html>
`;
}

/** Each page and picture, by its path in site/. */
export function manualFiles() {
  const files = { 'manual/index.html': pageOf('README.md') };
  for (const name of readdirSync('docs', { recursive: true })) {
    if (name.endsWith('.md')) files[`manual/${addressInManual(name)}`] = pageOf(`docs/${name}`);
    if (name.endsWith('.png')) files[`manual/${name}`] = readFileSync(`docs/${name}`);
  }
  return files;
}
