// Many boxes: what ten times as many cost in time, and what their bitmaps hold in memory.
import { engines } from '../test/support/engines.js';
import { cardsOf, inTurns, pace, pageOf, report, scenes, subjects } from './support/cards.js';

const MOST_MEGABYTES = 34;

/** Runs in the page. The megabytes of pixels in the distinct bitmaps that the cards show, and in canvases that serve as images. */
async function weighBitmaps() {
  const sources = new Set(
    [...document.querySelectorAll('.card')].map(
      (card) => /url\("(.*)"\)/.exec(getComputedStyle(card).borderImageSource)?.[1],
    ),
  );
  const images = [...sources].filter(Boolean).map((src) => Object.assign(new Image(), { src }));
  await Promise.all(images.map((image) => image.decode()));
  const all = [...images, ...window.canvases.values()].filter(Boolean);
  return all.reduce((sum, { width, height }) => sum + 4 * width * height, 0) / 1e6;
}

/** Runs in the page, before any card. */
function countCanvases() {
  window.canvases = new Map();
  for (const method of ['mozSetImageElement', 'getCSSCanvasContext'].filter((name) => document[name])) {
    const original = document[method].bind(document);
    document[method] = (...input) => {
      const context = original(...input);
      if (context) window.canvases.set(input[1], context.canvas);
      else window.canvases.set(...input);
      return context;
    };
  }
}

const MEMORY = {
  '2,000 colours': [
    { ...scenes.plain, count: 2000, style: (i) => `background:oklch(80% .1 ${i * 0.18})` },
    150,
  ],
  // Far from any radius, so that each frame needs a new bitmap.
  'a colour that animates': [
    {
      count: 24,
      css: 'border-radius:40px;--squircle-shape:squircle;animation:hue 20s linear}@keyframes hue{to{background:#f00}',
    },
    150,
  ],
};

for (const engine of engines) {
  const { bordered } = scenes;
  const counts = [bordered.count, 10 * bordered.count];
  const times = await inTurns(engine, counts, (page, site, count) =>
    pace(page, site, { ...bordered, count }, subjects.attribute),
  );
  report(`${engine}: ten times the bordered cards`, times, `${counts[0]}`, { mount: 12, resize: 12 });
  if (engine === 'chromium') continue; // It needs no bitmaps.

  const weights = await inTurns(engine, Object.keys(MEMORY), async (page, site, name) => {
    const [scene, frames] = MEMORY[name];
    await page.goto(site.put('bench.html', pageOf(scene, subjects.attribute)));
    await page.evaluate(countCanvases);
    await page.evaluate(
      async ([cards, frames]) => {
        document.querySelector('main').innerHTML = cards;
        while (frames--) await new Promise(requestAnimationFrame);
      },
      [cardsOf(scene, subjects.attribute), frames],
    );
    return { megabytes: await page.evaluate(weighBitmaps) };
  });
  for (const [name, { megabytes }] of Object.entries(weights))
    console.log(
      `  bitmaps, ${name}: ${megabytes.toFixed(1)} MB (${megabytes > MOST_MEGABYTES ? 'OVER' : 'within'} ${MOST_MEGABYTES})`,
    );
}
