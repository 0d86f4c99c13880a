// Draws the parity cases in a browser, and compares them with divs that have Chromium's own corner-shape
// and border-shape.
// PARITY_SEED tries other random cases. Each miss leaves a picture in test-results/.
import { open } from '../support/engines.js';
import { crop, decode, saveDifference, strays } from '../support/pixels.js';
import { random, SINCE_156, written } from './parity-cases.js';
import { randomShapes, writtenShapes } from './parity-shapes.js';

const seed = Number(process.env.PARITY_SEED ?? 1);
const cases = Object.entries({
  ...written,
  ...random(seed, 50),
  ...writtenShapes,
  ...randomShapes(seed, 30),
}).filter(([name]) => name.match(process.env.PARITY_ONLY ?? ''));
const [WIDTH, HEIGHT, COLUMNS, ROWS, DPR] = [200, 160, 6, 5, 2];
const STRAYS_ALLOWED = 24;
const place = (i) => [(i % COLUMNS) * WIDTH, Math.floor(i / COLUMNS) * HEIGHT];

function html(screen, tier, script) {
  const [tag, corners, edge] = tier
    ? ['squircle-box', '--squircle-shape', '--squircle-border-shape']
    : ['div', 'corner-shape', 'border-shape'];
  const cells = screen.map(([, [css, content = '']], i) => {
    const [x, y] = place(i);
    return `<style>#c${i}{${css}}</style><main style="left:${x + 30}px;top:${y + 30}px">
      <${tag} id="c${i}" tier="${tier}">${content}</${tag}></main>`;
  });
  return `<!doctype html><script src="/${script}"></script><style>
    body{margin:0;overflow:hidden;line-height:0}main{position:absolute}
    main>*{position:relative;box-sizing:border-box;width:140px;height:100px;background:#2a6;border-radius:36px;
      --shape:squircle;${corners}:var(--shape);${edge}:var(--edge)}</style>${cells.join('')}`;
}

async function drawn(tier) {
  const frame = () => new Promise(requestAnimationFrame);
  while (tier === 'houdini' && document.querySelector('squircle-box').activeTier !== tier) await frame();
  for (let i = 0; i < 4; i++) await frame();
  // A worklet loads, and a bitmap takes the place of a near radius, a little later.
  await window.SquircleBrush.settled();
  for (let i = 0; i < 4; i++) await frame();
}

/** What `shoot` needs of a page. */
export const SCREEN = { dpr: DPR, width: WIDTH * COLUMNS, height: HEIGHT * ROWS };

/** An image of each case, on a tier, or with none as a div. It closes the page. */
export async function shoot(site, page, tier, script = 'squircle-brush.js') {
  const shots = [];
  try {
    for (let first = 0; first < cases.length; first += COLUMNS * ROWS) {
      const screen = cases.slice(first, first + COLUMNS * ROWS);
      await page.goto(site.put(`${first}.html`, html(screen, tier, script)));
      await page.evaluate(drawn, tier);
      const image = decode(await page.screenshot());
      shots.push(...screen.map((_, i) => crop(image, ...[...place(i), WIDTH, HEIGHT].map((n) => n * DPR))));
    }
  } finally {
    await page.close();
  }
  return shots;
}

/** Draws the divs. Returns a function that lists where the shots of a named target differ from them. */
export async function reference(site) {
  const page = await open('chromium', SCREEN);
  const isOutdated = parseInt(page.context().browser().version()) < 156;
  const expected = await shoot(site, page);
  return (target, shots) =>
    shots.flatMap((shot, i) => {
      const [name] = cases[i];
      if (isOutdated && SINCE_156.test(name)) return [];
      const found = strays(expected[i], shot);
      if (found.length <= STRAYS_ALLOWED) return [];
      return `${found.length} strays: ${saveDifference(`${target} ${name}`, expected[i], shot, found)}`;
    });
}
