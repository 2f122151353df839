import { addressOf } from '../../formats/nostr/normalize.js';
import type { Formique, Settings } from '../../index.js';
import { findContainer, missingContainer } from '../../runtime/container.js';
import { requireForm } from './fetch-form.js';
import { createPage, type PageOptions } from './page.js';

/** The build puts the minified stylesheet here. */
const STYLESHEET = '__FORMIQUE_STYLESHEET__';

export interface MountNostrOptions extends PageOptions {
  readonly viewKey?: string;
  /** `false` leaves the stylesheet to the page. */
  readonly stylesheet?: boolean;
  /** For the form itself: `theme`, `locale`, `persist: false` and so on. */
  readonly settings?: Settings;
}

const styledRoots = new WeakSet<Node>();

function addStylesheet(root: Node): void {
  // A container that is not in a page has a root that takes no sheets.
  const sheets = 'adoptedStyleSheets' in root ? root.adoptedStyleSheets : undefined;
  if (!Array.isArray(sheets) || styledRoots.has(root)) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLESHEET);
  sheets.push(sheet);
  styledRoots.add(root);
}

/** Fetches a form by its address or share link, and shows it with the stylesheet, steps and drafts. */
export async function mountNostrForm(
  link: string,
  target: string | Element | ShadowRoot = '#formique',
  options: MountNostrOptions = {},
): Promise<Formique> {
  const container = findContainer(target);
  if (!container) throw missingContainer(target);
  const form = await requireForm(link, options.viewKey, options, options.signer ?? undefined);
  const { settings } = options;
  const page = createPage(
    form,
    { steps: true, messages: settings?.messages, ...options },
    { persist: { key: addressOf(form) }, ...settings },
  );
  if (options.stylesheet !== false) addStylesheet(container.getRootNode());
  page.mount(container);
  return page;
}
