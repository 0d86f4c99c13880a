// Finds and opens the three engines. On a machine with none, scripts/get-browser.js brings one.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import * as playwright from 'playwright';
import { openWebKit } from './webkit.js';

function which(variable, ...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return (
    process.env[variable] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  );
}

/** An installed Chromium, else the one that Playwright has downloaded. */
export const findChromium = () =>
  which('CHROMIUM_BIN', 'chromium', 'chromium-browser', 'google-chrome') ??
  [playwright.chromium.executablePath()].find(existsSync);

const bin = {
  chromium: findChromium(),
  firefox: which('FIREFOX_BIN', 'firefox-esr', 'firefox'),
  driver: which('WEBKIT_DRIVER_BIN', 'WebKitWebDriver'),
  xvfb: which('XVFB_BIN', 'Xvfb'),
};

const found = {
  chromium: bin.chromium,
  firefox: bin.firefox,
  webkit: bin.driver && bin.xvfb,
};
export const wanted = process.env.ENGINES?.split(',') ?? Object.keys(found);

/** The engines that tests run in: those in `ENGINES`, or all three, that this machine has. */
export const engines = wanted.filter((name) => found[name]);

/** Says which engines are skipped. In CI a missing one is a failure. */
export function reportEngines() {
  const missing = wanted.filter((name) => !found[name]).join(', ');
  if (missing && process.env.CI === 'true')
    throw new Error(`CI needs every engine; not installed: ${missing}`);
  console.log(`Engines: ${engines.join(', ')}${missing && `. Skipped, not installed: ${missing}`}`);
}

/** This list takes the place of Playwright's own. */
const UNWANTED_FEATURES = [
  // They load pages of the browser's own, which double the cost of a launch.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI',
  // They use the network.
  'MediaRouter,DialMediaRouteProvider,OptimizationHints,Translate,HttpsUpgrades,LensOverlay,NetworkTimeServiceQuerying,AimEnabled',
  // They get in a driver's way.
  'PaintHolding,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,AutoDeElevate',
];

/** Playwright launch options that keep each browser off the network. */
export const launchOptions = {
  chromium: {
    executablePath: bin.chromium,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      `--disable-features=${UNWANTED_FEATURES}`,
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  },
  firefox: {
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
  },
};

/**
 * Makes the screenshots of a Playwright page leave its document alone. By default they hide the caret by a style,
 * and in Firefox add and remove a style sheet. Either makes the library look again, which hides a missed change.
 */
export function withPassiveScreenshots(page) {
  // The style sheet has no public switch.
  const { delegate } = page._connection.toImpl(page);
  delegate.shouldToggleStyleSheetToSyncAnimations = () => false;
  const screenshot = page.screenshot.bind(page);
  page.screenshot = (options) => screenshot({ caret: 'initial', ...options });
  return page;
}

/**
 * Opens a browser with one page; `page.close()` ends both. It is a Playwright page, or for WebKit the
 * part of one that `webkit.js` supplies. WebKit needs a whole `dpr` and a width of at least 447.
 * `launch` replaces some of Playwright's launch options.
 */
export async function open(engine, { dpr = 1, width = 800, height = 600, launch } = {}) {
  if (engine === 'webkit') return openWebKit(bin, { dpr, width, height });
  const browser = await playwright[engine].launch({ ...launchOptions[engine], ...launch });
  const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: dpr });
  page.setDefaultTimeout(90_000); // Two browsers share two cores in CI.
  return Object.assign(withPassiveScreenshots(page), { close: () => browser.close() });
}

/** Waits for the page to draw this many frames. */
export const frames = (page, count) =>
  page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);

/** How many frames the page asks for while it draws `count`. */
export const framesAsked = (page, count) =>
  page.evaluate(async (count) => {
    let asked = 0;
    const ask = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => (asked++, ask(callback));
    while (count--) await new Promise(ask);
    window.requestAnimationFrame = ask;
    return asked;
  }, count);
