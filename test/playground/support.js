import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { SCRIPT } from '../../demo/code/formats.ts';
import { open } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { decode, strays } from '../support/pixels.js';
import { serve } from '../support/serve.js';
import { isUpToDate } from '../support/up-to-date.js';

/** The folder that the playground is built into. */
export const APP = 'site-dist/playground';
export const DESKTOP = { width: 1100, height: 720 };

/** An address with a fragment shows that section alone, which spares most of the drawing. */
const ONLY_THE_TARGET = 'main:has(:target) > :not(:target, .notice) { display: none }';

/** For a picture, the stage and the pad hold only their subject: black on white, as on a blank page. */
const BARE = `.bare :is(.stage, .paper) { background: #fff; color: #000 }
  .bare :is(.grip, .methods, .stage figcaption, .paper p) { opacity: 0 }`;

function adopt(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets.push(sheet);
}

/** Each link is opened as on a first visit. */
function forgetWork() {
  if (performance.getEntriesByType('navigation')[0]?.type !== 'navigate') return;
  for (const area of [localStorage, sessionStorage]) area.clear();
}

/** Several test files share one build, for as long as it is newer than its sources. */
export function build() {
  if (
    isUpToDate(
      ['site-dist/playground/index.html'],
      ['package.json', 'package-lock.json', 'demo', 'src', 'scripts'],
    )
  )
    return;
  execSync('npx vite build demo', { env: { ...process.env, NODE_ENV: 'production' } });
}

/**
 * Builds the playground, and serves it from a folder below the root. The result gains `page`, `site` and `url`.
 * A test fails if the page complains, or asks for anything but its own files.
 */
export function playground() {
  const session = {};
  const faults = [];
  beforeAll(async () => {
    build();
    const site = await serve('.');
    const page = await open('chromium', DESKTOP);
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.addInitScript(adopt, ONLY_THE_TARGET + BARE);
    await page.addInitScript(forgetWork);
    // Copied code names the script where an install puts it.
    site.put(`dist/${SCRIPT}`, readFileSync('dist/squircle-brush.js'));
    const own = new RegExp(`^blob:|^${site.origin}/(${APP}|dist)/|^${site.origin}/favicon`);
    page.on('request', (request) => own.test(request.url()) || faults.push(request.url()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
    Object.assign(session, { site, page, url: `${site.origin}/${APP}/index.html` });
  });
  afterEach(() => expect([...new Set(faults.splice(0))]).toEqual([]));
  afterAll(async () => {
    await session.page?.close();
    session.site?.close();
  });
  return session;
}

export const link = (keys, section = '#playground') => `?${new URLSearchParams({ v: 1, ...keys })}${section}`;

export const choose = (scope, name) => scope.getByRole('radio', { name, exact: true }).check();
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const control = (scope, label) => scope.getByLabel(label, { exact: true });
export const subject = (page) => page.locator('.stage demo-specimen > :not(button)');

export async function copy(page, what) {
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await page.locator(`demo-copy[label="Copy ${what}"] button`).click();
  return eventually(async () => {
    const text = await page.evaluate(() => navigator.clipboard.readText());
    expect(text, 'the clipboard').not.toBe('');
    return text;
  });
}

async function expose(element) {
  document.documentElement.classList.toggle('bare', true);
  element.scrollIntoView({ block: 'center' });
  // A tag's promise waits for its ink.
  await element.updateComplete;
  return element.getBoundingClientRect().toJSON();
}

/** An element and a margin round it, for its stroke and shadow. */
async function picture(locator, margin = 24) {
  const { x, y, width, height } = await locator.evaluate(expose);
  const [left, top, across, down] = [x - margin, y - margin, width + 2 * margin, height + 2 * margin].map(
    Math.round,
  );
  return decode(await locator.page().screenshot({ clip: { x: left, y: top, width: across, height: down } }));
}

/** How many pixels differ. */
const difference = (a, b) => (a.width === b.width && a.height === b.height ? strays(a, b).length : Infinity);

/** The element's picture, once two in a row agree. */
export async function settled(locator, margin) {
  let last = await picture(locator, margin);
  for (let before; !before || !before.data.equals(last.data);)
    [before, last] = [last, await picture(locator, margin)];
  return last;
}

export const expectSame = (locator, image, margin) =>
  expect.poll(async () => difference(image, await picture(locator, margin))).toBeLessThan(10);

/** Each action in turn changes the element's picture. */
export async function expectChanges(locator, actions, margin) {
  let before = await settled(locator, margin);
  for (const action of actions) {
    await action();
    const changed = async () => {
      const after = await picture(locator, margin);
      expect(difference(before, after), 'the change in the picture').toBeGreaterThan(40);
      return after;
    };
    before = await eventually(changed);
  }
}

export const expectChange = (locator, action, margin) => expectChanges(locator, [action], margin);
