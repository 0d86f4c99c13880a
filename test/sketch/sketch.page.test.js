// Sketches and SVG files, by their pixels.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { engines, open } from '../support/engines.js';
import { countOf, crop, decode, saveDifference, strays } from '../support/pixels.js';
import { serve } from '../support/serve.js';
import { PICTURES } from './pictures.js';

const site = await serve();
afterAll(() => site.close());

const EXACT = 'brush="monoline" wobble="0" fill="solid"';
const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 128, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const HEAD = `<!doctype html><script>window.warnings = []; console.warn = (text) => warnings.push(text)</script>
  <script src="/squircle-brush.js" data-css></script>
  <style>body { margin: 0; font: 14px sans-serif } svg { display: block } .cell { float: left; width: 156px; height: 124px }</style><body>`;

const inkOf = ({ data }) => data.reduce((sum, value) => sum + 255 - value, 0);
/** Whether a shape of 100 by 80 has lines of this colour, and so is neither blank nor solid. */
function isHatched(image, color = BLUE) {
  const count = countOf(image, color, 90);
  return count > 300 && count < 4000;
}
const cellOf = (image, i) => crop(image, (i % 5) * 156, Math.floor(i / 5) * 124, 156, 124);
const cells = (list) =>
  `<div style="width:780px">${list.map((html) => `<div class="cell">${html}</div>`).join('')}</div>`;

