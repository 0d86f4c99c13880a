// What a user's bundler takes from dist/ for one import.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, it } from 'vitest';

/** The paths of the modules that a page loads at once, and of those that it may fetch later. */
async function bundle(name) {
  const input = fileURLToPath(new URL(`../../dist/${name}.js`, import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, minify: false, rolldownOptions: { input } },
  });
  const eager = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of eager)
    output.forEach((chunk) => imports.includes(chunk.fileName) && eager.add(chunk));
  const pathsOf = (chunks) => chunks.flatMap(({ moduleIds }) => moduleIds).join('\n');
  return { eager: pathsOf([...eager]), lazy: pathsOf(output.filter((chunk) => !eager.has(chunk))) };
}

const FLOATING_UI = /@floating-ui\//;
const BRUSH = /dist\/(brush\/|.*stroke|options\/brush)/;
const SMOOTHING = /dist\/smoothing\//;
const POPOVER = /dist\/.*(popover|arrow)/;

it('gives <squircle-box> no Floating UI, brush, smoothing or popover code', async () => {
  const [box, all] = [await bundle('squircle-box'), await bundle('index')];
  expect(box.eager).toContain('dist/elements/squircle-box.js');
  for (const pattern of [FLOATING_UI, BRUSH, SMOOTHING, POPOVER]) {
    expect(`${all.eager}\n${all.lazy}`).toMatch(pattern);
    expect(`${box.eager}\n${box.lazy}`).not.toMatch(pattern);
  }
});

it('leaves the brush engine out of <squircle-popover> until a brush is asked for', async () => {
  const { eager, lazy } = await bundle('squircle-popover');
  expect(eager).toMatch(FLOATING_UI);
  expect(eager).not.toMatch(/dist\/.*(stroke|marks|brushes\/)/);
  expect(lazy).toContain('dist/brush/marks.js');
});
