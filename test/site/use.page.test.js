// The site as a reader uses it: search, copying, themes, saved links, the keyboard and a phone.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fencesIn } from '../../site/build/fences.js';
import { textOf } from '../../site/build/pages.js';
import { engines, open } from '../support/engines.js';
import { colorAt, decode } from '../support/pixels.js';
import { serveSite } from './support.js';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const [DESKTOP, PHONE] = [
  { width: 1280, height: 800 },
  { width: 360, height: 740 },
];

describe.runIf(engines.includes('chromium'))('a reader', () => {
  let site, page;
  beforeAll(async () => {
    [site, page] = [await serveSite(), await open('chromium', DESKTOP)];
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  }, 400_000);
  afterAll(() => page.close().finally(site.close));

  async function visit(path, { viewport = DESKTOP, colorScheme = 'light' } = {}) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.goto(site.root + path);
    await page.waitForFunction('app.__vue_app__');
  }

  test('searches by keyboard, and lands on a page whose example runs', async () => {
    await visit('');
    await page.keyboard.press('Control+k');
    await page.getByRole('searchbox').fill('pricing');
    await page.getByRole('option').first().waitFor();
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site.root}recipes.html#pricing-cards`);
    await page.frameLocator('[title="Example: Pricing cards"]').getByText('Studio').waitFor();
  });

  test('copies an example by keyboard', async () => {
    await visit('brushes.html');
    await page.getByRole('button', { name: 'Run again' }).first().focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    const [{ code }] = fencesIn(textOf('brushes'));
    await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toBe(code.trim());
  });

  test.each(['', 'index.html'])('opens a playground link that was saved at /%s', async (file) => {
    const saved = '?v=1&tag=brush-border&brush=ink&box.text=Kept#playground';
    await page.goto(site.root + file + saved, { waitUntil: 'commit' });
    await page.waitForURL(`${site.root}playground/${saved}`);
    await page.locator('brush-border[brush=ink]', { hasText: 'Kept' }).waitFor();
  });

  test.each([
    ['', 'light', DESKTOP],
    ['', 'dark', PHONE],
    ['start.html', 'dark', DESKTOP],
    ['options.html', 'light', PHONE],
  ])('meets no serious barrier on /%s, in %s at %o', async (path, colorScheme, viewport) => {
    await visit(path, { viewport, colorScheme });
    const [red] = colorAt(decode(await page.screenshot()), viewport.width - 2, viewport.height - 2);
    expect(red < 128 ? 'dark' : 'light').toBe(colorScheme);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(viewport.width);
    await page.evaluate(`(() => {${AXE}})()`);
    const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'], iframes: false })");
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))).toEqual([]);
  });
});