describe.each(engines)('in %s', (engine) => {
  let page;
  beforeAll(async () => (page = await open(engine, { width: 800, height: 640 })));
  afterAll(() => page.close());

  async function shot() {
    await page.evaluate(() => window.SquircleBrush.settled());
    return decode(await page.screenshot());
  }
  async function show(html) {
    await page.goto(site.put(`${engine}.html`, HEAD + html));
    return shot();
  }
  async function after(change) {
    await page.evaluate(change);
    return shot();
  }
  const filesOf = (selector) =>
    page.evaluate(
      (selector) => Promise.all([...document.querySelectorAll(selector)].map((tag) => tag.toSvg())),
      selector,
    );
  /** As images, files must be well-formed and stand alone. */
  const asImages = (files) =>
    files.map((file, i) => `<img src="${site.put(`${engine}-${i}.svg`, file)}" style="display:block">`);

  function expectPictures(expected, actual, what, except = []) {
    Object.keys(PICTURES).forEach((name, i) => {
      const [a, b] = [expected, actual].map((image) => cellOf(image, i));
      const found = except.includes(name) ? [] : strays(a, b, 2);
      expect
        .soft(
          found.length,
          found.length && `${name}: ${saveDifference(`${what} ${engine} ${name}`, a, b, found)}`,
        )
        .toBeLessThan(6);
    });
  }

  test("monoline gives each SVG's own picture to within two pixels, on screen and as a file", async () => {
    const original = await show(cells(Object.values(PICTURES)));
    const sketched = await show(
      cells(Object.values(PICTURES).map((svg) => `<brush-sketch ${EXACT}>${svg}</brush-sketch>`)),
    );
    expectPictures(original, sketched, 'sketch');
    const files = await filesOf('brush-sketch');
    // The browser paints none of them itself.
    const withoutInk = await after(() => {
      for (const tag of document.querySelectorAll('brush-sketch'))
        for (const canvas of tag.shadowRoot.querySelectorAll('canvas')) canvas.style.opacity = 0;
    });
    const painted = Object.keys(PICTURES).filter((_, i) => inkOf(cellOf(withoutInk, i)) > 0);
    expect(painted).toEqual([
      'what stays as it is',
      'text among shapes',
      'a background',
      'a round background',
      'a label on a shape on a background',
    ]);
    // A file's view starts at its box, which a turn moves, and has no CSS background.
    expectPictures(original, await show(cells(asImages(files))), 'file', [
      'a turned and padded svg',
      'a round background',
      'a label on a shape on a background',
    ]);
  });

  test('hatches in order, keeps labels readable, and takes options from shapes', async () => {
    const image = await show(`<brush-sketch brush="pen"><svg width="600" height="200">
      <rect width="600" height="200" fill="#fff"/><path d="M0 30h600" stroke="red" stroke-width="6"/>
      <rect x="20" y="10" width="140" height="120" fill="blue"/><text x="40" y="90" font-size="24" fill="#fff">&#160;&#160;&#160;&#160;&#160;&#160;.</text>
      <rect x="180" y="50" width="140" height="120" fill="blue"/><text x="200" y="120" font-size="24">&#160;&#160;&#160;&#160;&#160;&#160;.</text>
      <g style="--brush:none"><rect x="340" y="60" width="60" height="60" fill="green"/></g>
      <g style="--brush-color:red"><rect x="420" y="60" width="60" height="60" style="--brush-fill:solid"/></g>
      <circle cx="540" cy="90" r="8" fill="blue"/></svg></brush-sketch>`);
    const share = (color, x, y, width, height) =>
      countOf(crop(image, x, y, width, height), color, 90) / width / height;
    expect(share(RED, 30, 20, 120, 20), 'the line under a bar').toBe(0);
    expect(share(RED, 200, 29, 100, 2), 'the line beside it').toBeGreaterThan(0.6);
    expect(share(WHITE, 30, 20, 120, 30), 'paper between hatching').toBeGreaterThan(0.4);
    expect(share(BLUE, 30, 20, 120, 30), 'hatching').toBeGreaterThan(0.05);
    expect(share(BLUE, 44, 74, 30, 14), 'behind a light label').toBe(1);
    expect(share(WHITE, 204, 104, 30, 14), 'behind a dark label').toBe(1);
    expect(inkOf(crop(image, 0, 180, 600, 20)), "a background in the page's colour").toBe(0);
    expect(share(GREEN, 340, 60, 60, 60), '--brush: none').toBe(1);
    expect(share(RED, 425, 65, 50, 50), "a shape's own options").toBeGreaterThan(0.95);
    expect(share(BLUE, 536, 86, 8, 8), 'a dot').toBeGreaterThan(0.95);
    expect(await page.evaluate(() => window.warnings)).toEqual([]);
  });

  test('follows changes, keeps the other strokes, and leaves the markup and the pointer alone', async () => {
    const svg = `<svg viewBox="0 0 400 100"><rect id="a" x="10" y="10" width="80" height="80" fill="red"></rect><rect id="b" x="150" y="10" width="80" height="80" fill="currentColor"></rect></svg>`;
    const first =
      await show(`<style>.dark #a { fill: blue } #b:hover { opacity: 0 } #c { transition: translate 60ms }</style>
      <main style="width:400px"><brush-sketch brush="crayon">${svg}</brush-sketch></main>`);
    const [left, middle, right] = [0, 140, 280].map((x) => (image) => crop(image, x, 0, 110, 100));
    expect(
      await page.evaluate(() => [
        document.querySelector('svg').outerHTML,
        document.elementFromPoint(50, 50).id,
      ]),
    ).toEqual([svg, 'a']);

    const added = await after(() => {
      document
        .querySelector('#a')
        .insertAdjacentHTML('beforebegin', '<circle id="c" cx="330" cy="50" r="40" fill="green"/>');
      document.body.className = 'dark';
    });
    expect(countOf(left(added), RED), 'red after a class above').toBe(0);
    expect(countOf(left(added), BLUE), 'blue after a class above').toBeGreaterThan(500);
    expect(countOf(right(added), WHITE), 'paper in the new shape').toBeGreaterThan(7000);
    expect(countOf(right(added), GREEN), 'ink in the new shape').toBeGreaterThan(500);
    expect(middle(added).data.equals(middle(first).data), 'the other stroke is as it was').toBe(true);

    const moved = await after(async () => {
      document.querySelector('main').style.color = 'red';
      const circle = document.querySelector('#c');
      circle.style.translate = '0 200px';
      await new Promise((done) => circle.addEventListener('transitionend', done));
    });
    expect(countOf(middle(moved), RED), 'currentColor').toBeGreaterThan(500);
    expect(inkOf(right(moved)), 'after a transition').toBe(0);

    await page.mouse.move(190, 50);
    await expect.poll(async () => inkOf(middle(await shot())), { message: 'under the pointer' }).toBe(0);
    await page.mouse.move(700, 600);
    const larger = await after(() => void (document.querySelector('main').style.width = '800px'));
    expect(countOf(crop(larger, 300, 120, 160, 60), RED), 'at twice the size').toBeGreaterThan(500);

    const freed = await after(() =>
      document.querySelector('main').replaceChildren(document.querySelector('svg')),
    );
    expect(countOf(crop(freed, 20, 20, 160, 160), BLUE), 'out of the tag').toBe(160 * 160);
  });

  test('is sketched once it shows, and keeps its ink while it is hidden', async () => {
    const sketch =
      '<brush-sketch brush="pen"><svg width="100" height="80"><rect width="100" height="80" fill="blue"/></svg></brush-sketch>';
    const ways = [
      '<div style="visibility:hidden">',
      '<div hidden>',
      '<div style="scale:0">',
      '<details><summary style="display:none"></summary>',
    ];
    await show(cells(ways.map((way) => `${way}${sketch}${way.replace(/<(\w+).*/, '</$1>')}`)));
    await page.evaluate(() => {
      const [menu, tab, popup, details] = document.querySelectorAll('.cell > *');
      window.setShown = (isShown) => {
        menu.style.visibility = isShown ? '' : 'hidden';
        tab.hidden = !isShown;
        popup.style.scale = Number(isShown);
        details.open = isShown;
      };
      window.opacities = () =>
        [...document.querySelectorAll('rect')].map((rect) => getComputedStyle(rect).fillOpacity);
    });
    const areHatched = async (color) => {
      const image = await shot();
      return ways.map((_, i) => isHatched(cellOf(image, i), color));
    };
    await page.evaluate('setShown(true)');
    await expect.poll(() => areHatched(BLUE)).toEqual(ways.map(() => true));

    expect(inkOf(await after('setShown(false)')), 'hidden').toBe(0);
    await after(() => document.querySelectorAll('rect').forEach((rect) => rect.setAttribute('fill', 'red')));
    expect(await page.evaluate('setShown(true), opacities()'), 'the originals').toEqual(ways.map(() => '0'));
    await expect.poll(() => areHatched(RED)).toEqual(ways.map(() => true));
  });

  test('is sketched again if it is moved and inherits another colour at once', async () => {
    const svg = '<svg width="100" height="80"><rect width="100" height="80" fill="blue"/></svg>';
    await show(`<main><brush-sketch brush="pen">${svg}</brush-sketch></main>`);
    const image = await after(async () => {
      // Straight after a frame, so that it is read before the next.
      await window.SquircleBrush.settled();
      const tag = document.querySelector('brush-sketch');
      document.body.prepend(tag);
      tag.refresh();
      tag.firstChild.style.color = 'red';
      tag.getBoundingClientRect();
    });
    expect(isHatched(image)).toBe(true);
  });

  test('is sketched if it is shown while it is being read', async () => {
    // Reading the SVG's style shows it, and takes so long that a frame comes before the reading goes on.
    function showOnceRead() {
      const read = getComputedStyle;
      window.getComputedStyle = (element, pseudo) => {
        if (element.matches('[hidden] svg')) {
          document.querySelector('main').hidden = false;
          const end = performance.now() + 150;
          while (performance.now() < end);
        }
        return read(element, pseudo);
      };
    }
    const svg = `<svg width="100" height="80"><rect width="100" height="80" fill="blue"/>${'<path/>'.repeat(2000)}</svg>`;
    await show(
      `<script>(${showOnceRead})()</script><main hidden><brush-sketch brush="pen">${svg}</brush-sketch></main>`,
    );
    await expect.poll(async () => isHatched(cellOf(await shot(), 0))).toBe(true);
  });

  test('follows a change of size while it is being read', async () => {
    function narrowOnceRead() {
      const read = getComputedStyle;
      window.getComputedStyle = (element, pseudo) => {
        if (element.id === 'last') document.querySelector('main').style.width = '100px';
        return read(element, pseudo);
      };
    }
    const svg = '<svg viewBox="0 0 10 4"><rect width="10" height="4" fill="blue"/><g id="last"/></svg>';
    await show(
      `<script>(${narrowOnceRead})()</script><main style="width:300px"><brush-sketch ${EXACT}>${svg}</brush-sketch></main>`,
    );
    await expect
      .poll(async () => countOf(await shot(), BLUE))
      .toSatisfy((count) => count > 3600 && count < 4400);
  });

  test('shows over the background of whatever holds its SVG, and as it is in the top layer', async () => {
    const svg = '<svg width="100" height="80"><rect width="100" height="80" fill="blue"/></svg>';
    const styles = [
      '',
      'position:relative',
      'position:relative;z-index:7',
      'position:absolute',
      'scale:1',
      'contain:paint',
    ];
    const image = await show(
      cells([
        ...styles.map(
          (style) =>
            `<brush-sketch brush="pen"><div style="background:#eee;${style}">${svg}</div></brush-sketch>`,
        ),
        `<brush-sketch brush="pen"><div id="tip" popover style="inset:124px auto auto 156px;margin:0">${svg}</div></brush-sketch>`,
      ]) + '<script>tip.showPopover()</script>',
    );
    expect(
      styles.filter((_, i) => !isHatched(cellOf(image, i))),
      'not hatched',
    ).toEqual([]);
    expect(countOf(cellOf(image, styles.length), BLUE, 90), 'in a popover').toBe(100 * 80);
  });

  test("keeps a label's ground on a card that is dimmed or scrolled, and leaves the card beside that alone", async () => {
    const card = (id, style = '') =>
      `<div id="${id}" style="width:156px;background:#fff;${style}"><svg width="${id === 'scrolled' ? 400 : 156}" height="100">
        <rect x="${id === 'scrolled' ? 100 : 20}" width="130" height="100" fill="blue"/>
        <text x="${id === 'scrolled' ? 180 : 60}" y="60" font-size="24" fill="#fff">&#160;&#160;&#160;&#160;.</text></svg></div>`;
    const before = await show(
      `<brush-sketch brush="pen"><div style="display:flex">${card('still')}${card('scrolled', 'overflow:hidden')}${card('dimmed', 'opacity:.9')}</div></brush-sketch>`,
    );
    await page.evaluate('void (scrolled.scrollLeft = 120)');
    const grounds = (image) =>
      [0, 1, 2].map((i) => countOf(crop(cellOf(image, i), 64, 44, 16, 12), BLUE, 40));
    await expect.poll(async () => grounds(await shot())).toEqual([192, 192, 192]);
    expect(strays(cellOf(before, 0), cellOf(await shot(), 0))).toEqual([]);
  });

  test('lays its SVG out as if the tag were not there', async () => {
    const svg = (style) =>
      `<svg width="40" height="30" style="${style}"><rect width="100%" height="100%" fill="blue"/></svg>`;
    const layouts = (wrap) =>
      cells([
        `<div style="height:90px">${wrap(svg('width:100%;height:100%'))}</div>`,
        `<div style="height:90px">${wrap(`<div style="height:100%">${svg('height:100%')}</div>`)}</div>`,
        `<div style="height:90px">${wrap(svg(''))}${svg('')}</div>`,
        `<div style="position:relative;height:90px" id="holder">${wrap(svg('position:absolute;right:9px;bottom:9px'))}</div>`,
        `<div style="position:relative;z-index:0">${wrap(svg('position:absolute;z-index:-1'))}<div style="height:15px;background:red"></div></div>`,
        `<style>#row svg{display:revert-layer}</style><div id="row" style="display:flex;align-items:center;border:4px solid red">${wrap(svg(''))}Label</div>`,
        `<style>#line svg{display:inline}</style><div id="line">An ${wrap(`${svg('')}<i style="position:absolute"></i>`)} icon</div>`,
      ]);
    const lengthen = () => void (document.querySelector('#holder').style.height = '110px');
    await show(layouts((html) => html));
    const original = await after(lengthen);
    await show(layouts((html) => `<brush-sketch ${EXACT}>${html}</brush-sketch>`));
    await after(lengthen);
    const unlike = async () => {
      const image = await shot();
      return [0, 1, 2, 3, 4, 5, 6].filter((i) => strays(cellOf(original, i), cellOf(image, i), 1).length > 5);
    };
    await expect.poll(unlike).toEqual([]);
    expect(
      await page.evaluate(() =>
        [...document.querySelectorAll('brush-sketch rect')].map((rect) => getComputedStyle(rect).fillOpacity),
      ),
    ).toEqual(Array(7).fill('0'));
  });

  test('keeps its size under zoom, and stays sharp under a scale', async () => {
    const svg = `<svg width="60" height="50">
      <rect x="6" y="6" width="30" height="20" rx="6" fill="blue" stroke="red" stroke-width="4"/>
      <path d="M4 40h44" stroke="green" stroke-width="4" stroke-dasharray="10 6"/></svg>`;
    const enlarged = (html) =>
      cells(['zoom:2', 'scale:2;transform-origin:0 0'].map((css) => `<div style="${css}">${html}</div>`));
    const original = await show(enlarged(svg));
    const sketched = await show(enlarged(`<brush-sketch ${EXACT}>${svg}</brush-sketch>`));
    const [zoomed, scaled] = [0, 1].map((i) => [original, sketched].map((image) => cellOf(image, i)));
    expect(strays(...zoomed, 2).length, 'under zoom').toBeLessThan(6);
    expect(strays(...scaled, 2).length, 'under a scale').toBeLessThan(6);
    // Down through a dash. Stretched ink would have two rows or more between the paper and the colour on each side.
    const rows = crop(scaled[1], 18, 66, 1, 28);
    expect(28 - countOf(rows, GREEN, 12) - countOf(rows, WHITE, 12), 'soft rows').toBeLessThanOrEqual(2);
  });

  test('draws on shape by shape at an even pace, and fires drawn', async () => {
    const lines =
      '<svg width="420" height="60" stroke="#000" stroke-width="4"><path d="M10 10h100"/><path d="M10 30h400"/><path d="M10 50h100"/></svg>';
    const image = await show(
      `<brush-sketch brush="monoline" progress="0.5">${lines}</brush-sketch><brush-sketch id="late" brush="monoline" draw="manual" duration="50">${lines}</brush-sketch>`,
    );
    const lengthAt = (shown, y) => Math.round(inkOf(crop(shown, 0, y, 420, 1)) / 765 / 20) * 20;
    expect([10, 30, 50, 90].map((y) => lengthAt(image, y))).toEqual([100, 200, 0, 0]);
    const shown = await after(async () => {
      const late = document.querySelector('#late');
      await Promise.all([new Promise((done) => late.addEventListener('drawn', done)), late.show()]);
    });
    expect([70, 90, 110].map((y) => lengthAt(shown, y))).toEqual([100, 400, 100]);
  });

  test('shows the original past its limit or with no canvas, and names the tag to a shape outside it', async () => {
    const square = '<rect width="60" height="60" fill="red"/>';
    const image = await show(`<script>HTMLCanvasElement.prototype.getContext = () => null</script>
      <brush-sketch id="large"><svg height="60">${square}${'<path/>'.repeat(10_000)}</svg></brush-sketch>
      <brush-sketch><svg height="60">${square}</svg></brush-sketch>
      <svg height="60"><rect width="60" height="60" fill="red" style="--brush:ink"/></svg>
      <brush-sketch><svg height="60"><g id="loop"><use href="#loop"/></g><path d="M0 0LNaN 4"/></svg></brush-sketch>`);
    expect(countOf(crop(image, 0, 0, 60, 180), RED)).toBe(60 * 180);
    await after(() => document.querySelector('#large').refresh());
    expect((await page.evaluate(() => window.warnings)).sort()).toEqual([
      expect.stringContaining('more than 10000 shapes'),
      expect.stringContaining('Put its <svg> in a <brush-sketch>'),
    ]);
  });

  test('a file keeps text as text, and nothing that runs', async () => {
    await show(`<brush-sketch><svg width="200" height="60"><script>window.ran = 1</script><a href="javascript:void 0">
      <text y="20" onclick="alert(1)" font-family='a"b'>&lt;/text>&lt;script> &amp; "</text></a>
      <foreignObject y="30" width="200" height="30"><p style="margin:0">a &lt;b> label</p></foreignObject></svg></brush-sketch>`);
    const [file] = await filesOf('brush-sketch');
    const texts = await page.evaluate(
      (file) =>
        [...new DOMParser().parseFromString(file, 'image/svg+xml').querySelectorAll('text,parsererror')].map(
          (text) => text.textContent,
        ),
      file,
    );
    expect(texts).toEqual(['</text><script> & "', 'a <b> label']);
    expect(file).not.toMatch(/<script|onclick|javascript/);
  });

  test("a tag's file has the screen's stroke, under any parent and beside other files", async () => {
    const options = ['crayon', 'charcoal', 'pencil', 'watercolor', 'spray', 'bristle', 'neon'].map(
      (brush) => `brush="${brush}"`,
    );
    options.push(
      'brush="marker" fill="hatch" color="conic-gradient(red, blue)"',
      'brush="pen" fill="wash"',
      'brush="chalk" color="linear-gradient(red, blue)"',
    );
    const screen = await show(
      cells(
        options.map(
          (given) => `<brush-border ${given} style="margin:20px;height:84px;color:#127"></brush-border>`,
        ),
      ),
    );
    const children = (await filesOf('brush-border')).map((file) => file.replace(/^<svg.*?>|<\/svg>$/g, ''));
    const parent =
      'viewBox="-20 -20 156 124" fill="none" stroke="currentColor" stroke-width="30" stroke-dasharray="9" fill-opacity=".2"';
    const saved = await show(cells(children.map((inner) => `<svg ${parent}>${inner}</svg>`)));
    // Specks differ, so each channel is compared in blocks.
    const blocksOf = (image) =>
      Array.from(
        { length: 13 * 10 },
        (_, i) => crop(image, (i % 13) * 12, Math.floor(i / 13) * 12, 12, 12).data,
      ).flatMap((data) =>
        [0, 1, 2].map((channel) =>
          data.reduce((sum, value, at) => sum + (at % 4 === channel ? 255 - value : 0), 0),
        ),
      );
    options.forEach((given, i) => {
      const [a, b] = [screen, saved].map((image) => blocksOf(cellOf(image, i)));
      const difference = a.reduce((sum, ink, at) => sum + Math.abs(ink - b[at]), 0);
      expect.soft(difference / a.reduce((sum, ink) => sum + ink), given).toBeLessThan(0.2);
    });
  });

  test('an arrow and a popover save their strokes, and the global has the functions', async () => {
    await show(`<button id="a">A</button><button id="b" style="margin-left:200px">B</button><brush-arrow from="a" to="b" brush="ink"></brush-arrow>
      <squircle-popover for="a" brush="ink" trigger="manual" open>A note</squircle-popover><squircle-popover for="b">Shut</squircle-popover>`);
    const widths = (await filesOf('brush-arrow,squircle-popover')).map(
      (file) => +/width="(\d+)"/.exec(file)[1],
    );
    expect(widths.map((width) => Math.min(width, 30))).toEqual([30, 30, 0]);
    expect(await page.evaluate(() => Object.keys(window.SquircleBrush))).toEqual(
      expect.arrayContaining(['strokeToSvg', 'drawStroke', 'squirclePath', 'arrowPath']),
    );
  });
});
