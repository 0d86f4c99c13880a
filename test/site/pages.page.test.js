// Every page of the built site, in every engine: no complaint, no request to another host, and every example shows.
import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fencesIn } from '../../site/build/fences.js';
import { FOR_CONTRIBUTORS, pageNames, textOf } from '../../site/build/pages.js';
import { engines, open } from '../support/engines.js';
import { crop, decode } from '../support/pixels.js';
import { serveSite } from './support.js';

const VIEW = { width: 760, height: 640 };

/** Runs first in every page and frame. WebKit's driver has no events, so the pages keep the list. */
function watch() {
  const problems = (top.problems ??= []);
  const note = (problem) => problems.push(`${location.pathname}: ${problem}`);
  console.warn = console.error = (...parts) => note(parts.join(' '));
  addEventListener('error', ({ message, target }) => note(message ?? target.outerHTML), true);
  addEventListener('unhandledrejection', ({ reason }) => note(reason));
  addEventListener('securitypolicyviolation', ({ blockedURI }) => note(`It asked for ${blockedURI}`));
}

const ONLY_OUR_HOST = { 'content-security-policy': "default-src 'self' 'unsafe-inline' data: blob:" };

/** Brings an example into sight with its words hidden, so that any pixel there has been drawn. */
async function showExample(index) {
  const result = document.querySelectorAll('.example iframe, .example .result')[index];
  if (!result) return;
  result.scrollIntoView({ block: 'center', behavior: 'instant' });
  const inner = result.contentDocument;
  if (inner && (inner.URL === 'about:blank' || inner.readyState !== 'complete')) return;
  const root = inner?.body ?? result;
  root.style.webkitTextFillColor = 'transparent';
  const { x, y, width, height } = result.getBoundingClientRect();
  return {
    // Short of the frame's edges and its button.
    area: [x + 8, Math.max(y, 0) + 8, width - 100, Math.min(height, innerHeight - y) - 16].map(Math.round),
    printed: [...root.querySelectorAll('output')].map((line) => line.textContent),
    undefinedTags: [...root.querySelectorAll(':not(:defined)')].map((tag) => tag.localName),
  };
}

/** How many pixels differ from the first. */
function drawnIn({ data }) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4)
    count += [0, 1, 2].some((i) => Math.abs(data[at + i] - data[i]) > 30);
  return count;
}

const htmlFiles = () =>
  readdirSync('site-dist', { recursive: true }).filter((name) => name.endsWith('.html'));
const read = (file) => readFileSync(`site-dist/${file}`, 'utf8');

let site;
beforeAll(async () => {
  site = await serveSite();
  for (const file of htmlFiles())
    site.put(
      `site-dist/${file}`,
      read(file).replace(/<meta charset.*?>/, `$&<script>(${watch})()</script>`),
      ONLY_OUR_HOST,
    );
}, 400_000);
afterAll(() => site.close());

test('every page of the manual is on the site, and in llms.txt', () => {
  const written = readdirSync('docs').filter(
    (name) => name.endsWith('.md') && !FOR_CONTRIBUTORS.includes(name),
  );
  expect(pageNames.map((name) => `${name}.md`).sort()).toEqual(written.sort());
  const listed = [...read('llms.txt').matchAll(/^- \[.*\]\((.*)\): \S/gm)].map(([, file]) => file);
  expect(listed.map(read)).toEqual(pageNames.slice(1).map((name) => `${textOf(name).trim()}\n`));
});

test('no link is dead', async () => {
  const links = new Set();
  for (const name of pageNames)
    for (const [, href] of read(`${name}.html`).matchAll(
      /<(?:a|img|iframe|link)\b[^>]*? (?:href|src)="([^"]*)"/g,
    ))
      if (!href.startsWith('https://')) links.add(new URL(href, `${site.root}${name}.html`).href);
  const dead = [];
  for (const link of links) {
    const response = await fetch(link);
    const [text, id] = [await response.text(), decodeURIComponent(new URL(link).hash.slice(1))];
    if (!response.ok || !link.startsWith(site.root) || (id && !text.includes(`id="${id}"`))) dead.push(link);
  }
  expect(links.size).toBeGreaterThan(100);
  expect(dead).toEqual([]);
});

describe.each(engines)('in %s', (engine) => {
  let page;
  beforeAll(async () => void (page = await open(engine, VIEW)));
  afterAll(() => page.close());

  test.each(pageNames)('%s runs its examples with no complaint', async (name) => {
    await page.goto(`${site.root}${name}.html`);
    await expect.poll(() => page.evaluate('Boolean(app.__vue_app__)')).toBe(true);
    const examples = fencesIn(textOf(name)).filter(({ kind }) => kind !== 'static');
    for (const [index, { code }] of examples.entries()) {
      // A comment after `console.log` says what it prints.
      const promised = [...code.matchAll(/console\.log\(.*\);(?: \/\/ (.*))?/g)].map(
        ([, text]) => text ?? expect.any(String),
      );
      async function look() {
        const { area, ...found } = (await page.evaluate(showExample, index)) ?? {};
        const shows =
          area && (promised.length > 0 || drawnIn(crop(decode(await page.screenshot()), ...area)) > 60);
        return { ...found, shows };
      }
      await expect
        .poll(look, { message: code })
        .toEqual({ printed: promised, undefinedTags: [], shows: true });
    }
    expect(await page.evaluate('[...new Set(problems)]')).toEqual([]);
  });
});
