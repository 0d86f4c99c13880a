import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  button,
  choose,
  DESKTOP,
  expectChange,
  expectChanges,
  link,
  playground,
  subject,
} from './support.js';

const session = playground();
const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const PHONE = { width: 360, height: 740 };

async function violations(page, within = 'html') {
  await page.evaluate(`window.axe || (() => {${AXE}})()`);
  const { violations } = await page.evaluate(
    (within) => window.axe.run(within, { resultTypes: ['violations'] }),
    within,
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

test.each([
  ['light', DESKTOP],
  ['dark', PHONE],
])('axe finds no violation in %s', async (colorScheme, viewport) => {
  const { page, url } = session;
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme });
  await page.goto(`${url}?v=0`);
  expect(await violations(page)).toEqual([]);
  await choose(page, 'Popover');
  await page.getByLabel('distance', { exact: true }).fill('far');
  expect(await violations(page, '.bench')).toEqual([]);
});

test('the masthead leads to the site and its manual', async () => {
  const { page, url, site } = session;
  await page.goto(url + link({}));
  const links = ['squircle-brush', 'Install', 'Manual'].map((name) =>
    page.getByRole('link', { name, exact: true }).evaluate(({ href }) => href),
  );
  expect(await Promise.all(links)).toEqual(
    ['', 'start.html#install', 'start.html'].map((path) => `${site.origin}/site-dist/${path}`),
  );
});

test('at 320px the tabs fit, and the caption gives the size that the preview has', async () => {
  const { page, url } = session;
  await page.setViewportSize({ ...PHONE, width: 320 });
  await page.goto(url + link({ 'box.width': 600 }));
  const { width } = await subject(page).boundingBox();
  await page.getByText(`${width} × 220`).waitFor();
  await choose(page, 'Popover');
  expect(await overflow(page)).toBe(0);
});

test('nothing scrolls sideways at 360px, with the widest design and the longest code', async () => {
  const { page, url } = session;
  await page.setViewportSize(PHONE);
  const definition = JSON.stringify({ version: 1, extends: 'ink', ribbons: Array(8).fill({}) });
  await page.goto(
    url +
      link(
        {
          tag: 'brush-border',
          brush: 'my-brush',
          'box.width': 720,
          'box.text': 'm'.repeat(80),
          'studio.brush': definition,
        },
        '',
      ),
  );
  expect(await overflow(page)).toBe(0);
  for (const name of ['Ribbons', 'Tailwind', 'React', 'Popover', 'Squircle']) {
    await choose(page, name);
    expect(await overflow(page), name).toBe(0);
  }
});

test('Tab reaches every control, and keys work them', async () => {
  const { page, url } = session;
  await page.setViewportSize(DESKTOP);
  await page.goto(url + link({ radius: 20, 'box.fill': 'sun' }, ''));
  const stops = await page.evaluate(() => {
    const controls = document.querySelectorAll(
      'a, button, select, input:not([type=radio]), :checked:not(option)',
    );
    window.missed = new Set(controls);
    addEventListener('focusin', ({ target }) => window.missed.delete(target));
    return controls.length;
  });
  await Promise.all(Array.from({ length: stops }, () => page.keyboard.press('Tab')));
  expect(await page.evaluate(() => [...window.missed].map(({ outerHTML }) => outerHTML))).toEqual([]);

  await expectChanges(subject(page), [
    () => page.getByLabel('radius slider').press('End'),
    () => page.getByRole('radio', { name: 'Squircle' }).press('ArrowRight'),
  ]);
  await page.getByRole('link', { name: 'Studio' }).press('Enter');
  await expectChange(page.locator('canvas.done'), () => button(page, 'Next sample').press('Enter'), 0);
  await page.getByRole('link', { name: 'Gallery' }).press('Enter');
  await button(page, 'Click').press('Enter');
  await page.getByRole('dialog').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
});
