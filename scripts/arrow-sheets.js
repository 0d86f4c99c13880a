// Draws docs/images/routes.png and heads.png from the built library: `npm run build && node scripts/arrow-sheets.js`.
import { open } from '../test/support/engines.js';
import { serve } from '../test/support/serve.js';

/** Each is `[left, top, width, height]` of the start, then of the end. With no end, the arrow returns to its start. */
// prettier-ignore
const POSITIONS = [
  [[8, 55, 44, 30], [138, 55, 44, 30]],
  [[138, 40, 44, 30], [8, 70, 44, 30]],
  [[70, 6, 50, 24], [70, 110, 50, 24]],
  [[8, 8, 44, 30], [138, 102, 44, 30]],
  [[138, 102, 44, 30], [8, 8, 44, 30]],
  [[8, 102, 44, 30], [134, 8, 46, 46]],
  [[25, 52, 54, 32], [111, 58, 54, 32]],
  [[38, 65, 54, 32], [98, 65, 54, 32]],
  [[35, 45, 70, 44], [85, 75, 70, 44]],
  [[22, 55, 40, 30], [8, 25, 174, 90]],
  [[50, 60, 70, 40]],
  [[14, 8, 36, 22], [10, 112, 170, 20]],
];
const ROUTES = { arc: '#1c3aa0', straight: '#14141a', curve: '#0b6b57', elbow: '#7a3fb0', loop: '#c0392b' };
const MEDIA = {
  monoline: '#14141a',
  pencil: '#26262b',
  ink: '#1c3aa0',
  marker: '#e8357f',
  charcoal: '#1c1a19',
  watercolor: '#1663b0',
};
const HEADS = ['arrow', 'triangle', 'dot', 'bar'];

const node = (id, kind, [left, top, width, height]) =>
  `<p id="${id}" class="${kind}" style="left:${left}px;top:${top}px;width:${width}px;height:${height}px;${width === height ? 'border-radius:50%' : ''}"></p>`;

const cell = (id, [from, to], attributes, label = '') =>
  `<div>${to ? node(`${id}-to`, 'to', to) : ''}${node(id, 'from', from)}
    <brush-arrow from="${id}" to="${to ? `${id}-to` : id}" seed="${id}" ${attributes}>${label}</brush-arrow></div>`;

const SHEETS = {
  routes: {
    size: { width: 1140, height: 1400 },
    css: 'body { grid: auto-flow 140px / repeat(6, 190px) }',
    cells: Object.entries(ROUTES).flatMap(([route, color]) =>
      POSITIONS.map((ends, i) => cell(route + i, ends, `brush="monoline" route="${route}" color="${color}"`)),
    ),
  },
  heads: {
    size: { width: 1140, height: 480 },
    css: 'body { grid: auto-flow 80px / repeat(4, 285px) }',
    cells: Object.entries(MEDIA).flatMap(([brush, color]) =>
      HEADS.map((head, i) => {
        const ends = [8, 257].map((left) => [left, 40, 20, 20]);
        return cell(brush + head, ends, `brush="${brush}" head="${head}" color="${color}"`, i ? '' : brush);
      }),
    ),
  },
};

const server = await serve();
for (const [name, { size, css, cells }] of Object.entries(SHEETS)) {
  const html = `<!doctype html><script src="/squircle-brush.js"></script>
    <style>
      body { display: grid; margin: 0; background: #fffdf8; font: italic 15px Georgia, serif; color: #333 }
      div { position: relative; outline: 1px solid #f1ece0 }
      p { position: absolute; margin: 0; border-radius: 8px; background: #f6d9a8 }
      .from { background: #c5d8f5 }
      ${css}
    </style>${cells.join('')}`;
  const page = await open('chromium', { dpr: 1.5, ...size });
  await page.goto(server.put('sheet.html', html));
  await page.evaluate('SquircleBrush.settled()');
  await page.screenshot({ path: `docs/images/${name}.png` });
  await page.close();
}
server.close();
