// One small driver for each of three engines. Each has a dead proxy for everything but loopback.
import { spawn } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { vi } from 'vitest';
import { findProgram, launchChromium, listen, QUIET_CHROMIUM } from './browser.js';

async function freePort() {
  const server = await listen(() => {});
  server.close();
  return Number(new URL(server.origin).port);
}

const keysOf = (chord) => chord.split(/\+(?=.)/);

/** WebDriver gives each named key a character of its own. */
const WEBDRIVER_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};

/** Playwright and Puppeteer name these alike. */
const driverOf = (page, browser) => ({
  open: (url) => page.goto(url),
  click: (selector) => page.click(selector),
  type: (selector, text) => page.type(selector, text),
  /** Presses one key where the focus is, such as 'a', 'Tab' or 'Alt+ArrowDown'. */
  async press(chord) {
    const keys = keysOf(chord);
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
  },
  evaluate: (source) => page.evaluate(source),
  close: () => browser.close(),
});

async function chromium() {
  const browser = await launchChromium();
  const page = await browser.newPage();
  return { ...driverOf(page, browser), upload: (selector, path) => page.setInputFiles(selector, path) };
}

/** Playwright always turns the back/forward cache off, so this is Puppeteer's Chromium. */
export function launchWithPageCache(isOn = true) {
  const args = [...QUIET_CHROMIUM];
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  if (!isOn) args.push('--disable-back-forward-cache');
  const executablePath = findProgram('CHROMIUM', 'chromium', 'chromium-browser', 'google-chrome');
  return puppeteer.launch({ executablePath, args, timeout: 120_000 });
}

export async function chromiumWithPageCache() {
  const browser = await launchWithPageCache();
  return driverOf(await browser.newPage(), browser);
}

async function firefox() {
  const port = await freePort();
  const proxy = {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.failover_direct': false,
  };
  const quiet = {
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'network.dns.disablePrefetch': true,
    'network.trr.mode': 5,
  };
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX', 'firefox-esr', 'firefox'),
    extraPrefsFirefox: { ...proxy, ...quiet },
    timeout: 120_000,
  });
  const page = await browser.newPage();
  return { ...driverOf(page, browser), upload: async (selector, path) => (await page.$(selector)).uploadFile(path) };
}

/** Its browser sometimes exits as it starts, and the driver then waits for ever. Only the start is tried again. */
async function webkit(attemptsLeft = 5) {
  const [port, deadPort] = [await freePort(), await freePort()];
  const driver = spawn(
    findProgram('XVFB_RUN', 'xvfb-run'),
    ['-a', findProgram('WEBKIT_DRIVER', 'WebKitWebDriver'), `--port=${port}`, '--host=127.0.0.1'],
    {
      detached: true,
      stdio: 'ignore',
      env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
    },
  );
  async function call(path, body, method = 'POST') {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}${path}`, {
        method,
        body: body && JSON.stringify(body),
        signal: AbortSignal.timeout(25_000),
      })
    ).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  const proxy = {
    proxyType: 'manual',
    httpProxy: `127.0.0.1:${deadPort}`,
    sslProxy: `127.0.0.1:${deadPort}`,
    noProxy: ['127.0.0.1'],
  };
  let session;
  try {
    await vi.waitFor(() => call('/status', undefined, 'GET'), { timeout: 20_000, interval: 200 });
    session = `/session/${(await call('/session', { capabilities: { alwaysMatch: { proxy } } })).sessionId}`;
  } catch (error) {
    if (driver.exitCode === null) process.kill(-driver.pid);
    if (attemptsLeft === 1) throw error;
    console.warn(`WebKit did not start (${error.message}). Starting it again.`);
    return webkit(attemptsLeft - 1);
  }
  const element = async (value) =>
    `${session}/element/${Object.values(await call(`${session}/element`, { using: 'css selector', value }))[0]}`;
  const type = async (selector, text) => call(`${await element(selector)}/value`, { text });
  return {
    open: (url) => call(`${session}/url`, { url }),
    click: async (selector) => call(`${await element(selector)}/click`, {}),
    type,
    upload: type,
    press(chord) {
      const keys = keysOf(chord).map((key) => WEBDRIVER_KEYS[key] ?? key);
      const down = keys.map((value) => ({ type: 'keyDown', value }));
      const up = keys.reverse().map((value) => ({ type: 'keyUp', value }));
      return call(`${session}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions: [...down, ...up] }] });
    },
    evaluate: (source) => call(`${session}/execute/sync`, { script: `return ${source}`, args: [] }),
    close: () => call(session, undefined, 'DELETE').finally(() => process.kill(-driver.pid)),
  };
}

export const ENGINES = { chromium, firefox, webkit };
