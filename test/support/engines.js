// Finds and opens the three engines. Stock browsers are used, so nothing is downloaded.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import * as playwright from 'playwright';
import { openWebKit } from './webkit.js';

function which(variable, ...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return (
    process.env[variable] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  );
}

const bin = {
  chromium: which('CHROMIUM_BIN', 'chromium', 'chromium-browser', 'google-chrome'),
  firefox: which('FIREFOX_BIN', 'firefox-esr', 'firefox'),
  driver: which('WEBKIT_DRIVER_BIN', 'WebKitWebDriver'),
  xvfb: which('XVFB_BIN', 'Xvfb'),
};

const found = {
  chromium: bin.chromium || (process.platform === 'linux' && process.arch === 'x64'),
  firefox: bin.firefox,
  webkit: bin.driver && bin.xvfb,
};
const wanted = process.env.ENGINES?.split(',') ?? Object.keys(found);

/** The engines that tests run in: those in `ENGINES`, or all three, that this machine has. */
export const engines = wanted.filter((name) => found[name]);

/** Says which engines are skipped. In CI a missing one is a failure. */
export function reportEngines() {
  const missing = wanted.filter((name) => !found[name]).join(', ');
  if (missing && process.env.CI === 'true')
    throw new Error(`CI needs every engine; not installed: ${missing}`);
  console.log(`Engines: ${engines.join(', ')}${missing && `. Skipped, not installed: ${missing}`}`);
}

/** The Chromium inside an npm package, with the libraries and fonts that a bare Linux machine lacks. */
async function packagedChromium() {
  const { default: chromium } = await import('@sparticuz/chromium');
  const modules = fileURLToPath(new URL('../../node_modules', import.meta.url));
  const libraries = join(modules, '.cache/chromium');
  const executablePath = await chromium.executablePath();
  if (!existsSync(join(libraries, 'lib'))) {
    mkdirSync(libraries, { recursive: true });
    const input = brotliDecompressSync(readFileSync(join(modules, '@sparticuz/chromium/bin/al2023.tar.br')));
    execFileSync('tar', ['-x', '-C', libraries], { input });
  }
  const fonts = existsSync('/etc/fonts') ? {} : { FONTCONFIG_PATH: join(executablePath, '../fonts') };
  return { executablePath, env: { ...process.env, ...fonts, LD_LIBRARY_PATH: join(libraries, 'lib') } };
}

/** Playwright launch options that keep each browser off the network. */
export const launchOptions = {
  chromium: async () => ({
    ...(bin.chromium ? { executablePath: bin.chromium } : await packagedChromium()),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  }),
  firefox: async () => ({
    channel: 'moz-firefox', // Stock Firefox over WebDriver BiDi.
    executablePath: bin.firefox,
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' }, // Lets services.settings.server apply.
    firefoxUserPrefs: {
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.captive-portal-service.enabled': false,
      'toolkit.telemetry.enabled': false,
      'toolkit.telemetry.unified': false,
      'app.normandy.enabled': false,
      'dom.push.connection.enabled': false,
      'browser.region.network.url': '',
      'extensions.systemAddon.update.enabled': false,
    },
  }),
};

/**
 * Opens a browser with one page; `page.close()` ends both. It is a Playwright page, or for WebKit the
 * part of one that `webkit.js` supplies. WebKit needs a whole `dpr` and a width of at least 447.
 */
export async function open(engine, { dpr = 1, width = 800, height = 600 } = {}) {
  if (engine === 'webkit') return openWebKit(bin, { dpr, width, height });
  const browser = await playwright[engine].launch(await launchOptions[engine]());
  const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: dpr });
  return Object.assign(page, { close: () => browser.close() });
}

/** Waits for the page to draw this many frames. */
export const frames = (page, count) =>
  page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);
