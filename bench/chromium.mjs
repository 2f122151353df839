import { launchChromium } from '../test/support/browser.js';

let launched;

/** One browser serves every part, and starts only if a part needs it. */
export const chromium = () => (launched ??= launchChromium());

export async function closeChromium() {
  await (await launched)?.close();
}

/** A page in a context of its own, so it has a new process, an empty cache and no compiled code. */
export async function freshPage() {
  const page = await (await chromium()).newPage({ viewport: { width: 720, height: 900 } });
  page.on('pageerror', (error) => console.error(error));
  return { page, devtools: await page.context().newCDPSession(page) };
}
