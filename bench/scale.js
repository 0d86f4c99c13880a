// Ten times the boxes: what that costs in time, and in Chromium, which alone can tell, in memory.
import { engines, open } from '../test/support/engines.js';
import { serve } from '../test/support/serve.js';
import { clipped, ours, scenes } from './support/boxes.js';
import { compare, report } from './support/harness.js';

const MOST = 12;

/** Both counts are drawn at three tenths of their size, so that all of the larger one is on screen too. */
const SHRUNK = 'html{overflow:hidden}body>:first-child{width:333%;scale:.3;transform-origin:0 0}';

/** Bytes of script and DOM heap that `count` boxes add to a page that has drawn one. */
async function weigh({ css, width, height }, { scripts, setup }, count) {
  const [server, page] = [await serve('.'), await open('chromium')];
  try {
    const tags = scripts.map((path) => `<script src="/${path}"></script>`).join('');
    await page.goto(server.put('bench.html', `<!doctype html><style>${css}</style>${tags}<body>`));
    await page.evaluate(`void (globalThis.make = (${setup})())`);
    const session = await page.context().newCDPSession(page);
    async function heapWith(count) {
      await page.evaluate(
        async ([count, width, height]) => {
          for (let i = 0; i < count; i++) {
            const { style } = globalThis.make(document.body, i).element;
            style.cssText = `width:${width - (i % 31)}px;height:${height - ((i * 7) % 13)}px`;
          }
          for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
        },
        [count, width, height],
      );
      for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
      const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
      return usedSize + embedderHeapUsedSize;
    }
    const before = await heapWith(1);
    return (await heapWith(count)) - before;
  } finally {
    await page.close();
    server.close();
  }
}

for (const engine of engines) {
  for (const name of process.env.SCENES?.split(',') ?? Object.keys(scenes)) {
    const scene = { ...scenes[name], css: scenes[name].css + SHRUNK, ownSizes: true, frames: 4 };
    const [few, many] = [scene.count, 10 * scene.count];
    const results = await compare(engine, scene, { [few]: ours, [many]: { ...ours, count: many } });
    report(`${engine}: ${name} boxes`, results, [{ of: many, to: few, mount: MOST, resize: MOST }]);
    if (engine !== 'chromium') continue;
    for (const [label, contender] of Object.entries({ native: ours, clipped })) {
      const [less, more] = [
        await weigh(scenes[name], contender, few),
        await weigh(scenes[name], contender, many),
      ];
      const verdict = `${more / less <= MOST ? 'within' : 'OVER'} ${MOST}`;
      console.log(
        `  memory, ${label}: ${(more / less).toFixed(2)}× (${verdict}), ${(more / many / 1000).toFixed(1)} kB a box`,
      );
    }
  }
}
