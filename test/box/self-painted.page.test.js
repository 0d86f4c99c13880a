// An everyday box on a 2x screen, painted by a bitmap: the exact curve, and sharp, wherever it is shown.
import { execFileSync, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { squirclePath } from '../../src/geometry.ts';
import { engines, frames, open } from '../support/engines.js';
import { colorAt, decode } from '../support/pixels.js';
import { putBuild } from '../support/put-build.js';
import { serve } from '../support/serve.js';

const hasPoppler = !spawnSync('pdftoppm', ['-v']).error;
const STRICT = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
const CLASSIC = '<script src="/squircle-brush.js"></script>';
const CSS =
  'body{margin:0}.card{display:block;box-sizing:border-box;width:140px;height:120px;border-radius:36px;background:#000}';
/** Chromium would draw these natively. */
const FORMS = {
  tag: (content = '') => `<squircle-box class="card" tier="clippath">${content}</squircle-box>`,
  attribute: (content = '') =>
    `<div class="card" data-squircle data-squircle-tier="clippath">${content}</div>`,
};

let site;
beforeAll(async () => {
  site = await serve();
  await putBuild(site, { input: resolve('dist/squircle-box.js'), output: { entryFileNames: 'app.js' } });
});
afterAll(() => site.close());

/** The ink in a square at the top left, in CSS pixels. */
function inkOf(image, side = 56) {
  let sum = 0;
  for (let y = 0; y < 2 * side; y++)
    for (let x = 0; x < 2 * side; x++) sum += 1 - colorAt(image, x, y)[1] / 255;
  return sum / 4;
}

describe.each(engines)('in %s', (engine) => {
  let page, exact, round;
  const shoot = async () => decode(await page.screenshot());
  async function visit(css, body, script = CLASSIC, headers) {
    site.put('page.css', CSS + css);
    await page.goto(
      site.put(
        'page.html',
        `<!doctype html><link rel="stylesheet" href="/page.css">${script}${body}`,
        headers,
      ),
    );
    await frames(page, 5);
  }
  /** The two differ by half a pixel at most, so it is the corner's area that tells them apart. A clip over a radius takes a third more, as both are anti-aliased. */
  const curveSeen = async () => {
    const share = (round - inkOf(await shoot())) / (round - exact);
    return Math.abs(share - 1) < 0.4 ? 'exact' : Math.abs(share) < 0.3 ? 'round' : share;
  };

  beforeAll(async () => {
    page = await open(engine, { dpr: 2, width: 500, height: 300 });
    const path = squirclePath({ width: 140, height: 120, radius: 36 });
    await visit('', `<svg width="140" height="120" style="display:block"><path d="${path}"/></svg>`);
    exact = inkOf(await shoot());
    await visit('', '<div class="card"></div>');
    round = inkOf(await shoot());
  });
  afterAll(() => page.close());

  describe.each(Object.entries(FORMS))('the %s', (_, box) => {
    const cover = '<p></p>';
    const MEDIA = '.card{overflow:hidden;background:#fff}p{margin:0;height:100%;background:#000}';
    test.each([
      ['a fill', '', ''],
      ['a border', '.card{border:2px solid}', ''],
      ['a gradient', '.card{background:linear-gradient(#000,#000)}', ''],
      ['clipped media', `${MEDIA}.card{background:none}`, cover],
      ['clipped media in a border', `${MEDIA}.card{border:2px solid;background:#000}`, cover],
      [
        'clipped media with a shadow',
        `${MEDIA}.card{background:none;box-shadow:0 80px 4px -30px #000}`,
        cover,
      ],
    ])('keeps the exact curve with %s', async (_, css, content) => {
      await visit(css, box(content));
      await expect.poll(curveSeen).toBe('exact');
    });

    test('has the exact curve under a strict policy, where a canvas can be an image', async () => {
      await visit('.card{box-shadow:0 20px #00f}', box(), CLASSIC, STRICT);
      await expect.poll(curveSeen).toBe(engine === 'chromium' ? 'round' : 'exact');
      expect(colorAt(await shoot(), 140, 260)).toEqual([0, 0, 255]);
    });

    test.skipIf(engine === 'chromium').each([
      ['the exact curve, alone', '', 1, 'exact'],
      ['the nearest radius, among many', '', 80, 'round'],
      [
        'the exact curve, among many, if no radius is near',
        '.card{--squircle-smoothing:0.7}',
        80,
        'smoother',
      ],
    ])('before any timer has run, shows %s', async (_, css, count, seen) => {
      site.put('no-timers.js', 'window.setTimeout = () => {}');
      await visit(
        `.card+.card{visibility:hidden}${css}`,
        '',
        `<script src="/no-timers.js"></script>${CLASSIC}`,
      );
      // All at once: a parser may pause at any card.
      await page.evaluate((html) => (document.body.innerHTML = html), box().repeat(count));
      const share = (round - inkOf(await shoot())) / (round - exact);
      const name =
        Math.abs(share) < 0.3 ? 'round' : Math.abs(share - 1) < 0.3 ? 'exact' : share > 1 && 'smoother';
      expect(name, `${share}`).toBe(seen);
    });

    test('is sharp when it is enlarged', async () => {
      await visit('.card{border:2px solid;background:none;scale:3;transform-origin:0 0}', box());
      await page.evaluate('SquircleBrush.settled()');
      const image = await shoot();
      const down = Array.from({ length: 30 }, (_, y) => colorAt(image, 400, y)[0]);
      expect([down.filter((value) => value < 40).length, down.filter((value) => value < 215).length]).toEqual(
        [12, 12],
      );
    });
  });

  test('gives an existing element no shadow root and no position', async () => {
    await visit(
      '.card{border:1px solid;box-shadow:0 4px 9px;overflow:hidden}',
      FORMS.attribute('<p>Text</p>'),
    );
    const traces = await page.evaluate(() => {
      const box = document.querySelector('.card');
      const { position, isolation, clipPath } = getComputedStyle(box);
      return [position, isolation, clipPath, Boolean(box.attachShadow({ mode: 'open' }))];
    });
    expect(traces).toEqual(['static', 'auto', 'none', true]);
  });

  test('is square once its radius goes, though one that never had any is round', async () => {
    await visit(
      '.card{border:0;border-radius:5px}.flat{border-radius:0}',
      '<button class="card" data-squircle></button><button class="card flat" data-squircle></button>',
    );
    await page.evaluate(() => document.querySelector('.card').classList.add('flat'));
    await expect
      .poll(async () => shoot().then((image) => [colorAt(image, 0, 0)[0], colorAt(image, 4, 244)[0]]))
      .toEqual([0, 255]);
  });

  test('draws every box of a long page of many colours, far ones too', async () => {
    const cards = Array.from(
      { length: 700 },
      (_, i) =>
        `<div class="card" data-squircle data-squircle-tier="clippath" data-squircle-shape="bevel" style="background:rgb(${i % 200} 0 ${i >> 2})"></div>`,
    );
    await visit('', cards.join(''));
    await page.evaluate(() => scrollTo(0, 690 * 120));
    await expect
      .poll(async () => shoot().then((image) => [colorAt(image, 30, 30)[1], colorAt(image, 44, 44)[1]]))
      .toEqual([255, 0]);
  });

  test('draws a waiting box in the frame that scrolls to it', async () => {
    const card =
      '<div class="card" data-squircle data-squircle-tier="clippath" data-squircle-shape="bevel"></div>';
    await visit('.red .card{background:red}', card.repeat(700));
    await frames(page, 60);
    const changed = await page.evaluate(async () => {
      const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      const far = document.querySelectorAll('.card')[690];
      const paint = () => getComputedStyle(far).borderImageSource;
      const before = paint();
      document.body.className = 'red';
      await frame();
      const waited = paint() === before;
      far.scrollIntoView();
      await frame();
      return [waited, paint() !== before];
    });
    expect(changed).toEqual([true, true]);
  });

  test('fetches the last resort only for a box that needs it', async () => {
    const scripts = () =>
      page.evaluate(
        () => performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js')).length,
      );
    await visit('.card{border:1px solid}', FORMS.tag(), '<script type="module" src="/app.js"></script>');
    await expect.poll(curveSeen).toBe('exact');
    expect(await scripts()).toBe(1);
    await page.evaluate(() => void (document.querySelector('.card').points = '50% 0, 100% 100%, 0 100%'));
    await expect.poll(async () => colorAt(await shoot(), 60, 60)[0]).toBe(255);
  });

  test.runIf(engine === 'chromium')('is sharp under a pinch', async () => {
    await visit('.card{border:2px solid;background:none}', FORMS.attribute());
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 3 });
    await expect
      .poll(async () => {
        const image = decode(Buffer.from((await session.send('Page.captureScreenshot')).data, 'base64'));
        const down = Array.from({ length: 30 }, (_, y) => colorAt(image, image.width * 0.4, y)[0]);
        return [down.some((value) => value < 40), down.filter((value) => value >= 40 && value < 215).length];
      })
      .toEqual([true, 0]);
    await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
  });

  test.runIf(engine === 'chromium' && hasPoppler)('prints its shape', async () => {
    await visit('.card{--squircle-shape:bevel;print-color-adjust:exact}', FORMS.attribute());
    const paper = decode(execFileSync('pdftoppm', ['-png', '-r', '96', '-'], { input: await page.pdf() }));
    expect([colorAt(paper, 14, 14)[0], colorAt(paper, 22, 22)[0]]).toEqual([255, 0]);
  });
});
