// Drives a built app by what it shows.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { engines } from './engines.js';
import { colorAt, crop, decode } from './pixels.js';

/** One engine with native corners and a worklet, and one that draws in layers. */
export const appEngines = engines.filter((name) => name !== 'firefox' || !engines.includes('webkit'));

/** Runs in the page. Not every driver can read the console. */
export function recordConsole() {
  window.logged = [];
  // Any development build of Lit says that it is one. Its other warnings stay on.
  window.litIssuedWarnings = new Set(['dev-mode']);
  for (const level of ['error', 'warn', 'log'])
    console[level] = (...parts) => window.logged.push(parts.join(' '));
  addEventListener('error', (event) => window.logged.push(event.message ?? 'A file failed to load.'), true);
  addEventListener('unhandledrejection', (event) => window.logged.push(`${event.reason}`));
}

/** Opens a built page with its script held back. Returns a function that lets it run. */
export async function visit(page, server, project, folder) {
  const html = readFileSync(project.path(folder, 'dist/index.html'), 'utf8');
  const [tag, source] = /<script type="module".*? src="(.*?)"><\/script>/.exec(html);
  await page.goto(
    server.put(`${folder}/dist/held.html`, html.replace(tag, `<script>(${recordConsole})()</script>`)),
  );
  return () => page.evaluate(`import(new URL('${source}', location)).then(() => {})`);
}

export const logged = (page) => page.evaluate('window.logged');

export const rectsOf = (page, selector) =>
  page.evaluate(
    (selector) =>
      [...document.querySelectorAll(selector)].map((element) => element.getBoundingClientRect().toJSON()),
    selector,
  );

/** Takes a screenshot. Returns a function that cuts out each match of a selector, with `margin` pixels round it. */
export async function look(page) {
  const image = decode(await page.screenshot());
  return async (selector, margin = 0) =>
    (await rectsOf(page, selector)).map(({ x, y, width, height }) =>
      crop(image, ...[x - margin, y - margin, width + 2 * margin, height + 2 * margin].map(Math.round)),
    );
}

/** How many pixels pass `test`, which is given red, green and blue. */
export function count({ data }, test) {
  let found = 0;
  for (let i = 0; i < data.length; i += 4) if (test(data[i], data[i + 1], data[i + 2])) found++;
  return found;
}

/** The radius that the top left corner appears to have, on white: it crosses the diagonal at 0.29 of that. */
function radiusOf(image) {
  const away = (step) => 255 - Math.min(...colorAt(image, step, step));
  let step = 0;
  while (step < image.height - 1 && away(step) < 100) step++;
  return step / (1 - Math.SQRT1_2);
}

/** A pixel on the diagonal is 3.4 of radius, and anti-aliasing may give or take one. */
export const expectRadius = (image, radius) =>
  expect(Math.abs(radiusOf(image) - radius), `radius ${radius}`).toBeLessThan(4.5);
