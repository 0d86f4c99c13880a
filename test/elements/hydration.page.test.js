// React's development build reports any attribute that its server did not render.
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { engines, frames, open } from '../support/engines.js';
import { serve } from '../support/serve.js';

const app = (h) =>
  h(
    'main',
    { style: { margin: 100 } },
    h('button', { id: 'menu' }, 'Menu'),
    h('squircle-popover', { for: 'menu', trigger: 'click' }, 'Items'),
    h('button', { id: 'save', 'aria-describedby': 'menu' }, 'Save'),
    h('squircle-popover', { for: 'save', open: true }, 'Tip'),
  );

const HYDRATE = `import { createElement } from 'react'; import { hydrateRoot } from 'react-dom/client';
  hydrateRoot(document.getElementById('root'), (${app})(createElement));`;
const LISTEN =
  '<script>var logged = []; console.error = console.warn = (text) => logged.push(`${text}`)</script>';
const IMPORT = "import './dist/squircle-popover.js';";

let server;
beforeAll(async () => {
  server = await serve();
  const scripts = { 'hydrate.js': HYDRATE, 'both.js': IMPORT + HYDRATE };
  for (const [name, text] of Object.entries(scripts))
    server.put(name, (await bundle(text, { format: 'iife' }))[0].code);
});
afterAll(() => server.close());

describe.each(engines)('a popover that React hydrates in %s', (engine) => {
  let page;
  beforeAll(async () => void (page = await open(engine)));
  afterAll(() => page.close());

  async function visit(head, markup = renderToString(app(createElement))) {
    await page.goto(server.put('page.html', `<!doctype html>${LISTEN}${head}<div id="root">${markup}</div>`));
    await expect.poll(() => page.evaluate('document.getElementById("menu").ariaExpanded')).toBe('false');
    await frames(page, 3);
    return page.evaluate('logged');
  }

  test.each([
    ['an import', '<script type="module" src="both.js"></script>'],
    [
      'the classic script',
      '<script src="squircle-brush.js"></script><script type="module" src="hydrate.js"></script>',
    ],
  ])('raises no warning when %s defines it', async (_, head) => {
    expect(await visit(head)).toEqual([]);
    const showing = () =>
      page.evaluate(() => [...document.querySelectorAll(':popover-open')].map((one) => one.textContent));
    expect(await showing()).toEqual(['Tip']);
    await page.mouse.click(115, 110);
    await expect.poll(showing).toEqual(['Items']);
  });

  test('though this React does warn of a stray attribute', async () => {
    const markup = renderToString(app(createElement)).replace('<main', '<main lang="en"');
    expect((await visit('<script type="module" src="both.js"></script>', markup)).join()).toContain(
      'hydrated',
    );
  });
});
