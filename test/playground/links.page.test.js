// Links are kept for good, and come from strangers.
import { parse as parseSvelte } from 'svelte/compiler';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { parse as parseVue } from 'vue/compiler-sfc';
import { readLink } from '../../demo/state/link.ts';
import { choose, control, copy, link, playground, subject } from './support.js';

const session = playground();

/** Never edit this: people have links like it. It uses every key of version 1. */
const VERSION_1 =
  '?v=1&tag=brush-border&brush=my-brush&radius=30+10&preserve-smoothing=true&color=%23112233&seed=Fern' +
  '&box.width=300&box.height=120&box.fill=sun&box.text=Hello+there&code.format=vue&comb.smoothing=0.25' +
  '&studio.brush=%7B%22version%22%3A1%2C%22extends%22%3A%22pen%22%2C%22thickness%22%3A5%7D' +
  '&studio.color=%23008844&studio.smooth=kernel&page.theme=dark';

const AWKWARD = `</script><img src=/x> "a" 'b' &amp; {{c}} \${d} \\`;

const describeSubject = (page) =>
  subject(page).evaluate((element) => ({
    tag: element.localName,
    text: element.textContent,
    size: [element.offsetWidth, element.offsetHeight],
    background: getComputedStyle(element).backgroundColor,
    options: Object.fromEntries(
      [...element.attributes].flatMap(({ name, value }) => (name === 'style' ? [] : [[name, value]])),
    ),
  }));

test('a version 1 link opens as it always has, and is written back with the same keys', async () => {
  const { page, url } = session;
  await page.goto(`${url}${VERSION_1}&utm_source=letter#playground`);
  expect(await describeSubject(page)).toEqual({
    tag: 'brush-border',
    text: 'Hello there',
    size: [300, 120],
    background: 'rgb(255, 217, 94)',
    options: {
      brush: 'my-brush',
      radius: '30 10',
      'preserve-smoothing': 'true',
      color: '#112233',
      seed: 'Fern',
    },
  });
  expect(await control(page, 'Code').textContent()).toContain('<script setup>');
  expect(await control(page.locator('#corner'), 'smoothing').inputValue()).toBe('0.25');
  const studio = ['start from', 'thickness', 'ink', 'smooth with'].map((label) =>
    control(page.locator('#studio'), label).inputValue(),
  );
  expect(await Promise.all(studio)).toEqual(['pen', '5', '#008844', 'kernel']);
  // The sender's theme is not the reader's.
  expect(await page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe('light dark');
  const keys = (search) => Object.fromEntries(new URLSearchParams(search));
  expect(keys(new URL(await copy(page, 'link')).search)).toEqual(
    keys(VERSION_1.replace('&page.theme=dark', '')),
  );
});

test('what a version 1 link leaves out keeps its meaning', () => {
  expect(readLink('?v=1')).toEqual({
    tag: 'squircle-box',
    options: {},
    width: 360,
    height: 220,
    fill: 'none',
    shadow: '',
    text: '',
    places: [
      [14, 72],
      [86, 28],
    ],
    picture: 'chart',
    format: 'html',
    smoothing: 0.6,
    definition: { version: 1, extends: 'bristle' },
    ink: '#e2451c',
    smoother: 'spline',
    loopBandwidth: 20,
    loopShare: 0.95,
    traceScale: 20,
  });
});

test.each([
  ['version', '?v=2&tag=squircle-box'],
  ['version', '?tag=squircle-box'],
  ['tag', link({ tag: 'constructor' })],
  ['radius', link({ radius: '-4' })],
  ['preserve-smoothing', link({ 'preserve-smoothing': 'maybe' })],
  ['seed', link({ tag: 'brush-border', seed: 'a'.repeat(401) })],
  ['box.width', link({ 'box.width': '1e9' })],
  ['border-color', link({ 'border-color': 'red; display: none' })],
  ['loop.share', link({ 'loop.share': '0' })],
  ['box.fill', link({ 'box.fill': 'red' })],
  ['box.shadow', link({ 'box.shadow': '0 0 red' })],
  ['studio.color', link({ 'studio.color': 'url(/x)' })],
  ['studio.brush', link({ 'studio.brush': 'null' })],
  ['studio.brush', link({ 'studio.brush': '{"version":1,"stamps":[{"density":50,"radius":[50,50]}]}' })],
  ['studio.brush', link({ 'studio.brush': '{"version":1,"note":"</script>"}' })],
  ['studio.brush', VERSION_1.slice(0, VERSION_1.indexOf('thickness'))],
])('a link with a bad %s is refused by name', (key, search) => {
  expect(() => readLink(new URL(search, session.url).search)).toThrow(key);
});

test('a damaged link opens the defaults with a message', async () => {
  const { page, url } = session;
  await page.goto(`${url}#playground`);
  const defaults = await describeSubject(page);
  await page.goto(url + link({ radius: 3, 'border-gradient': 'linear-gradient(red, red), url(/x)' }));
  expect(await page.locator('.notice').textContent()).toMatch(/damaged.*border-gradient/s);
  expect(await describeSubject(page)).toEqual(defaults);
});

/** Each gives the `seed` and the text that the framework's own compiler reads in the code. */
const READERS = {
  React(code) {
    const compilerOptions = { jsx: 'react', module: 'commonjs' };
    const { outputText, diagnostics } = ts.transpileModule(code, {
      compilerOptions,
      reportDiagnostics: true,
    });
    expect(diagnostics).toEqual([]);
    const React = { createElement: (_, { seed }, text) => [seed, text] };
    return new Function('exports', 'require', 'React', `${outputText}; return Card()`)({}, () => {}, React);
  },
  Vue(code) {
    const { descriptor, errors } = parseVue(code);
    expect(errors).toEqual([]);
    const [{ props, children }] = descriptor.template.ast.children;
    return [props.find(({ name }) => name === 'seed').value.content, children[0].content.trim()];
  },
  Svelte(code) {
    const { attributes, fragment } = parseSvelte(code, { modern: true }).fragment.nodes.find(
      ({ name }) => name,
    );
    return [attributes.find(({ name }) => name === 'seed').value[0].data, fragment.nodes[0].data.trim()];
  },
};

test('text from a link stays text, on the page and in every kind of code', async () => {
  const { page, url, site } = session;
  await page.goto(url + link({ tag: 'brush-border', seed: AWKWARD, 'box.text': AWKWARD }));
  expect(await describeSubject(page)).toMatchObject({ text: AWKWARD, options: { seed: AWKWARD } });
  const html = await copy(page, 'code');
  for (const [format, read] of Object.entries(READERS)) {
    await choose(page, format);
    expect(read(await copy(page, 'code')), format).toEqual([AWKWARD, AWKWARD]);
  }
  expect(await page.locator('img').count()).toBe(0);
  await page.goto(site.put('dist/blank.html', html));
  expect(await page.locator('.card').evaluate((card) => [card.seed, card.innerText])).toEqual([
    AWKWARD,
    AWKWARD,
  ]);
});
