// Gives a container its stylesheet, its theme and its own style.
import { type Container, isShadowRoot } from '../../runtime/container.js';
import { attribute, invoke, member } from '../../runtime/dom.js';
import type { Looks } from './theme.js';

/** The build puts the minified stylesheets here. */
const STYLESHEET = '__FORMIQUE_STYLESHEET__';
const THEMES_STYLESHEET = '__FORMIQUE_THEMES__';

const sheets = new WeakMap<Node, CSSStyleSheet>();

/** A content policy without 'unsafe-inline' refuses a `<style>`, and allows a sheet that a script has made. */
function addStylesheet(form: HTMLFormElement): void {
  const document = member(form, 'ownerDocument');
  const top = invoke<Node>(form, 'getRootNode');
  const root = isShadowRoot(top) ? top : document;
  // jsdom, in which applications test their forms, adopts no sheets.
  if (!document.defaultView || !Array.isArray(root.adoptedStyleSheets)) return;
  let sheet = sheets.get(root);
  if (!sheet) {
    sheet = new document.defaultView.CSSStyleSheet();
    sheet.replaceSync(STYLESHEET + THEMES_STYLESHEET);
    sheets.set(root, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.unshift(sheet);
}

function isStyled(container: Container): container is HTMLElement {
  return 'style' in container;
}

/** Returns a function that takes away what was added to the container. In a shadow root, the form stands in for it. */
export function dress(container: Container, form: HTMLFormElement, looks: Looks): () => void {
  const { theme, properties = {} } = looks;
  if (looks.hasStylesheet) addStylesheet(form);
  const box = isStyled(container) ? container : form;
  const classList = member(box, 'classList');
  const style = member(box, 'style');
  const before = { theme: attribute(box, 'data-theme'), style: style.cssText };
  const wanted = looks.hasStylesheet ? ['formique', theme && `${theme}-theme`] : [];
  const added = wanted.flatMap((name) => (name && !classList.contains(name) ? [name] : []));
  const namesTheme = theme && box !== form;
  if (added.length) classList.add(...added);
  if (namesTheme) box.setAttribute('data-theme', theme);
  for (const [name, value] of Object.entries(properties)) style.setProperty(name, value);
  if (looks.style) style.cssText += looks.style;
  return () => {
    if (added.length) classList.remove(...added);
    if (namesTheme) box.removeAttribute('data-theme');
    if (namesTheme && before.theme !== null) box.setAttribute('data-theme', before.theme);
    if (looks.style || looks.properties) style.cssText = before.style;
  };
}
