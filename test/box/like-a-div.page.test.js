// A shaped box lays out, stacks, clips and inherits as it did unshaped: the right value is the page without the library.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { crop, decode, saveDifference, strays } from '../support/pixels.js';
import { serve } from '../support/serve.js';
import { cases } from './like-a-div-cases.js';

const [WIDTH, HEIGHT, COLUMNS, DPR] = [180, 170, 7, 2];
const STRAYS_ALLOWED = 24;
const entries = Object.entries(cases);
const place = (i) => [(i % COLUMNS) * WIDTH, Math.floor(i / COLUMNS) * HEIGHT];

/** A tag is always positioned, so the cases of a static box are for the attribute alone. */
const FORMS = {
  attribute: ['div data-squircle', () => true],
  tag: ['squircle-box', ([css]) => !css.includes('static')],
};

function html(opening, more = '') {
  const cells = entries.map(([, [css, markup]], i) => {
    const [x, y] = place(i);
    const own = markup.replaceAll('<card', `<${opening}`).replaceAll('</card', `</${opening.split(' ')[0]}`);
    return `<style>${css.replace(/(^|\})\./g, `$1#c${i} .`)}</style><main id="c${i}" style="left:${x}px;top:${y}px">${own}</main>`;
  });
  return `<!doctype html><script src="/squircle-brush.js"></script><style>body{margin:0;overflow:hidden}
    main{position:absolute;contain:strict;box-sizing:border-box;padding:10px;width:${WIDTH}px;height:${HEIGHT}px}
    .card{display:block;position:relative;box-sizing:border-box;width:120px;height:80px;border-radius:32px;background:#2a6;${more}}
    </style>${cells.join('')}`;
}

/** For each cell: where its elements are, and what the pointer meets at points clear of the corners. */
const survey = () =>
  [...document.querySelectorAll('main')].map((cell) => {
    const all = [...cell.querySelectorAll('*')];
    const { x, y } = cell.getBoundingClientRect();
    const boxes = all.map((element) =>
      Object.values(element.getBoundingClientRect().toJSON()).map((n) => n.toFixed(1)),
    );
    const hits = [30, 60, 80, 100].map((down) => all.indexOf(document.elementFromPoint(x + 75, y + down)));
    return JSON.stringify([boxes, hits]);
  });

let site;
beforeAll(async () => (site = await serve()));
afterAll(() => site.close());

describe.each(engines)('in %s', (engine) => {
  let page, plain;

  async function visit(text) {
    await page.goto(site.put('cases.html', text));
    await page.evaluate('SquircleBrush.settled()');
    await frames(page, 12);
    return { layout: await page.evaluate(survey), image: decode(await page.screenshot()) };
  }
  beforeAll(async () => {
    page = await open(engine, {
      dpr: DPR,
      width: WIDTH * COLUMNS,
      height: HEIGHT * Math.ceil(entries.length / COLUMNS),
    });
    plain = await visit(html('div'));
  });
  afterAll(() => page.close());

  const moved = ({ layout }, applies) =>
    entries.filter(([, item], i) => applies(item) && layout[i] !== plain.layout[i]).map(([name]) => name);

  describe.each(Object.entries(FORMS))('the %s', (form, [opening, applies]) => {
    test('changes nothing but the curve', async () => {
      const shaped = await visit(html(opening));
      const misses = entries.flatMap(([name, item], i) => {
        const [a, b] = [plain, shaped].map(({ image }) =>
          crop(image, ...[...place(i), WIDTH, HEIGHT].map((n) => n * DPR)),
        );
        const found = applies(item) ? strays(a, b) : [];
        return found.length > STRAYS_ALLOWED
          ? `${found.length}: ${saveDifference(`${engine} ${form} ${name}`, a, b, found)}`
          : [];
      });
      expect([moved(shaped, applies), misses]).toEqual([[], []]);
    });

    test('moves and covers nothing with corners far from any radius', async () => {
      expect(
        moved(await visit(html(opening, 'border-radius:40px;--squircle-shape:squircle')), applies),
      ).toEqual([]);
    });
  });
});
