// A private desktop with the Orca screen reader on it. It needs no sound card, and reaches nothing but loopback.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram, QUIET_CHROMIUM } from './browser.js';

const HOME_FILES = {
  '.libao': 'default_driver=null\n',
  '.config/speech-dispatcher/speechd.conf':
    'AudioOutputMethod "libao"\nAddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"\nDefaultModule espeak-ng\n',
  // Echoed keys and a page that is read out on load would drown the rest.
  '.local/share/orca/user-settings.conf': JSON.stringify({
    general: { enableKeyEcho: false, sayAllOnLoad: false, pageSummaryOnLoad: false, enableSound: false },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
  // Orca opens its log buffered.
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
};

const FIREFOX_PREFERENCES = {
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
  'signon.rememberSignons': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
};

function endGroup(child) {
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'formique-desktop-'));
  log = join(this.home, 'orca.log');
  #children = [];
  #browser;
  #env = {
    PATH: process.env.PATH,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    XDG_SESSION_TYPE: 'x11',
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };

  /** Orca refuses to start while the same user runs another. */
  async start() {
    // The programs are in groups of their own, so an interrupted run would leave them behind.
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => this.stop());
    for (const [path, text] of Object.entries(HOME_FILES)) this.#write(join(this.home, path), text);
    const display = await this.#firstLine('Xvfb', '-displayfd 1 -screen 0 1280x900x24 -nolisten tcp');
    this.#env.DISPLAY = `:${display}`;
    this.#env.DBUS_SESSION_BUS_ADDRESS = await this.#firstLine('dbus-daemon', '--session --nofork --print-address');
    this.#run(findProgram('OPENBOX', 'openbox'), []);
    this.#run('/usr/libexec/at-spi-bus-launcher', ['--launch-immediately', '--a11y=1', '--screen-reader=1']);
    this.#run(findProgram('SPEECH_DISPATCHER', 'speech-dispatcher'), ['--run-single', '--timeout', '0']);
    await sleep(1500);
    this.#run(findProgram('ORCA', 'orca'), ['--debug-file', this.log]);
  }

  /** Each page gets a browser of its own, with a fresh profile. */
  browse(name, url) {
    if (this.#browser) endGroup(this.#browser);
    const profile = mkdtempSync(join(this.home, 'profile-'));
    this.#browser = name === 'firefox' ? this.#firefox(profile, url) : this.#chromium(profile, url);
  }

  xdotool(...args) {
    execFileSync(findProgram('XDOTOOL', 'xdotool'), args, { env: this.#env });
  }

  stop() {
    for (const child of this.#children.splice(0).reverse()) endGroup(child);
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  #chromium(profile, url) {
    const flags = ['--force-renderer-accessibility', '--disable-gpu', '--test-type', '--password-store=basic'];
    if (process.getuid() === 0) flags.push('--no-sandbox');
    const program = findProgram('CHROMIUM', 'chromium', 'chromium-browser', 'google-chrome');
    return this.#run(program, [`--user-data-dir=${profile}`, ...QUIET_CHROMIUM, ...flags, url]);
  }

  #firefox(profile, url) {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
    );
    this.#write(join(profile, 'user.js'), lines.join('\n'));
    return this.#run(findProgram('FIREFOX', 'firefox-esr', 'firefox'), ['--no-remote', '--profile', profile, url]);
  }

  /** Each program leads a process group, so that its own children end with it. */
  #run(program, args, stdout = 'ignore') {
    const child = spawn(program, args, { env: this.#env, detached: true, stdio: ['ignore', stdout, 'ignore'] });
    this.#children.push(child);
    return child;
  }

  async #firstLine(name, args) {
    const { stdout } = this.#run(findProgram(name.toUpperCase(), name), args.split(' '), 'pipe');
    const [output] = await once(stdout, 'data');
    return String(output).trim();
  }

  #write(path, text) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
