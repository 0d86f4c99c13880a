// Draws docs/images/brushes.png and marks.png from the built library: `npm run build && node scripts/contact-sheet.js`.
import { readFileSync } from 'node:fs';
import { brushNames } from '../dist/brush.js';
import { open } from '../test/support/engines.js';
import { serve } from '../test/support/serve.js';

/** The playground's, but that chalk here is on a blackboard. */
const COLORS = { ...JSON.parse(readFileSync('demo/gallery/pigments.json', 'utf8')), chalk: '#f4f1e8' };
const BLACK = '#1c1a19';
const MARKS = {
  box: 'pencil',
  circle: 'pen',
  underline: 'ink',
  highlight: 'highlighter',
  'strike-through': 'marker',
  'crossed-off': 'crayon',
  bracket: 'nib',
  check: 'ink',
};
const FILLS = {
  hatch: 'crayon',
  'cross-hatch': 'pencil',
  zigzag: 'marker',
  scribble: 'pen',
  dots: 'spray',
  wash: 'watercolor',
  solid: 'oil-pastel',
};

const stroke = (brush, attributes, text) =>
  `<brush-border brush="${brush}" color="${COLORS[brush] ?? BLACK}" ${attributes}>${text}</brush-border>`;
const cell = (content, dark) =>
  `<div ${dark ? 'style="background:#1c2422;color:#ddd"' : ''}>${content}</div>`;

const SHEETS = {
  brushes: {
    height: 1120,
    css: 'body { grid: repeat(7, 1fr) / repeat(4, 1fr) } [mask] { margin: -18px; color: #fff; background: linear-gradient(120deg, #0b6b8f, #c2357f) } div { padding: 26px }',
    cells: [
      ...brushNames().map((brush, i) =>
        cell(stroke(brush, `seed="${i + 1}"`, brush), /chalk|neon/.test(brush)),
      ),
      ...['bristle', 'watercolor'].map((brush) => cell(stroke(brush, 'mask', 'mask'))),
    ],
  },
  marks: {
    height: 230,
    css: 'body { grid: 90px 1fr / repeat(56, 1fr); font-size: 16px } div { padding: 16px 10px; grid-column: span 7 } div:has([fill]) { padding: 16px; grid-column: span 8 } [mark=check] { line-height: 3 } [mark] { place-self: center; padding: 0 3px }',
    cells: [
      ...Object.entries(MARKS).map(([mark, brush]) =>
        cell(stroke(brush, `mark="${mark}" radius="4" offset="${/box|bracket/.test(mark) ? 4 : 0}"`, mark)),
      ),
      ...Object.entries(FILLS).map(([fill, brush]) => cell(stroke(brush, `fill="${fill}"`, fill))),
    ],
  },
};

const server = await serve();
for (const [name, { height, css, cells }] of Object.entries(SHEETS)) {
  const html = `<!doctype html><script src="/squircle-brush.js"></script>
    <style>
      body { display: grid; height: 100vh; margin: 0; background: #fffdf8; font: 19px Georgia, serif; color: #333 }
      div { display: grid }
      brush-border { display: grid; place-items: center }
      ${css}
    </style>${cells.join('')}`;
  const page = await open('chromium', { dpr: 2, width: 960, height });
  await page.goto(server.put('sheet.html', html));
  await page.evaluate('SquircleBrush.settled()');
  await page.screenshot({ path: `docs/images/${name}.png` });
  await page.close();
}
server.close();
