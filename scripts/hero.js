// Draws docs/images/hero.png from the built library: `npm run build && node scripts/hero.js`.
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { frames, open } from '../test/support/engines.js';
import { serve } from '../test/support/serve.js';

const STAR = '50% 0, 65% 31%, 100% 37%, 75% 63%, 81% 100%, 50% 82%, 19% 100%, 25% 63%, 0 37%, 35% 31%';

/** The tag and its options; left, top, size and degrees of turn; more CSS. Later pieces lie on top. */
const PIECES = [
  [
    'brush-border brush="watercolor" thickness="36" density="1.4" seed="3"',
    [1160, 78, 330, 9],
    'color: #1f6fd0',
  ],
  [
    'squircle-box smoothing="0.85"',
    [940, 180, 370, 0],
    'background: linear-gradient(#ff9036, #f04a23 55%, #d62458)',
  ],
  ['brush-border brush="charcoal" thickness="12" seed="5"', [896, 140, 370, -7]],
  ['brush-border brush="bristle" thickness="24" seed="2"', [1270, 420, 210, -10], 'color: #0d7a5f'],
  ['squircle-box smoothing="0.85"', [850, 470, 156, 6], 'background: #232a66'],
  ['brush-border brush="pencil" thickness="3" seed="4"', [886, 506, 84, -6], 'color: #fff'],
  [
    `brush-border brush="ink" thickness="4.5" points="${STAR}"`,
    [826, 56, 150, -14],
    'background: #ffd04a; --squircle-radius: 8',
  ],
];

const SWATCHES = [
  ['pencil', '#1f1b16', 2.2],
  ['pen', '#2450c8', 2],
  ['marker', '#e8357f', 8],
  ['spray', '#ec5423', 12],
];

const pieces = PIECES.map(([tag, [x, y, size, turn], css = '']) => {
  const place = `left: ${x}px; top: ${y}px; width: ${size}px; height: ${size}px; rotate: ${turn}deg`;
  return `<${tag} radius="27%" style="${place}; ${css}"></${tag.split(' ')[0]}>`;
});

const swatches = SWATCHES.map(
  ([brush, color, thickness]) =>
    `<brush-border brush="${brush}" color="${color}" thickness="${thickness}" radius="26">${brush}</brush-border>`,
);

const html = `<!doctype html><script src="/squircle-brush.js"></script>
<style>
  body { margin: 0; background: #f6f2ea; color: #1f1b16; font: 38px Palatino, P052, Georgia, serif }
  body > * { position: absolute; margin: 0 }
  h1 { left: 96px; top: 166px; font-size: 102px; font-weight: 400; line-height: 1.12; letter-spacing: -0.035em }
  h1 brush-border { display: inline-block; border-radius: 0; font-style: italic; line-height: 0.86 }
  p { left: 100px; top: 104px; color: #cf3a14 }
  div { left: 104px; top: 484px; display: flex; gap: 32px; font-size: 28px; font-style: italic }
  div > * { width: 134px; line-height: 100px; text-align: center }
</style>
<p>squircle-brush</p>
<h1>Smooth corners,<br>
  <brush-border brush="ink" sides="bottom" thickness="10" seed="4" color="#cf3a14">drawn</brush-border> edges.</h1>
<div>${swatches.join('')}</div>${pieces.join('')}`;

const server = await serve();
const page = await open('chromium', { width: 1600, height: 700 });
await page.goto(server.put('hero.html', html));
await frames(page, 5);
// Without an alpha channel, and packed harder than the browser packs it.
const image = PNG.sync.read(await page.screenshot());
// Rounding away the lowest bit cannot be seen, and takes out the dither that would not pack.
image.data = image.data.map((value, i) => (i % 4 < 3 ? value & ~1 : value));
const packed = PNG.sync.write(image, {
  colorType: 2,

  deflateStrategy: 0,
});
writeFileSync('docs/images/hero.png', packed);
await page.close();
server.close();
