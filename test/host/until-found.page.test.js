// `hidden="until-found"` keeps an element's box, so that a search or a link can find what is in it.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, frames, open } from '../support/engines.js';
import { decode } from '../support/pixels.js';
import { serve } from '../support/serve.js';
import { COLORS, pixelsIn } from './kinds.js';

/** A tag's name, its attributes, and the colour that it paints. */
const ELEMENTS = [
  ['squircle-box', `style="background:${COLORS.box}"`, COLORS.box],
  ['brush-border', `brush=ink color=${COLORS.stroke}`, COLORS.stroke],
  ['brush-border', `fill=hatch fill-color=${COLORS.fill}`, COLORS.fill],
  ['div', `data-squircle style="background:${COLORS.box}"`, COLORS.box],
  ['div', `data-brush=ink data-brush-color=${COLORS.stroke}`, COLORS.stroke],
];

const FALLBACK = '<link rel="stylesheet" href="fallback.css">';
const SCRIPT = '<script src="squircle-brush.js"></script>';
const STAGES = {
  'before the script, with fallback.css': FALLBACK,
  'with the script': SCRIPT,
  'with both': FALLBACK + SCRIPT,
};

/** Runs in the page. */
function stateOf(id) {
  const element = document.getElementById(id);
  const { display, contentVisibility } = getComputedStyle(element);
  const { width, height } = element.getBoundingClientRect();
  return { hidden: element.getAttribute('hidden'), display, contentVisibility, width, height };
}

/** Runs in the page. A browser that lacks `until-found` treats it as plain `hidden`, and reveals nothing. */
async function find(id) {
  if ('onbeforematch' in document.body) location.hash = `in-${id}`;
  else document.getElementById(id).hidden = false;
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
}

let site;
beforeAll(async () => (site = await serve()));
afterAll(() => site.close());

describe.each(engines)('in %s', (engine) => {
  let page;
  let visits = 0;
  beforeAll(async () => (page = await open(engine, { width: 450, height: 300 })));
  afterAll(() => page.close());

  describe.each(Object.entries(STAGES))('%s', (_, head) => {
    describe.each(ELEMENTS)('<%s %s>', (tag, attributes, color) => {
      async function visit(hidden) {
        const pair = (name, id, more = '') =>
          `<${name} id=${id} hidden="${hidden}" ${more}><p id=in-${id}>Words</p></${name}>`;
        const style = '<style>body>*{margin:20px;padding:10px}p{margin:0;height:60px}</style>';
        const html = `<!doctype html>${head}${style}<body>${pair(tag, 'ours', attributes)}${pair('div', 'plain')}`;
        await page.goto(site.put(`${visits++}.html`, html));
        await frames(page, 3);
      }

      const expectLikeDiv = async (when) =>
        expect(await page.evaluate(stateOf, 'ours'), when).toEqual(await page.evaluate(stateOf, 'plain'));

      test('is hidden until found, as a div is', async () => {
        await visit('until-found');
        await expectLikeDiv('while hidden');
        for (const id of ['ours', 'plain']) await page.evaluate(find, id);
        await expectLikeDiv('once found');
        expect(await page.evaluate(stateOf, 'ours')).toMatchObject({ hidden: null, height: 80 });
        if (!head.includes(SCRIPT)) return;
        const painted = async () => pixelsIn(decode(await page.screenshot()), color);
        await expect.poll(painted).toBeGreaterThan(200);
      });

      test('takes the other values of `hidden` as a div does', async () => {
        await visit('');
        for (const value of ['', 'hidden', 'UNTIL-FOUND']) {
          await page.evaluate((value) => {
            for (const element of document.querySelectorAll('[hidden]'))
              element.setAttribute('hidden', value);
          }, value);
          await expectLikeDiv(`hidden="${value}"`);
        }
      });
    });
  });
});
